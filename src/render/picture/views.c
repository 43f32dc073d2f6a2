#include "render/picture/views.h"

#include "base/number.h"
#include "model/comparison.h"
#include "model/solve/flux_field.h"
#include "render/basics/colour_map.h"
#include "render/canvas/panels.h"
#include "render/picture/graph.h"
#include "render/picture/picture.h"

#include <glib/gi18n.h>

#define U_H "<i>u<sub>h</sub></i>"

Stage mesh_stage(const Mesh *mesh, const View *view)
{
    const HeldFrame held = view->mesh_frame;
    const bool is_held = held.is_set && mesh->dim < 3 && held.low.x < held.high.x && held.low.y < held.high.y;
    return (Stage){mesh->dim == 3 ? STAGE_SOLID : STAGE_PLAN,
                   is_held ? (Box){held.low, held.high} : scene_box(mesh), .is_row = mesh->dim == 1};
}

Camera graph_camera(const Mesh *mesh, const View *view)
{
    const Box frame = mesh_stage(mesh, view).box, own = scene_box(mesh);
    Camera camera = view->camera;
    camera.zoom *= box_extent(own) / box_extent(frame);
    camera.pan_x =
        (box_centre(frame).x - box_centre(own).x + camera.pan_x * box_extent(frame)) / box_extent(own);
    return camera;
}

Stage solution_stage(const Mesh *mesh, const View *view)
{
    const double pleasant_height = 0.68;
    if (mesh->dim == 2 && view->is_surface)
        return (Stage){STAGE_SURFACE, scene_box(mesh), pleasant_height * view->height_scale};
    return (Stage){mesh->dim == 3 ? STAGE_SOLID : STAGE_PLAN, scene_box(mesh)};
}

static LazyScene *scene_for(const Document *document, FieldSource source, const ThickMesh *thick,
                            const PictureParts *parts, SceneCache *cache)
{
    const View *view = &parts->view;
    const bool is_exact = source.exact_weight > 0;
    const SceneRecipe recipe = {
        .document = document,
        .source = source,
        .thick = is_exact ? NULL : thick,
        .flat_style = is_exact ? FLAT_HIDDEN
                      : thick  ? FLAT_THICKENED
                               : view->flat_style,
        .thickness = view->flat_style == FLAT_THICKENED ? view->thickness : 0,
        .is_from_above = parts->stage.kind == STAGE_PLAN,
        .cut_axis = view->cut_axis,
        .cut_position = view->cut_position,
        .has_entry_shapes = !source.solution || view->show_flows,
    };
    return lazy_scene_new(&recipe, cache);
}

static bool compares(const View *view, bool has_exact)
{
    if (view->comparison == COMPARE_EXACT)
        return has_exact && field_is_of_a_function(view->field);
    return view->comparison != COMPARE_NOTHING && view->field != FIELD_DIFFUSION;
}

static bool shows_signed_field(const Document *document, const View *view)
{
    const bool has_exact = document->problem->given[PROBLEM_EXACT] != NULL;
    if (compares(view, has_exact) && view->show_difference)
        return view->field == FIELD_SOLUTION || view->field == FIELD_ERROR;
    return view->field == FIELD_ERROR && has_exact;
}

Drawable *view_of_mesh(const Document *document, const Solution *solution, const View *view,
                       SceneCache *cache)
{
    PictureParts parts = {
        .n_scenes = 1, .stage = mesh_stage(document->mesh, view), .camera = view->mesh_camera, .view = *view};
    parts.colour_map = colour_map_resolve(view->colour_map, shows_signed_field(document, view));
    const bool is_thick = method_is_thick(document->method) && solution &&
                          solution->flat->painting == document->painting &&
                          solution->flat->mesh == document->mesh;
    g_autoptr(LazyScene) scene =
        scene_for(document, (FieldSource){0}, is_thick ? solution->thick : NULL, &parts, cache);
    parts.scenes[0] = scene;
    /* The marks of sides would hang in the air round two tetrahedra that are pulled apart, and hide the
     * prism. */
    const bool is_prism = document->mesh->dim == 3 && document->mesh->n_cells == 2 &&
                          view->flat_style == FLAT_THICKENED && view->thickness > 0;
    parts.problem = is_prism && !problem_has_convection(document->problem) ? NULL : document->problem;
    return picture_new(&parts);
}

static char *quantity_of(const FieldSource *source)
{
    if (source->field == FIELD_DIFFUSION)
        return g_strdup("<i>α</i>");
    if (source->field == FIELD_IMBALANCE)
        return g_strdup(_("Imbalance"));
    const char *function = source->is_basis_function  ? "<i>φ</i>"
                           : source->subtracted       ? U_H " − <i>v<sub>h</sub></i>"
                           : source->exact_weight < 0 ? U_H " − <i>u</i>"
                                                      : U_H;
    const bool is_difference = source->subtracted || source->exact_weight < 0;
    if (source->field == FIELD_GRADIENT)
        return g_strdup_printf(is_difference ? "|∇(%s)|" : "|∇%s|", function);
    return source->field == FIELD_JUMP ? g_strdup_printf("|[%s]|", function) : g_strdup(function);
}

static Drawable *draw_curves(const Mesh *mesh, const GraphCurve *curves, int count, const View *view,
                             SceneCache *cache)
{
    g_autofree char *quantity = quantity_of(&curves[0].source);
    if (mesh->dim == 1)
        return graph_new(curves, count, quantity, view);

    PictureParts parts = {.n_scenes = count, .quantity = quantity, .camera = view->camera, .view = *view};
    parts.stage = solution_stage(mesh, view);
    parts.is_signed = field_source_is_signed(&curves[0].source);
    parts.colour_map = colour_map_resolve(view->colour_map, parts.is_signed);
    for (int i = 0; i < count; i++) {
        const Solution *shown = curves[i].source.solution;
        parts.scenes[i] = scene_for(shown->document, curves[i].source, shown->thick, &parts, cache);
        parts.flowing[i] = curves[i].source.own_weight != 0 ? shown : NULL;
        parts.titles[i] = count > 1 || curves[i].source.subtracted || shown->thick ? curves[i].label : NULL;
    }
    Drawable *picture = picture_new(&parts);
    for (int i = 0; i < count; i++)
        lazy_scene_unref(parts.scenes[i]);
    return picture;
}

Drawable *view_of_solution(const Solution *solution, const Solution *other, const View *view,
                           SceneCache *cache)
{
    const Document *document = solution->document;
    const char *method =
        solution->flat->n_flat > 0 ? scheme_title(document->method.scheme) : comparison_title(COMPARE_FEM);
    g_autofree char *own_title = solution->thick
                                     ? g_strdup_printf(_("Solved at the real width β = %s"),
                                                       number_pretty(document->method.beta, 3).text)
                                     : g_strdup(method);
    const char *other_title = comparison_title(view->comparison);
    const bool has_exact = solution->norms.has_errors;
    const bool with_exact = view->comparison == COMPARE_EXACT && compares(view, has_exact);
    const bool with_other =
        other && other->flat->mesh == solution->flat->mesh && compares(view, has_exact) && !with_exact;

    const char *lack = view->field == FIELD_IMBALANCE ? solution_lacks_imbalances(solution) : NULL;
    if (lack)
        return notice_new(lack);

    if (view->show_difference && field_is_of_a_function(view->field) && (with_exact || with_other)) {
        g_autofree char *title = g_strdup_printf("%s − %s", own_title, other_title);
        return draw_curves(
            document->mesh,
            &(GraphCurve){field_of_difference(solution, with_other ? other : NULL, view->field), title}, 1,
            view, cache);
    }
    GraphCurve curves[3];
    int count = 0;
    curves[count++] = (GraphCurve){field_of_solution(solution, view->field), own_title};
    if (view->is_range_locked)
        curves[0].source.is_logarithmic =
            view->field == FIELD_IMBALANCE || field_is_logarithmic(view->field, view->locked_range);
    if (with_other)
        curves[count++] = (GraphCurve){field_of_solution(other, view->field), other_title};
    const bool graph_has_exact = document->mesh->dim == 1 && has_exact &&
                                 (view->field == FIELD_SOLUTION || view->field == FIELD_GRADIENT);
    if (with_exact || graph_has_exact)
        curves[count++] =
            (GraphCurve){field_of_exact(solution, view->field), comparison_title(COMPARE_EXACT)};
    return draw_curves(document->mesh, curves, count, view, cache);
}

Drawable *view_of_basis_function(const Solution *solution, int node, const View *view, SceneCache *cache)
{
    View unlocked = *view;
    unlocked.is_range_locked = unlocked.show_flux = unlocked.show_flows = false;
    const FieldSource source = {
        .solution = solution, .own_weight = 1, .is_basis_function = true, .basis_node = node};
    return draw_curves(solution->flat->mesh, &(GraphCurve){source, _("Basis function")}, 1, &unlocked, cache);
}
