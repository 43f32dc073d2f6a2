#include "base/error.h"
#include "mesh/edit/arrangement.h"
#include "mesh/edit/plane.h"
#include "mesh/mesh.h"

#include <glib/gi18n.h>

typedef struct {
    const Outline *outline;
    const OutlineCurves *curves;
    int open_shape; /* a polygon whose last side is not drawn yet, or NONE */
    double gap;
} Check;

/* The signed area will not do: that of a figure of eight is zero too. */
static bool has_area(const Shape *shape, double gap)
{
    const Vec3 *p = shape->points;
    if (shape->n_points < (shape->kind == SHAPE_POLYGON ? 3 : 2))
        return false;
    if (shape->kind == SHAPE_CIRCLE)
        return vec3_distance(p[0], p[1]) > gap;
    if (shape->kind == SHAPE_RECTANGLE)
        return fmin(fabs(p[1].x - p[0].x), fabs(p[1].y - p[0].y)) > gap;
    int far = 0;
    for (int i = 1; i < shape->n_points; i++)
        far = vec3_distance(p[0], p[i]) > vec3_distance(p[0], p[far]) ? i : far;
    for (int i = 1; i < shape->n_points; i++)
        if (fabs(simplex_thickness(&(Simplex){3, {p[0], p[far], p[i]}})) > gap)
            return true;
    return false;
}

/* The first point of an open polygon is a side without length, so that it is checked too. */
static bool is_drawn(const Check *check, const OutlineCurve *curve)
{
    return curve->shape != check->open_shape || curve->place == 0 ||
           curve->place < check->outline->shapes[curve->shape].n_points - 1;
}

/* For first before second. Neighbours share a corner, and touch only if one folds back onto the other. */
static double clearance(const Check *check, const OutlineCurve *first, const OutlineCurve *second)
{
    const int last = shape_count_curves(&check->outline->shapes[first->shape]) - 1;
    const bool wraps = first->place == 0 && second->place == last;
    if (second->place != first->place + 1 && !wraps)
        return curve_distance(&first->curve, &second->curve);
    const Curve *in = wraps ? &second->curve : &first->curve, *out = wraps ? &first->curve : &second->curve;
    return fmin(segment_distance(in->a, in->b, out->b), segment_distance(out->a, out->b, in->a));
}

static bool check_curve(const Check *check, int place, GError **error)
{
    const OutlineCurve *curves = check->curves->curves, *first = &curves[place];
    if (check->outline->shapes[first->shape].n_points > 1 &&
        vec3_distance(first->curve.a, first->curve.b) <= check->gap)
        return fail(error, ERROR_MESH, _("Two vertices would be in the same place."));
    g_autoptr(GArray) near = outline_curves_near(check->curves, &first->curve, check->gap);
    for (guint i = 0; i < near->len; i++) {
        const OutlineCurve *second = &curves[g_array_index(near, int, i)];
        if (second > first && second->shape == first->shape && is_drawn(check, second) &&
            clearance(check, first, second) <= check->gap)
            return fail(error, ERROR_MESH, _("The outline would cross or touch itself."));
    }
    return true;
}

/* Each shape by itself. */
static bool check_with_open_shape(const Outline *outline, int open_shape, GError **error)
{
    if (!outline_check_numbers(outline, error))
        return false;
    g_auto(OutlineCurves) curves = outline_curves_new(outline);
    const Check check = {outline, &curves, open_shape, curves.least_gap};
    for (int s = 0; s < outline->n_shapes; s++)
        if (s != open_shape && !has_area(&outline->shapes[s], check.gap))
            return fail(error, ERROR_MESH, _("The shape would have no area."));
    for (int i = 0; i < curves.count; i++)
        if (is_drawn(&check, &curves.curves[i]) && !check_curve(&check, i, error))
            return false;
    return true;
}

bool outline_check(const Outline *outline, GError **error)
{
    if (!check_with_open_shape(outline, NONE, error))
        return false;
    g_autoptr(Arrangement) arrangement = arrangement_new(outline, error);
    return arrangement != NULL;
}

bool outline_check_path(const Outline *outline, const Vec3 *path, int count, bool is_closed, GError **error)
{
    const Shape polygon = {SHAPE_POLYGON, count, (Vec3 *)path, ROLE_MATERIAL};
    g_autoptr(Outline) with_path = outline_with_shape(outline ? outline : &(Outline){0}, &polygon);
    return is_closed ? outline_check(with_path, error)
                     : check_with_open_shape(with_path, with_path->n_shapes - 1, error);
}
