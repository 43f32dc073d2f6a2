#include "render/web/sheet.h"

#include "render/canvas/svg_page.h"
#include "render/overlay/focus_outline.h"
#include "render/painter/shader_inputs.h"
#include "render/plot/ticks.h"
#include "render/web/svg_pieces.h"

#include <cairo-svg.h>

/* Takes note of surfaces instead of painting them. */
typedef struct {
    SurfacePainter painter;
    Style style;
    Focus focus;
    SheetScenes scenes;
    Surface surfaces[PICTURE_MAX_SCENES];
    Shown shown;
} Recorder;

static void record(SurfacePainter *self, G_GNUC_UNUSED cairo_t *cr, const Surface *surface,
                   G_GNUC_UNUSED PaintQuality quality)
{
    Recorder *recorder = (Recorder *)self;
    g_assert(recorder->scenes.count < PICTURE_MAX_SCENES);
    recorder->surfaces[recorder->scenes.count] = *surface;
    recorder->scenes.all[recorder->scenes.count++] = scene_ref(surface->scene);
}

static void mark_section(SurfacePainter *self, cairo_t *cr, const Surface *surface, PictureSection section)
{
    static const char *const marks[] = {[SECTION_AXES] = "<g class=\"axes-begin\"/>",
                                        [SECTION_MARKS] = "<g class=\"marks-begin\"/>",
                                        [SECTION_FIXED] = "<g class=\"marks-end\"/>"};
    const Recorder *recorder = (const Recorder *)self;
    if (section == SECTION_FIXED && recorder->scenes.count == 1 && recorder->focus.kind != FOCUS_NOTHING)
        focus_outline_draw(&(Canvas){cr, recorder->style}, surface, recorder->focus);
    svg_page_add(cr, surface->clip, marks[section]);
}

void sheet_scenes_clear(SheetScenes *scenes)
{
    for (int i = 0; i < scenes->count; i++)
        scene_unref(scenes->all[i]);
    scenes->count = 0;
}

SheetScenes sheet_scenes_of(const Drawable *drawable, const SheetFormat *format)
{
    g_autoptr(cairo_surface_t) nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    g_autoptr(cairo_t) cr = cairo_create(nowhere);
    Recorder recorder = {{record}};
    Canvas canvas = {cr, format->style, &recorder.painter, {1}};
    drawable_draw(drawable, &canvas, (Rect){0, 0, format->sizes[0].x, format->sizes[0].y});
    shown_clear(&canvas.shown);
    return recorder.scenes;
}

static cairo_status_t append(void *text, const unsigned char *bytes, unsigned length)
{
    g_string_append_len(text, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static GBytes *draw_svg(const Drawable *drawable, Point size, Recorder *recorder)
{
    g_autoptr(GString) written = g_string_new(NULL);
    g_autoptr(cairo_surface_t) sheet = cairo_svg_surface_create_for_stream(append, written, size.x, size.y);
    svg_page_begin(sheet);
    g_autoptr(cairo_t) cr = cairo_create(sheet);
    Canvas canvas = {cr, recorder->style, &recorder->painter, {1}};
    drawable_draw(drawable, &canvas, (Rect){0, 0, size.x, size.y});
    recorder->shown = canvas.shown;
    cairo_surface_finish(sheet);
    return svg_page_complete(sheet, written->str);
}

static void write_numbers(JsonLayout *json, const char *key, const double *values, int count)
{
    json_layout_open(json, key, '[');
    for (int i = 0; i < count; i++)
        json_layout_number(json, NULL, values[i]);
    json_layout_close(json, ']');
}

static void write_rect(JsonLayout *json, const char *key, Rect rect)
{
    write_numbers(json, key, (const double[]){rect.x, rect.y, rect.width, rect.height}, 4);
}

/* For the axes that the page draws once the camera has moved. */
static int add_axis(Pack *pack, const Surface *surface, int axis)
{
    const Stage *stage = &surface->projection.stage;
    const bool is_height = axis == 2 && stage->kind == STAGE_SURFACE;
    const Scale scale =
        is_height ? (Scale){surface->range, surface->scene->is_logarithmic, surface->scene->has_floor}
                  : (Scale){{stage->box.low.axis[axis], stage->box.high.axis[axis]}};
    const Ticks ticks = ticks_of_scale(scale, 6);
    JsonLayout json = pack_begin_object();
    json_layout_string(&json, "name", (const char *[]){"x", "y", "z", ""}[axis + is_height]);
    json_layout_number(&json, "half", stage_half_size(stage).axis[axis]);
    write_numbers(&json, "range", (const double[]){scale.range.low, scale.range.high}, 2);
    json_layout_open(&json, "ticks", '[');
    for (int i = 0; i < ticks.count; i++) {
        json_layout_open(&json, NULL, '{');
        json_layout_number(&json, "part",
                           is_height ? range_part(scene_scaled_range(surface->scene, scale.range),
                                                  scene_scaled(surface->scene, ticks.values[i]))
                                     : range_part(scale.range, ticks.values[i]));
        json_layout_string(&json, "label", ticks.labels[i].text);
        json_layout_close(&json, '}');
    }
    json_layout_close(&json, ']');
    return pack_add_object(pack, &json);
}

static void write_camera(JsonLayout *json, const Surface *surface)
{
    const Projection *projection = &surface->projection;
    const Vec3 origin = project(projection, vec3(0, 0, 0));
    static const char *const kinds[] = {
        [STAGE_PLAN] = "plan", [STAGE_SURFACE] = "surface", [STAGE_SOLID] = "solid"};
    json_layout_string(json, "kind", kinds[projection->stage.kind]);
    if (projection->stage.is_row)
        json_layout_number(json, "rowStretch", projection->up.y);
    write_rect(json, "clip", surface->clip);
    write_rect(json, "viewport", projection->viewport);
    write_numbers(json, "origin", origin.axis, 2);
    json_layout_number(json, "scale", projection->scale);
    json_layout_number(json, "azimuth", atan2(projection->right.y, projection->right.x));
    json_layout_number(json, "elevation", atan2(projection->toward.z, projection->up.z));
}

static void write_shader_inputs(JsonLayout *json, Pack *pack, const Surface *surface)
{
    const StageMap map = shader_stage_map(surface);
    json_layout_open(json, "toStage", '[');
    for (int column = 0; column < 4; column++)
        json_layout_number_row(json, map.columns[column].axis, 3);
    json_layout_close(json, ']');
    write_numbers(json, "stageShift", map.shift.axis, 3);
    json_layout_number(json, "reach", map.reach);
    json_layout_number(json, "lineWidth", surface->line_width);

    Uniform uniforms[N_LOOK_UNIFORMS];
    shader_look_uniforms(surface, uniforms);
    json_layout_open(json, "uniforms", '{');
    for (const Uniform *uniform = uniforms; uniform < uniforms + N_LOOK_UNIFORMS; uniform++)
        write_numbers(json, uniform->name, (const double[]){uniform->values[0], uniform->values[1]},
                      uniform->count);
    json_layout_close(json, '}');

    const ShaderColours colours = shader_colours(surface);
    guint32 texels[2 * COLOUR_MAP_STOPS];
    for (int i = 0; i < 2 * COLOUR_MAP_STOPS; i++) {
        const guint8 *texel = colours.texels[i / COLOUR_MAP_STOPS][i % COLOUR_MAP_STOPS];
        texels[i] = texel[0] | texel[1] << 8 | texel[2] << 16;
    }
    json_layout_number(json, "colours", pack_add_block(pack, texels, G_N_ELEMENTS(texels)));
}

static void write_graph(JsonLayout *json, const Shown *shown)
{
    json_layout_open(json, "graph", '{');
    write_rect(json, "area", shown->plot_area);
    json_layout_open(json, "ranges", '[');
    json_layout_number_row(json, (const double[]){shown->plot_x.low, shown->plot_x.high}, 2);
    json_layout_number_row(json, (const double[]){shown->plot_y.low, shown->plot_y.high}, 2);
    json_layout_close(json, ']');
    json_layout_close(json, '}');
}

static void write_sheet(JsonLayout *json, Pack *pack, const Drawable *drawable, const SheetFormat *format,
                        Screen screen, bool is_dark)
{
    const Point size = format->sizes[screen];
    Recorder recorder = {{record, mark_section}, format->style, format->focus};
    recorder.style.is_dark = is_dark;
    g_autoptr(GBytes) svg = draw_svg(drawable, size, &recorder);
    svg_pieces_write(json, "svg", pack, g_bytes_get_data(svg, NULL));
    write_numbers(json, "size", (const double[]){size.x, size.y}, 2);
    if (format->is_graph && recorder.shown.plot_area.width > 0)
        write_graph(json, &recorder.shown);
    shown_clear(&recorder.shown);
    json_layout_open(json, "surfaces", '[');
    for (int i = 0; i < recorder.scenes.count; i++) {
        const Surface *surface = &recorder.surfaces[i];
        json_layout_open(json, NULL, '{');
        write_camera(json, surface);
        write_shader_inputs(json, pack, surface);
        json_layout_open(json, "axes", '[');
        const int n_axes = surface->projection.stage.kind == STAGE_PLAN ? surface->scene->flat->mesh->dim : 3;
        for (int axis = 0; axis < n_axes; axis++)
            json_layout_number(json, NULL, add_axis(pack, surface, axis));
        json_layout_close(json, ']');
        json_layout_close(json, '}');
    }
    json_layout_close(json, ']');
    sheet_scenes_clear(&recorder.scenes);
}

int sheet_add(Pack *pack, const Drawable *drawable, const SheetFormat *format)
{
    static const char *const screens[N_SCREENS] = {"wide", "narrow"};
    JsonLayout variants = pack_begin_object();
    int sheets[2] = {0};
    for (Screen screen = 0; screen < N_SCREENS; screen++) {
        const bool is_new =
            screen == 0 || point_distance(format->sizes[screen], format->sizes[screen - 1]) > 0;
        for (int is_dark = 0; is_new && is_dark < 2; is_dark++) {
            JsonLayout sheet = pack_begin_object();
            write_sheet(&sheet, pack, drawable, format, screen, is_dark);
            sheets[is_dark] = pack_add_object(pack, &sheet);
        }
        write_numbers(&variants, screens[screen], (const double[]){sheets[0], sheets[1]}, 2);
    }
    return pack_add_object(pack, &variants);
}
