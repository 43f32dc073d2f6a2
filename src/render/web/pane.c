#include "render/web/pane.h"

#include "base/memory.h"
#include "fem/thick/thicken.h"
#include "render/figure/formats.h"
#include "render/picture/views.h"
#include "render/web/scene_series.h"
#include "render/web/step_picture.h"

#include <glib/gi18n.h>

/* A graph does, and so do arrows and numbers on a surface. */
static bool sheet_follows_thickness(const Subject *subject, View view, Focus focus)
{
    g_autoptr(Pack) scratch = pack_new();
    const SheetFormat format = {{{420, 400}, {420, 400}}, {.font_size = SHEET_FONT_SIZE}, .focus = focus};
    int sheets[2];
    view.flat_style = FLAT_THICKENED;
    for (int i = 0; i < 2; i++) {
        view.thickness = (i + 1) * view_default().thickness;
        g_autoptr(Drawable) drawable = subject_drawable(subject, &view);
        sheets[i] = sheet_add(scratch, drawable, &format);
    }
    return sheets[0] != sheets[1];
}

static bool has_flat_elements(const Subject *subject)
{
    const Document *document = subject->document;
    g_autoptr(FlatMesh) flat = subject->solution ? flat_mesh_ref(subject->solution->flat)
                                                 : flatten(document->mesh, document->painting);
    return flat->n_flat > 0;
}

Thicknesses thicknesses_of(PaneKind kind, const Subject *subject, const View *view, Focus focus)
{
    static const double few[] = {0, 0.1, 0.25, 0.4, 0.6, THICKNESS_MAX};
    const int n_many = 19;
    if (kind == PANE_MATRIX || kind == PANE_CONDITION || kind == PANE_PLOT ||
        method_is_thick(subject->document->method) || !has_flat_elements(subject))
        return (Thicknesses){1};
    const bool has_few =
        kind == PANE_BASIS || (kind == PANE_SOLUTION && sheet_follows_thickness(subject, *view, focus));
    const double own = view->flat_style == FLAT_THICKENED ? view->thickness : 0;
    Thicknesses all = {has_few ? G_N_ELEMENTS(few) : n_many, .move_solution_sheet = has_few};
    for (int i = 1; i < all.count; i++) {
        all.values[i] = has_few ? few[i] : THICKNESS_MAX * i / (n_many - 1);
        if (own > 0 && (i == 1 || fabs(all.values[i] - own) < fabs(all.values[all.own] - own)))
            all.own = i;
    }
    all.values[all.own] = own;
    all.ends[0] = own > 0 ? own : view_default().thickness;
    all.ends[1] = all.ends[0] < THICKNESS_MAX / 2 ? THICKNESS_MAX : 0;
    return all;
}

static const Subject *own_subject(const Pane *pane)
{
    return pane->stops->all[pane->stops->own].subject;
}

static bool has_line_cut(const Pane *pane)
{
    return pane->kind == PANE_SOLUTION && pane->focus.kind == FOCUS_LINE;
}

static Drawable *drawable_of(const Pane *pane, const Subject *subject, const View *view)
{
    if (pane->plot)
        return drawable_ref(pane->plot);
    if (pane->kind == PANE_MESH)
        return view_of_mesh(subject->document, subject->solution, view, NULL);
    if (pane->kind == PANE_BASIS)
        return step_basis_new(pane->step, subject->solution->flat, view);
    if (pane->kind == PANE_MATRIX && pane->step)
        return step_matrix_new(pane->step, subject->solution);
    g_autoptr(Drawable) picture = subject_drawable(subject, view);
    return has_line_cut(pane) ? step_cut_beside(picture, subject->solution, pane->fem, pane->focus)
                              : g_steal_pointer(&picture);
}

bool pane_is_side_by_side(const Pane *pane)
{
    if (has_line_cut(pane))
        return true;
    g_autoptr(Drawable) drawable = drawable_of(pane, own_subject(pane), pane->view);
    g_auto(SheetScenes) scenes = sheet_scenes_of(drawable, &(SheetFormat){{{400, 400}}, pane->style});
    return scenes.count > 1;
}

SheetFormat pane_format(const Pane *pane)
{
    const Point square = {420, 400}, large = {680, 440};
    if (pane->kind == PANE_PLOT)
        return (SheetFormat){{{820, 430}, {400, 600}}, pane->style};
    if ((pane->kind == PANE_MESH || pane->kind == PANE_SOLUTION) &&
        own_subject(pane)->document->mesh->dim == 1) {
        Style lined_up = pane->style;
        lined_up.gutter = 4.8 * lined_up.font_size;
        return pane->kind == PANE_MESH ? (SheetFormat){{{820, 125}, {400, 150}}, lined_up}
                                       : (SheetFormat){{{820, 290}, {400, 340}},
                                                       lined_up,
                                                       field_is_of_a_function(pane->view->field)};
    }
    if (pane->kind == PANE_SOLUTION && pane_is_side_by_side(pane))
        return (SheetFormat){{{780, 400}, {420, 640}}, pane->style};
    return (SheetFormat){{pane->is_alone ? large : square, square}, pane->style};
}

static Drawable *thickened(const Pane *pane, const Subject *subject, double thickness)
{
    View view = *pane->view;
    view.flat_style = FLAT_THICKENED;
    view.thickness = thickness;
    return drawable_of(pane, subject, &view);
}

static Drawable *not_thickened(const Pane *pane, const Subject *subject)
{
    View view = *pane->view;
    if (view.flat_style == FLAT_THICKENED && pane->thicknesses->count > 1)
        view.flat_style = FLAT_WALLS;
    return drawable_of(pane, subject, &view);
}

typedef struct {
    const Pane *pane;
    Pack *pack;
    SheetFormat format;
    GPtrArray *series; /* of SceneSeries, one for each surface */
} Packing;

static void add_scenes(Packing *packing, const Subject *subject, const Drawable *plain, const Drawable *thick)
{
    g_auto(SheetScenes) at_zero = sheet_scenes_of(plain, &packing->format);
    g_auto(SheetScenes) first = {0}, second = {0};
    if (thick && at_zero.count > 0) {
        g_autoptr(Drawable) other = thickened(packing->pane, subject, packing->pane->thicknesses->ends[1]);
        first = sheet_scenes_of(thick, &packing->format);
        second = sheet_scenes_of(other, &packing->format);
    }
    for (int i = 0; i < at_zero.count; i++) {
        if (i == (int)packing->series->len)
            g_ptr_array_add(packing->series, scene_series_new(packing->pack));
        scene_series_add(packing->series->pdata[i],
                         (StopScenes){at_zero.all[i], {first.all[i], second.all[i]}});
    }
}

/* Fills `sheets`, one for each thickness. */
static bool add_stop(Packing *packing, const Subject *subject, int *sheets, Progress *silent, GError **error)
{
    const Pane *pane = packing->pane;
    const Thicknesses *thicknesses = pane->thicknesses;
    g_autoptr(Drawable) plain = not_thickened(pane, subject);
    g_autoptr(Drawable) thick =
        thicknesses->count > 1 ? thickened(pane, subject, thicknesses->ends[0]) : NULL;
    add_scenes(packing, subject, plain, thick);
    sheets[0] = sheet_add(packing->pack, plain, &packing->format);
    const bool follows = pane->kind == PANE_MESH || thicknesses->move_solution_sheet;
    for (int i = 1; i < thicknesses->count; i++) {
        if (!progress_step(silent, NULL, 0, error))
            return false;
        g_autoptr(Drawable) drawable =
            follows ? thickened(pane, subject, thicknesses->values[i]) : drawable_ref(thick);
        sheets[i] = follows || i == 1 ? sheet_add(packing->pack, drawable, &packing->format) : sheets[1];
    }
    return memory_check(4.0 * (double)pack_size(packing->pack), error);
}

/* J_min shows in a mesh only through the cells that it softens. */
static bool follows_slider(const Pane *pane)
{
    return pane->kind != PANE_MESH || own_subject(pane)->document->penalty.temper_all;
}

bool pane_pack(const Pane *pane, Pack *pack, JsonLayout *json, Progress *progress, GError **error)
{
    g_autoptr(GPtrArray) series = g_ptr_array_new_with_free_func((GDestroyNotify)scene_series_free);
    Packing packing = {pane, pack, pane_format(pane), series};
    packing.format.focus = pane->focus;
    Progress silent = {progress ? progress->cancellable : NULL};
    const int n_stops = follows_slider(pane) ? pane->stops->count : 1;
    json_layout_open(json, NULL, '{');
    json_layout_open(json, "sheets", '[');
    for (int i = 0; i < n_stops; i++) {
        int sheets[MAX_THICKNESSES];
        if (!progress_step(progress, _("Drawing"), (double)i / n_stops, error) ||
            !add_stop(&packing, n_stops > 1 ? pane->stops->all[i].subject : own_subject(pane), sheets,
                      &silent, error))
            return false;
        json_layout_index_row(json, sheets, pane->thicknesses->count);
    }
    json_layout_close(json, ']');
    json_layout_open(json, "scenes", '[');
    for (guint i = 0; i < series->len; i++) {
        const GArray *objects = scene_series_finish(series->pdata[i]);
        json_layout_index_row(json, (const int *)objects->data, (int)objects->len);
    }
    json_layout_close(json, ']');
    json_layout_close(json, '}');
    return true;
}

GBytes *pane_still(const Pane *pane, PagePainter *painter, Progress *progress, GError **error)
{
    const double pixels_per_unit = 1.1;
    const SheetFormat format = pane_format(pane);
    const Point size = format.sizes[SCREEN_WIDE];
    g_auto(FigurePage) page = {
        .drawable = drawable_of(pane, own_subject(pane), pane->view),
        .style = format.style,
        .ground = palette_new(false, COLOURS_AUTOMATIC).ground,
        .width = size.x,
        .height = size.y,
        .pixel_width = (int)lround(pixels_per_unit * size.x),
        .pixel_height = (int)lround(pixels_per_unit * size.y),
        .dpi = 72 * pixels_per_unit,
    };
    return png_render(&page, painter, NULL, progress, error);
}
