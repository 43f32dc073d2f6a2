#include "render/picture/picture.h"

#include "model/front.h"
#include "render/canvas/give_way.h"
#include "render/overlay/entry_marks.h"
#include "render/overlay/flux_marks.h"
#include "render/overlay/seam_marks.h"
#include "render/overlay/velocity_marks.h"
#include "render/picture/numbers.h"
#include "render/picture/picture_layout.h"
#include "render/plot/axes.h"
#include "render/plot/colour_bar.h"
#include "render/plot/legend.h"

#include <glib/gi18n.h>

typedef struct {
    Drawable drawable;
    PictureParts parts;
    GStringChunk *texts;
    Problem *problem; /* keeps that of the parts alive, as the scenes do their solutions */
} Picture;

static const Scene *scene_of(const Picture *picture, const Canvas *canvas, int index)
{
    return lazy_scene_get(picture->parts.scenes[index], canvas->quality.is_draft);
}

static Range range_of_values(const Picture *picture, const Canvas *canvas)
{
    Range range = RANGE_EMPTY;
    for (int i = 0; i < picture->parts.n_scenes; i++) {
        const Scene *scene = scene_of(picture, canvas, i);
        range = i == 0 ? scene->range : range_union(range, scene->range, scene->has_floor);
    }
    const double size = fmax(fabs(range.low), fabs(range.high));
    return picture->parts.is_signed ? (Range){-size, size} : range;
}

static Scale shown_scale(const Picture *picture, const Canvas *canvas)
{
    const PictureParts *parts = &picture->parts;
    const Scene *scene = scene_of(picture, canvas, 0);
    const Range locked = parts->view.locked_range;
    const bool is_locked = parts->view.is_range_locked && locked.low < locked.high &&
                           isfinite(range_width(scene_scaled_range(scene, locked)));
    const bool may_be_negative = lazy_scene_recipe(parts->scenes[0])->source.field == FIELD_SOLUTION;
    return (Scale){is_locked ? locked : range_with_width(range_of_values(picture, canvas), may_be_negative),
                   scene->is_logarithmic, scene->has_floor};
}

/* Beside an oscillation of 2,000, a calm solution would be a flat sheet. */
static bool needs_own_scales(const Picture *picture, const Canvas *canvas)
{
    if (picture->parts.n_scenes < 2 || picture->parts.view.is_range_locked ||
        scene_of(picture, canvas, 0)->is_logarithmic)
        return false;
    const double first = range_width(scene_of(picture, canvas, 0)->range),
                 second = range_width(scene_of(picture, canvas, 1)->range);
    return picture->parts.flowing[0] &&
           problem_has_convection(picture->parts.flowing[0]->document->problem) && fmin(first, second) > 0 &&
           fmax(first, second) > DWARFING_RATIO * fmin(first, second);
}

static Scale own_scale(const Picture *picture, const Canvas *canvas, int index)
{
    const Range range = scene_of(picture, canvas, index)->range;
    const double size = fmax(fabs(range.low), fabs(range.high));
    return (Scale){picture->parts.is_signed ? (Range){-size, size} : range};
}

static double common_flux_scale(const Picture *picture)
{
    double scale = 0;
    for (int i = 0; i < picture->parts.n_scenes; i++)
        if (picture->parts.flowing[i])
            scale = fmax(scale, flux_scale(picture->parts.flowing[i], &picture->parts.view));
    return scale;
}

/* The size of b that a whole arrow stands for; 0 where there are no arrows. */
static double shown_speed(const PictureParts *parts, const Scene *scene)
{
    return parts->problem && parts->view.show_velocity ? velocity_scale(parts->problem, scene->flat->mesh)
                                                       : 0;
}

static Legend legend_of(const Picture *picture, const Canvas *canvas, double flux_scale)
{
    const Scene *scene = scene_of(picture, canvas, 0);
    const SceneRecipe *recipe = lazy_scene_recipe(picture->parts.scenes[0]);
    const Palette palette = canvas_palette(canvas, picture->parts.colour_map);
    const Colour *colours = palette.parts;
    const int dim = scene->flat->mesh->dim;
    const bool is_thick = recipe->flat_style == FLAT_THICKENED;
    const bool flats_are_lines = !is_thick && picture->parts.stage.kind != STAGE_SURFACE;

    const char *flat_name = recipe->thick ? _("Thin element of width β") : _("Flat element");

    Legend legend = legend_new();
    if (!scene->has_values) {
        legend_add(&legend, (LegendItem){_("FEM cell"), SWATCH_PLAIN, colours[PART_FEM]});
        legend_add(&legend, (LegendItem){_("DG cell"), SWATCH_HATCHED, colours[PART_DG]});
    } else if (scene->has_part[PART_FLAT]) {
        legend_add(&legend,
                   (LegendItem){_("Thick cell"), SWATCH_COLOUR_MAP, .colour_map = picture->parts.colour_map});
    }
    if (scene->has_part[PART_SOFTENED])
        legend_add(&legend, (LegendItem){_("Softened cell"), SWATCH_CROSS_HATCHED, colours[PART_SOFTENED]});
    if (is_thick && dim == 3 && scene->has_part[PART_FLAT]) {
        legend_add(&legend, (LegendItem){_("Flat element: first"), SWATCH_PLAIN, colours[PART_FLAT]});
        legend_add(&legend, (LegendItem){_("second"), SWATCH_PLAIN, colours[PART_FLAT_2]});
        legend_add(&legend, (LegendItem){_("third"), SWATCH_PLAIN, colours[PART_FLAT_3]});
    } else if (scene->has_part[PART_FLAT] || (!scene->has_values && recipe->flat_style != FLAT_HIDDEN)) {
        legend_add(&legend,
                   (LegendItem){flat_name, flats_are_lines ? SWATCH_LINE : SWATCH_PLAIN, colours[PART_FLAT]});
    }
    if (scene->has_part[PART_HOLE])
        legend_add(&legend, (LegendItem){_("Vertex hole"), SWATCH_PLAIN, colours[PART_HOLE]});
    if (picture->parts.problem)
        entry_marks_add_to_legend(&legend, canvas, scene, picture->parts.problem);
    const double speed = shown_speed(&picture->parts, scene);
    if (speed > 0)
        velocity_marks_add_to_legend(&legend, canvas, speed);
    if (picture->parts.flowing[0])
        flux_marks_add_to_legend(&legend, canvas, picture->parts.flowing[0], &picture->parts.view,
                                 flux_scale);
    return legend;
}

static void draw_front(Canvas *canvas, const Surface *surface, Front front)
{
    const Mesh *mesh = surface->scene->flat->mesh;
    const Point centre = project_mesh_point(&surface->projection, front_centre(front, mesh));
    canvas_set_colour(canvas, surface->palette.ink);
    mark_draw(canvas, MARK_CROSS, centre);
    cairo_arc(canvas->cr, centre.x, centre.y,
              front_radius(front, mesh) / projection_unit(&surface->projection), 0, 2 * G_PI);
    cairo_set_line_width(canvas->cr, 1.6 * surface->line_width);
    set_dashes(canvas, true);
    cairo_stroke(canvas->cr);
}

static bool has_axes(const Picture *picture, const Canvas *canvas)
{
    return picture->parts.view.show_axes && !canvas->style.hides_axes;
}

/* The room that what is drawn on the sides of a plan takes round it. A small picture cannot spare much. */
static double marks_margin(const Picture *picture, const Canvas *canvas, Rect area)
{
    const PictureParts *parts = &picture->parts;
    if (parts->stage.kind != STAGE_PLAN)
        return 0;
    const double wanted = parts->problem
                              ? entry_marks_margin(canvas, scene_of(picture, canvas, 0), parts->problem)
                          : parts->flowing[0] && parts->view.show_flows ? flows_margin(canvas)
                                                                        : 0;
    const double side = fmax(fmin(area.width / parts->n_scenes, area.height),
                             fmin(area.width, area.height / parts->n_scenes));
    const bool has_room = parts->stage.is_row || side > 6 * wanted + 5 * canvas->style.font_size;
    return has_room ? wanted : fmin(wanted, PATTERN_REACH * canvas_line_width(canvas));
}

/* What one drawing of the picture works out once. */
typedef struct {
    const Picture *picture;
    Legend legend;
    bool has_own_scales;
    double flux_scale;
    Point bare_size; /* of the stage without its axes, from the default angles */
    Rect corner;
} Drawing;

static Margins margins_of(const Picture *picture, const Canvas *canvas, Rect area, Scale scale)
{
    const PictureParts *parts = &picture->parts;
    const double em = canvas->style.font_size, marks = marks_margin(picture, canvas, area);
    const double edge = 0.4 * em, far_marks = fmax(marks - (has_axes(picture, canvas) ? 0.9 * em : 0), 0);
    Margins margins = has_axes(picture, canvas) ? axes_margins(canvas, &parts->stage, scale)
                                                : (Margins){edge, edge, edge, edge};
    margins = (Margins){margins.left + marks, margins.top + far_marks, margins.right + far_marks,
                        margins.bottom + marks};
    if (!parts->stage.is_row)
        return margins;
    if (parts->problem && parts->view.show_velocity && problem_has_convection(parts->problem))
        margins.top += (VELOCITY_ROW_HEIGHT - 0.4) * em;
    return gutter_margins(&canvas->style, margins);
}

/* With axes the box is drawn. Without, the camera fits the mesh itself. */
static Stage stage_without_axes(const Picture *picture, Stage stage, Camera camera)
{
    const Mesh *mesh = lazy_scene_recipe(picture->parts.scenes[0])->document->mesh;
    if (stage.kind != STAGE_PLAN && mesh->n_vertices > 0)
        stage_fit(&stage, camera, mesh->points, mesh->n_vertices);
    return stage;
}

/* From the default angles and with a usual range of values: turning the picture and dragging a slider must
 * change neither the style nor the arrangement. */
static PictureContents usual_contents(const Drawing *drawing, const Canvas *canvas, Rect area)
{
    const Picture *picture = drawing->picture;
    const PictureParts *parts = &picture->parts;
    const Scale usual = {{0, 1}};
    const double font_size =
        style_may_give_way(&canvas->style) ? canvas->style.least_font_size : canvas->style.font_size;
    return (PictureContents){
        parts->n_scenes,
        parts->titles,
        &drawing->legend,
        parts->quantity,
        drawing->has_own_scales,
        {usual, usual},
        margins_of(picture, canvas, area, usual),
        has_axes(picture, canvas) ? stage_size(&parts->stage, camera_default()) : drawing->bare_size,
        parts->stage.is_row ? fmax(0.055 * area.width, 2.5 * font_size) : 0,
    };
}

static double data_area(const void *drawing, const Canvas *canvas, Rect area)
{
    const PictureContents contents = usual_contents(drawing, canvas, area);
    const PictureLayout layout =
        picture_lay_out(canvas, area, &contents, picture_arrange(canvas, area, &contents));
    return layout.fits ? layout.stage_size.x * layout.stage_size.y : 0;
}

/* A surface that leaves room above and below grows into it, up to a limit. */
static double height_growth(const Picture *picture, const PictureLayout *layout, Rect corner)
{
    const double most = 1.25;
    const PictureParts *parts = &picture->parts;
    Stage usual = parts->stage;
    usual.height /= parts->view.height_scale;
    const Point size = stage_size(&usual, camera_default());
    const Rect viewport = layout->viewports[0];
    const double covered = fmax(corner.y + corner.height - layout->shares[0].y, 0);
    const double spare = (viewport.height - 2 * covered) * size.x / viewport.width - size.y;
    return usual.kind == STAGE_SURFACE ? CLAMP(1 + 0.8 * spare / usual.height, 1, most) : 1;
}

/* What the stage leaves empty of its viewport, both where it lies now and where it would without panning. */
static Margins spare_room(const Picture *picture, const Canvas *canvas, const Projection *projection)
{
    const PictureParts *parts = &picture->parts;
    const Camera camera = parts->camera;
    const Rect viewport = projection->viewport;
    if (canvas->style.keeps_keys_at_edge)
        return (Margins){0};
    const Point size = stage_size(&projection->stage, camera);
    const double labels =
        parts->stage.kind != STAGE_PLAN && parts->view.show_flows ? flows_margin(canvas) : 0;
    const double x = (viewport.width - projection->scale * size.x) / 2 - labels,
                 y = (viewport.height - projection->scale * size.y) / 2 - labels;
    const Point pan = {projection->scale * camera.pan_x, projection->scale * camera.pan_y};
    Margins spare = {x - fmax(pan.x, 0), y + fmin(pan.y, 0), x + fmin(pan.x, 0), y - fmax(pan.y, 0)};
    if (parts->stage.kind == STAGE_PLAN) {
        /* A mesh that is being edited may have outgrown its frame. */
        const Box box = scene_of(picture, canvas, 0)->box;
        const Point corner = project_mesh_point(projection, vec3(box.high.x, box.low.y, 0));
        spare.right = fmin(spare.right, viewport.x + viewport.width - corner.x);
        spare.bottom = fmin(spare.bottom, viewport.y + viewport.height - corner.y);
    }
    return (Margins){fmax(spare.left, 0), fmax(spare.top, 0), fmax(spare.right, 0), fmax(spare.bottom, 0)};
}

static void draw_overlays(const Picture *picture, Labels *labels, int index, const Surface *surface,
                          double flux_scale)
{
    const PictureParts *parts = &picture->parts;
    Canvas *canvas = labels->canvas;
    const bool is_plan_of_mesh = parts->stage.kind == STAGE_PLAN && !surface->scene->has_values;
    canvas_clip(canvas, surface->clip);
    if (is_plan_of_mesh && lazy_scene_recipe(parts->scenes[index])->flat_style == FLAT_WALLS)
        seam_marks_draw(canvas, surface);
    if (is_plan_of_mesh && parts->view.show_numbers)
        numbers_draw(canvas, surface, lazy_scene_recipe(parts->scenes[index])->thickness);
    const double speed = shown_speed(parts, surface->scene);
    if (speed > 0)
        velocity_marks_draw(canvas, surface, parts->problem, speed);
    if (parts->problem)
        entry_marks_draw(canvas, surface, parts->problem, labels);
    /* The marks tell how far each side reaches. */
    if (parts->flowing[index] && parts->view.show_flows && parts->stage.kind == STAGE_PLAN)
        entry_marks_draw(canvas, surface, parts->flowing[index]->document->problem, NULL);
    if (parts->flowing[index])
        flux_marks_draw(labels, surface, parts->flowing[index], &parts->view, flux_scale);
    if (is_plan_of_mesh && parts->view.front.is_on)
        draw_front(canvas, surface, parts->view.front);
}

static void begin_section(Canvas *canvas, const Surface *surface, PictureSection section)
{
    if (canvas->painter && canvas->painter->begin_section)
        canvas->painter->begin_section(canvas->painter, canvas->cr, surface, section);
}

static void draw_scene(const Drawing *drawing, Canvas *canvas, int index, const PictureLayout *layout,
                       Stage stage, Scale scale, double margin)
{
    const Picture *picture = drawing->picture;
    const PictureParts *parts = &picture->parts;
    const double em = canvas->style.font_size;
    const Palette palette = canvas_palette(canvas, parts->colour_map);
    const Rect area = layout->shares[index], viewport = layout->viewports[index];
    const Rect within_axes =
        rect_inset(viewport, -margin - 0.35 * em, -area.height, -area.width, -margin - 0.35 * em);
    const Surface surface = {
        .scene = scene_of(picture, canvas, index),
        .projection = projection_new(stage, parts->camera, viewport),
        .clip = stage.kind == STAGE_PLAN && !stage.is_row && has_axes(picture, canvas)
                    ? rect_intersection(within_axes, area)
                    : area,
        .range = scale.range,
        .colour_map = parts->colour_map,
        .palette = palette,
        .line_width = canvas_line_width(canvas),
        .show_mesh_lines = parts->view.show_mesh_lines,
        .contour_step =
            parts->view.show_contours && !scale.is_logarithmic ? ticks_linear(scale.range, 16).step : 0,
    };
    if (!canvas->shown.scene) {
        canvas->shown.surface = surface;
        canvas->shown.scene = scene_ref(surface.scene);
        canvas->shown.values = range_of_values(picture, canvas);
        canvas->shown.flux_scale = drawing->flux_scale;
        canvas->shown.style = canvas->style;
    }

    cairo_save(canvas->cr);
    canvas_clip(canvas, area);
    g_auto(Labels) labels = labels_new(canvas, surface.clip);
    const Rect others[] = {layout->legend, layout->bars[0], layout->bars[1], layout->titles[index],
                           drawing->corner};
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        if (others[i].width > 0)
            g_array_append_val(labels.taken, others[i]);
    begin_section(canvas, &surface, SECTION_AXES);
    if (has_axes(picture, canvas))
        axes_draw(canvas, &surface.projection, scale, margin, area, labels.taken);
    if (canvas->painter)
        canvas->painter->paint(canvas->painter, canvas->cr, &surface, canvas->quality);
    begin_section(canvas, &surface, SECTION_MARKS);
    draw_overlays(picture, &labels, index, &surface, drawing->flux_scale);
    begin_section(canvas, &surface, SECTION_FIXED);
    cairo_restore(canvas->cr);
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Picture *picture = (const Picture *)drawable;
    const PictureParts *parts = &picture->parts;
    const double flux_scale = common_flux_scale(picture);
    const Stage bare = stage_without_axes(picture, parts->stage, camera_default());
    Drawing drawing = {
        picture,    legend_of(picture, canvas, flux_scale), needs_own_scales(picture, canvas),
        flux_scale, stage_size(&bare, camera_default()),    canvas_covered_corner(canvas, area)};
    canvas->style = style_giving_way(canvas, area, data_area, &drawing);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    PictureContents contents = usual_contents(&drawing, canvas, area);
    const Arrangement arrangement = picture_arrange(canvas, area, &contents);
    Stage stage = parts->stage;
    const PictureLayout usual = picture_lay_out(canvas, area, &contents, arrangement);
    stage.height *= height_growth(picture, &usual, drawing.corner);
    if (!has_axes(picture, canvas))
        stage = stage_without_axes(picture, stage, parts->camera);

    for (int i = 0; i < parts->n_scenes; i++) {
        contents.scales[i] =
            drawing.has_own_scales ? own_scale(picture, canvas, i) : shown_scale(picture, canvas);
        contents.margins.left =
            fmax(contents.margins.left, margins_of(picture, canvas, area, contents.scales[i]).left);
    }
    PictureLayout layout = picture_lay_out(canvas, area, &contents, arrangement);
    const Projection first = projection_new(stage, parts->camera, layout.viewports[0]);
    picture_layout_close_up(&layout, arrangement, spare_room(picture, canvas, &first));

    legend_draw(canvas, &drawing.legend, layout.legend, arrangement.is_legend_beside ? 0 : area.width);
    for (int i = 0; i < parts->n_scenes; i++) {
        const Rect title = layout.titles[i];
        if (parts->titles[i])
            canvas_text(canvas, (Point){rect_centre(title).x, title.y + title.height}, parts->titles[i],
                        picture_title_style(canvas, parts->titles[i], layout.shares[i].width));
        if (layout.bars[i].width > 0)
            colour_bar_draw(canvas, layout.bars[i], parts->colour_map, contents.scales[i], parts->quantity,
                            arrangement.is_bar_upright);
        draw_scene(&drawing, canvas, i, &layout, stage, contents.scales[i],
                   marks_margin(picture, canvas, area));
    }
    legend_clear(&drawing.legend);
}

static void clear(Drawable *drawable)
{
    Picture *picture = (Picture *)drawable;
    for (int i = 0; i < picture->parts.n_scenes; i++)
        lazy_scene_unref(picture->parts.scenes[i]);
    problem_unref(picture->problem);
    g_string_chunk_free(picture->texts);
}

static const char *keep(Picture *picture, const char *text)
{
    return text ? g_string_chunk_insert(picture->texts, text) : NULL;
}

Drawable *picture_new(const PictureParts *parts)
{
    Picture *picture = g_atomic_rc_box_new0(Picture);
    *picture = (Picture){{draw, clear}, *parts, g_string_chunk_new(128), problem_ref(parts->problem)};
    picture->parts.quantity = keep(picture, parts->quantity);
    for (int i = 0; i < parts->n_scenes; i++) {
        picture->parts.scenes[i] = lazy_scene_ref(parts->scenes[i]);
        picture->parts.titles[i] = keep(picture, parts->titles[i]);
    }
    return &picture->drawable;
}
