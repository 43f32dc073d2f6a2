#include "render/picture/picture.h"

#include "fem/thick/thicken.h"
#include "model/front.h"
#include "render/picture/numbers.h"
#include "render/plot/axes.h"
#include "render/plot/colour_bar.h"
#include "render/plot/legend.h"

#include <glib/gi18n.h>

typedef struct {
    Drawable drawable;
    PictureParts parts;
    GStringChunk *texts;
} Picture;

static const Scene *scene_of(const Picture *picture, const Canvas *canvas, int index)
{
    return lazy_scene_get(picture->parts.scenes[index], canvas->quality.is_draft);
}

static Range shown_range(const Picture *picture, const Canvas *canvas)
{
    const PictureParts *parts = &picture->parts;
    const Range locked = parts->view.locked_range;
    if (parts->view.is_range_locked && locked.low < locked.high && isfinite(locked.high - locked.low))
        return locked;
    Range range = {INFINITY, -INFINITY};
    for (int i = 0; i < parts->n_scenes; i++) {
        const Range own = scene_of(picture, canvas, i)->range;
        range = (Range){fmin(range.low, own.low), fmax(range.high, own.high)};
    }
    const double size = fmax(fabs(range.low), fabs(range.high));
    return parts->is_signed ? (Range){-size, size} : range;
}

static bool has_neumann_marks(const Scene *scene)
{
    for (int f = 0; !scene->has_values && f < scene->flat->mesh->n_facets; f++)
        if (facet_kind_is_natural(painting_facet_kind(scene->flat->painting, scene->flat->mesh, f)))
            return true;
    return false;
}

static Rect draw_legend(const Picture *picture, Canvas *canvas, Rect area)
{
    const Scene *scene = scene_of(picture, canvas, 0);
    const SceneRecipe *recipe = lazy_scene_recipe(picture->parts.scenes[0]);
    const Palette palette = canvas_palette(canvas, picture->parts.colour_map);
    const Colour *colours = palette.parts;
    const int dim = scene->flat->mesh->dim;
    const bool is_thick = recipe->flat_style == FLAT_THICKENED;
    const bool flats_are_lines = !is_thick && picture->parts.stage.kind != STAGE_SURFACE;

    const char *flat_name = recipe->thick          ? _("Element of real thickness β")
                            : is_thick && dim == 2 ? _("Edge element")
                                                   : _("Flat element");

    LegendItem items[N_PARTS + 1];
    int count = 0;
    if (!scene->has_values) {
        items[count++] = (LegendItem){_("FEM cell"), SWATCH_PLAIN, colours[PART_FEM]};
        items[count++] = (LegendItem){_("DG cell"), SWATCH_HATCHED, colours[PART_DG]};
    } else if (scene->has_part[PART_FLAT]) {
        items[count++] =
            (LegendItem){_("Thick cell"), SWATCH_COLOUR_MAP, .colour_map = picture->parts.colour_map};
    }
    if (scene->has_part[PART_SOFTENED])
        items[count++] = (LegendItem){_("Softened cell"), SWATCH_CROSS_HATCHED, colours[PART_SOFTENED]};
    if (is_thick && dim == 3 && scene->has_part[PART_FLAT]) {
        items[count++] = (LegendItem){_("Flat element: first"), SWATCH_PLAIN, colours[PART_FLAT]};
        items[count++] = (LegendItem){_("second"), SWATCH_PLAIN, colours[PART_FLAT_2]};
        items[count++] = (LegendItem){_("third"), SWATCH_PLAIN, colours[PART_FLAT_3]};
    } else if (scene->has_part[PART_FLAT] || (!scene->has_values && recipe->flat_style != FLAT_HIDDEN)) {
        items[count++] =
            (LegendItem){flat_name, flats_are_lines ? SWATCH_LINE : SWATCH_PLAIN, colours[PART_FLAT]};
    }
    if (scene->has_part[PART_HOLE])
        items[count++] = (LegendItem){_("Vertex hole"), SWATCH_PLAIN, colours[PART_HOLE]};
    if (has_neumann_marks(scene))
        items[count++] =
            (LegendItem){_("Neumann"), dim == 3 ? SWATCH_PLAIN : SWATCH_DASHED_LINE, colours[PART_NEUMANN]};
    return legend_draw(canvas, area, items, count);
}

/* Dashes just outside the boundary. */
static void draw_neumann_marks(Canvas *canvas, const Surface *surface, const SceneRecipe *recipe)
{
    const FlatMesh *flat = surface->scene->flat;
    const Mesh *mesh = flat->mesh;
    const double offset = 2 * surface->line_width * projection_unit(&surface->projection);
    if (!has_neumann_marks(surface->scene))
        return;
    g_autofree Vec3 *thickened = recipe->thickness > 0 ? thickened_points(flat, recipe->thickness) : NULL;
    const Vec3 *points = recipe->thick ? recipe->thick->mesh->points : thickened;
    for (int f = 0; f < mesh->n_facets; f++) {
        if (!facet_kind_is_natural(painting_facet_kind(flat->painting, mesh, f)))
            continue;
        Point ends[2];
        for (int k = 0; k < 2; k++) {
            const int vertex = mesh->facets[f].vertices[k % mesh->dim];
            Vec3 end = points ? points[flat_mesh_node_at(flat, mesh->facets[f].cells[0], vertex)]
                              : mesh->points[vertex];
            if (mesh->dim == 1)
                end.y = k == 0 ? surface->scene->box.low.y : surface->scene->box.high.y;
            ends[k] = project_mesh_point(&surface->projection,
                                         vec3_add(end, vec3_scale(mesh_facet_normal(mesh, f), offset)));
        }
        canvas_line(canvas, ends[0], ends[1]);
    }
    canvas_set_colour(canvas, surface->palette.parts[PART_NEUMANN]);
    cairo_set_line_width(canvas->cr, 3.4 * surface->line_width);
    set_dashes(canvas, true);
    cairo_stroke(canvas->cr);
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

static void draw_scene(const Picture *picture, Canvas *canvas, int index, Rect area, Range range)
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
    const Rect viewport =
        has_axes ? axes_viewport(canvas, area, &parts->stage, range) : rect_inset(area, em, em, em, em);
    const bool is_plan = parts->stage.kind == STAGE_PLAN;
    const Surface surface = {
        .scene = scene_of(picture, canvas, index),
        .projection = projection_new(parts->stage, parts->camera, viewport),
        .clip = is_plan && has_axes ? rect_inset(viewport, -0.35 * em, -em, -1.4 * em, -0.35 * em) : area,
        .range = range,
        .colour_map = parts->colour_map,
        .palette = palette,
        .line_width = canvas_line_width(canvas),
        .show_mesh_lines = parts->view.show_mesh_lines,
        .contour_step = parts->view.show_contours ? ticks_linear(range, 16).step : 0,
    };
    if (!canvas->shown.scene) {
        canvas->shown.surface = surface;
        canvas->shown.scene = scene_ref(surface.scene);
    }

    cairo_save(canvas->cr);
    canvas_clip(canvas, area);
    if (has_axes)
        axes_draw(canvas, &surface.projection, range, surface.scene->flat->mesh->dim);
    if (canvas->painter)
        canvas->painter->paint(canvas->painter, canvas->cr, &surface, canvas->quality);
    if (is_plan && !surface.scene->has_values) {
        canvas_clip(canvas, surface.clip);
        if (parts->view.show_numbers)
            numbers_draw(canvas, &surface, lazy_scene_recipe(parts->scenes[index])->thickness);
        draw_neumann_marks(canvas, &surface, lazy_scene_recipe(parts->scenes[index]));
        if (parts->view.front.is_on)
            draw_front(canvas, &surface, parts->view.front);
    }
    cairo_restore(canvas->cr);
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Picture *picture = (const Picture *)drawable;
    const PictureParts *parts = &picture->parts;
    const Range range = shown_range(picture, canvas);
    area = draw_legend(picture, canvas, area);
    if (parts->quantity)
        area = colour_bar_draw(canvas, area, parts->colour_map, range, parts->quantity);

    const int n = parts->n_scenes;
    const bool is_in_a_row = area.width > area.height;
    for (int i = 0; i < n; i++)
        draw_scene(picture, canvas, i,
                   is_in_a_row ? (Rect){area.x + i * area.width / n, area.y, area.width / n, area.height}
                               : (Rect){area.x, area.y + i * area.height / n, area.width, area.height / n},
                   range);
}

static void clear(Drawable *drawable)
{
    Picture *picture = (Picture *)drawable;
    for (int i = 0; i < picture->parts.n_scenes; i++)
        lazy_scene_unref(picture->parts.scenes[i]);
    g_string_chunk_free(picture->texts);
}

static const char *keep(Picture *picture, const char *text)
{
    return text ? g_string_chunk_insert(picture->texts, text) : NULL;
}

Drawable *picture_new(const PictureParts *parts)
{
    Picture *picture = g_atomic_rc_box_new0(Picture);
    *picture = (Picture){{draw, clear}, *parts, g_string_chunk_new(128)};
    picture->parts.quantity = keep(picture, parts->quantity);
    for (int i = 0; i < parts->n_scenes; i++) {
        picture->parts.scenes[i] = lazy_scene_ref(parts->scenes[i]);
        picture->parts.titles[i] = keep(picture, parts->titles[i]);
    }
    return &picture->drawable;
}
