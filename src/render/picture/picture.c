#include "render/picture/picture.h"

#include "model/front.h"
#include "render/overlay/entry_marks.h"
#include "render/overlay/flux_marks.h"
#include "render/overlay/prism_marks.h"
#include "render/overlay/seam_marks.h"
#include "render/overlay/velocity_marks.h"
#include "render/picture/numbers.h"
#include "render/picture/picture_fit.h"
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

/* Many walls in full colour would smother the surface between them, so they pale as their number grows. */
static Palette palette_of(const Picture *picture, const Canvas *canvas)
{
    const double few = 16, many = 400, palest = 0.5;
    const SceneRecipe *recipe = lazy_scene_recipe(picture->parts.scenes[0]);
    Palette palette = canvas_palette(canvas, picture->parts.colour_map);
    if (picture->parts.stage.kind != STAGE_SURFACE || recipe->flat_style != FLAT_WALLS ||
        canvas->style.is_high_contrast)
        return palette;
    const double crowding = log(fmax(recipe->document->mesh->n_cells, few) / few) / log(many / few);
    palette.parts[PART_FLAT] =
        colour_mix(palette.parts[PART_FLAT], palette.ground, palest * fmin(crowding, 1));
    return palette;
}

static Legend legend_of(const Picture *picture, const Canvas *canvas, double flux_scale)
{
    const Scene *scene = scene_of(picture, canvas, 0);
    const SceneRecipe *recipe = lazy_scene_recipe(picture->parts.scenes[0]);
    const Palette palette = palette_of(picture, canvas);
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
                   (LegendItem){_("Cell"), SWATCH_COLOUR_MAP, .colour_map = picture->parts.colour_map});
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

static void draw_overlays(const Picture *picture, Labels *labels, int index, const Surface *surface,
                          double flux_scale)
{
    const PictureParts *parts = &picture->parts;
    Canvas *canvas = labels->canvas;
    const bool is_plan_of_mesh = parts->stage.kind == STAGE_PLAN && !surface->scene->has_values;
    canvas_clip(canvas, surface->clip);
    if (is_plan_of_mesh && lazy_scene_recipe(parts->scenes[index])->flat_style == FLAT_WALLS)
        seam_marks_draw(canvas, surface);
    prism_marks_draw(canvas, surface, lazy_scene_recipe(parts->scenes[index]));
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
    if (parts->view.show_numbers && (!surface->scene->has_values || has_one_prism(surface->scene)))
        numbers_draw(labels, surface, lazy_scene_recipe(parts->scenes[index]), parts->view.has_file_numbers);
    if (is_plan_of_mesh && parts->view.front.is_on)
        draw_front(canvas, surface, parts->view.front);
}

static void begin_section(Canvas *canvas, const Surface *surface, PictureSection section)
{
    if (canvas->painter && canvas->painter->begin_section)
        canvas->painter->begin_section(canvas->painter, canvas->cr, surface, section);
}

static void draw_scene(const Picture *picture, Canvas *canvas, int index, const PictureFit *fit, Scale scale,
                       double flux_scale)
{
    const PictureLayout *layout = &fit->layout;
    const PictureParts *parts = &picture->parts;
    const Palette palette = palette_of(picture, canvas);
    const Rect area = layout->shares[index], viewport = layout->viewports[index];
    const Surface surface = {
        .scene = scene_of(picture, canvas, index),
        .projection = projection_new(fit->stage, parts->camera, viewport),
        .clip = fit->clips[index],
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
        canvas->shown.flux_scale = flux_scale;
        canvas->shown.style = canvas->style;
    }

    cairo_save(canvas->cr);
    canvas_clip(canvas, area);
    g_auto(Labels) labels = labels_new(canvas, surface.clip);
    const Rect others[] = {layout->legend, layout->bars[0], layout->bars[1], layout->titles[index],
                           fit->corner};
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        if (others[i].width > 0)
            g_array_append_val(labels.taken, others[i]);
    begin_section(canvas, &surface, SECTION_AXES);
    if (fit->has_axes)
        axes_draw(canvas, &surface.projection, scale, fit->marks_margin, area, labels.taken);
    if (canvas->painter)
        canvas->painter->paint(canvas->painter, canvas->cr, &surface, canvas->quality);
    begin_section(canvas, &surface, SECTION_MARKS);
    draw_overlays(picture, &labels, index, &surface, flux_scale);
    begin_section(canvas, &surface, SECTION_FIXED);
    cairo_restore(canvas->cr);
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Picture *picture = (const Picture *)drawable;
    const PictureParts *parts = &picture->parts;
    const double flux_scale = common_flux_scale(picture);
    const bool has_own_scales = needs_own_scales(picture, canvas);
    Scale scales[PICTURE_MAX_SCENES] = {0};
    for (int i = 0; i < parts->n_scenes; i++)
        scales[i] = has_own_scales ? own_scale(picture, canvas, i) : shown_scale(picture, canvas);
    g_auto(Legend) legend = legend_of(picture, canvas, flux_scale);
    const PictureFit fit = picture_fit(canvas, area, parts, &legend, scales, has_own_scales);
    const PictureLayout *layout = &fit.layout;

    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    legend_draw(canvas, &legend, layout->legend, fit.arrangement.is_legend_beside ? 0 : area.width);
    for (int i = 0; i < parts->n_scenes; i++) {
        const Rect title = layout->titles[i];
        if (parts->titles[i])
            canvas_text(canvas, (Point){rect_centre(title).x, title.y + title.height}, parts->titles[i],
                        picture_title_style(canvas, parts->titles[i], layout->shares[i].width));
        if (layout->bars[i].width > 0)
            colour_bar_draw(canvas, layout->bars[i], parts->colour_map, scales[i], parts->quantity,
                            fit.arrangement.is_bar_upright);
        draw_scene(picture, canvas, i, &fit, scales[i], flux_scale);
    }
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
