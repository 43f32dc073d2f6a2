#include "mesh/edit/outline_curves.h"

#include "base/error.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

bool outline_check_numbers(const Outline *outline, GError **error)
{
    gint64 n_points = 0;
    for (int s = 0; s < outline->n_shapes; s++)
        for (int i = 0; i < outline->shapes[s].n_points; i++, n_points++)
            if (!point_check_range(outline->shapes[s].points[i], 2, error))
                return false;
    return (outline->n_shapes <= OUTLINE_MAX_SHAPES && n_points <= OUTLINE_MAX_POINTS) ||
           fail(error, ERROR_LIMIT, _("An outline can have up to %d shapes and %d points."),
                OUTLINE_MAX_SHAPES, OUTLINE_MAX_POINTS);
}

OutlineCurves outline_curves_new(const Outline *outline)
{
    int count = 0;
    for (int s = 0; s < outline->n_shapes; s++)
        count += shape_count_curves(&outline->shapes[s]);
    OutlineCurves all = {.curves = g_new(OutlineCurve, count + 1)};
    g_autofree PlaneBox *boxes = g_new(PlaneBox, count + 1);
    PlaneBox bounds = box_around(NULL, 0);
    for (int s = 0; s < outline->n_shapes; s++)
        for (int i = 0; i < shape_count_curves(&outline->shapes[s]); i++, all.count++) {
            all.curves[all.count] = (OutlineCurve){shape_curve(&outline->shapes[s], i), s, i};
            boxes[all.count] = curve_box(&all.curves[all.count].curve);
            bounds = box_union(bounds, boxes[all.count]);
        }
    all.tree = box_tree_new(boxes, count);
    if (count > 0) {
        all.low = vec3(bounds.low[0], bounds.low[1], 0);
        all.extent = fmax(bounds.high[0] - bounds.low[0], bounds.high[1] - bounds.low[1]);
    }
    /* Gmsh merges points at 10⁻⁸ of the size, and makes slivers long before. */
    all.tolerance = 1e-9 * all.extent + round_off_near(&all.low, 1) / 16;
    all.least_gap = 1e-5 * all.extent + round_off_near(&all.low, 1);
    return all;
}

void outline_curves_clear(OutlineCurves *curves)
{
    g_free(curves->curves);
    box_tree_free(curves->tree);
}

static bool collect(int item, void *found)
{
    g_array_append_val(found, item);
    return false;
}

GArray *items_near_curve(const BoxTree *tree, const Curve *curve, double reach)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(int));
    const Simplex core = {curve->is_circle ? 1 : 2, {curve->a, curve->b}};
    reach += curve->is_circle ? vec3_distance(curve->a, curve->b) : 0;
    box_tree_search(tree, &core, &reach, collect, found);
    return found;
}

GArray *outline_curves_near(const OutlineCurves *curves, const Curve *curve, double reach)
{
    return items_near_curve(curves->tree, curve, reach);
}

BoxTree *point_tree_new(const Vec3 *points, int count)
{
    g_autofree PlaneBox *boxes = g_new(PlaneBox, count + 1);
    for (int i = 0; i < count; i++)
        boxes[i] = box_around(&points[i], 1);
    return box_tree_new(boxes, count);
}

Vec3 outline_curves_snap(const OutlineCurves *curves, Vec3 point, double reach)
{
    g_autoptr(GArray) near = outline_curves_near(curves, &(Curve){false, point, point}, reach);
    Vec3 snapped = point;
    for (guint i = 0; i < near->len; i++) {
        const Curve *curve = &curves->curves[g_array_index(near, int, i)].curve;
        if (!curve->is_circle && vec3_distance(point, curve->a) <= reach)
            return curve->a;
        const Vec3 foot = curve_nearest(curve, point);
        if (vec3_distance(point, foot) <= reach)
            snapped = foot;
    }
    return snapped;
}
