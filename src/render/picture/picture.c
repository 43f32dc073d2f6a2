#include "render/picture/picture.h"

#include "model/front.h"
#include "render/overlay/entry_marks.h"
#include "render/overlay/flux_marks.h"
#include "render/overlay/seam_marks.h"
#include "render/overlay/velocity_marks.h"
#include "render/picture/numbers.h"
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

static Rect draw_legend(const Picture *picture, Canvas *canvas, Rect area, double flux_scale)
{
    const Scene *scene = scene_of(picture, canvas, 0);
    const SceneRecipe *recipe = lazy_scene_recipe(picture->parts.scenes[0]);
    const Palette palette = canvas_palette(canvas, picture->parts.colour_map);
    const Colour *colours = palette.parts;
    const int dim = scene->flat->mesh->dim;
    const bool is_thick = recipe->flat_style == FLAT_THICKENED;
    const bool flats_are_lines = !is_thick && picture->parts.stage.kind != STAGE_SURFACE;

    const char *flat_name = recipe->thick ? _("Thin element of width β") : _("Flat element");

    g_auto(Legend) legend = legend_new();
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
    return legend_draw(canvas, area, (const LegendItem *)legend.items->data, (int)legend.items->len);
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

/* The room that what is drawn on the sides of a plan takes round it. A small picture cannot spare much. */
static double margin_of(const Picture *picture, const Canvas *canvas, int index, Rect area)
{
    const PictureParts *parts = &picture->parts;
    if (parts->stage.kind != STAGE_PLAN)
        return 0;
    const double wanted = parts->problem
                              ? entry_marks_margin(canvas, scene_of(picture, canvas, index), parts->problem)
                          : parts->flowing[0] && parts->view.show_flows ? flows_margin(canvas)
                                                                        : 0;
    const bool has_room =
        scene_of(picture, canvas, index)->flat->mesh->dim == 1 || fmin(area.width, area.height) > 6 * wanted;
    return has_room ? wanted : fmin(wanted, PATTERN_REACH * canvas_line_width(canvas));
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

static void draw_scene(const Picture *picture, Canvas *canvas, int index, Rect area, Scale scale,
                       double flux_scale)
{
    const PictureParts *parts = &picture->parts;
    const double em = canvas->style.font_size;
    const bool has_axes = parts->view.show_axes && !canvas->style.hides_axes;
    const Palette palette = canvas_palette(canvas, parts->colour_map);
    if (parts->titles[index]) {
        const TextStyle text = {palette.ink, .align_x = 0.5, .wrap_width = area.width - em};
        canvas_text(canvas, (Point){rect_centre(area).x, area.y + 0.5 * em}, parts->titles[index], text);
        area = rect_inset(area, 0, canvas_text_size(canvas, parts->titles[index], text).y + 0.3 * em, 0, 0);
    }
    const Rect inner =
        has_axes ? axes_viewport(canvas, area, &parts->stage, scale) : rect_inset(area, em, em, em, em);
    const double margin = margin_of(picture, canvas, index, inner);
    /* The axes leave some room above and to the right. */
    const double far_margin = fmax(margin - 0.9 * em, 0);
    const Rect viewport = rect_inset(inner, margin, far_margin, far_margin, margin);
    const bool is_plan = parts->stage.kind == STAGE_PLAN;
    const Surface surface = {
        .scene = scene_of(picture, canvas, index),
        .projection = projection_new(parts->stage, parts->camera, viewport),
        .clip = is_plan && has_axes ? rect_inset(inner, -0.35 * em, -em, -1.4 * em, -0.35 * em) : area,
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
    }

    cairo_save(canvas->cr);
    canvas_clip(canvas, area);
    g_auto(Labels) labels = labels_new(canvas, surface.clip);
    begin_section(canvas, &surface, SECTION_AXES);
    if (has_axes)
        axes_draw(canvas, &surface.projection, scale, surface.scene->flat->mesh->dim, margin, labels.taken);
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
    const Scale scale = shown_scale(picture, canvas);
    const double flux_scale = common_flux_scale(picture);
    area = draw_legend(picture, canvas, area, flux_scale);
    const bool has_own_scales = needs_own_scales(picture, canvas);
    if (parts->quantity && !has_own_scales)
        area = colour_bar_draw(canvas, area, parts->colour_map, scale, parts->quantity);

    const int n = parts->n_scenes;
    const bool is_in_a_row = area.width > area.height;
    for (int i = 0; i < n; i++) {
        const Rect share = is_in_a_row
                               ? (Rect){area.x + i * area.width / n, area.y, area.width / n, area.height}
                               : (Rect){area.x, area.y + i * area.height / n, area.width, area.height / n};
        const Scale own = has_own_scales ? own_scale(picture, canvas, i) : scale;
        draw_scene(picture, canvas, i,
                   has_own_scales ? colour_bar_draw(canvas, share, parts->colour_map, own, parts->quantity)
                                  : share,
                   own, flux_scale);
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
