/* Finds the surfaces on which u or α changes its branch, by bisection between samples, and looks at both
 * sides. */
#include "model/check/exact.h"

#include <float.h>

enum { MOST_CROSSINGS = 100, BISECTIONS = 52 };

/* From a sample to a facet of its cell. */
typedef struct {
    Vec3 from, to;
} Segment;

/* The limits from the two sides of a surface. */
typedef struct {
    double value[2], flux[2];                /* u and α ∂ₙu */
    double flux_size;                        /* the lesser |α grad u| */
    double kink;                             /* |[grad u]|, as a share of |grad u| */
    bool value_has_digits, slope_has_digits; /* the difference between the sides is not mere round-off */
} Sides;

static bool is_clear_of(double round_off, double difference, double scale)
{
    return round_off < 0.01 * fmax(difference, EXACT_TOLERANCE * scale);
}

static Sides sides_at(const Exact *exact, Vec3 point, Vec3 normal, double distance)
{
    Sides sides = {.flux_size = INFINITY};
    Vec3 gradients[2];
    double value_round_off = 0, slope_round_off = 0;
    for (int side = 0; side < 2; side++) {
        const Vec3 place = vec3_add(point, vec3_scale(normal, side == 0 ? -distance : distance));
        const double alpha = formula_at(exact->alpha, place);
        gradients[side] = exact_gradient(exact, place);
        sides.value[side] = formula_at(exact->u, place);
        sides.flux[side] = alpha * vec3_dot(gradients[side], normal);
        sides.flux_size = fmin(sides.flux_size, alpha * vec3_length(gradients[side]));
        value_round_off += formula_round_off(exact->u, place);
        for (int axis = 0; axis < exact->mesh->dim; axis++)
            slope_round_off += formula_round_off(exact->slopes[axis], place);
    }
    const double bend = vec3_distance(gradients[0], gradients[1]),
                 slope = vec3_length(gradients[0]) + vec3_length(gradients[1]) +
                         exact->variation / exact->mesh->extent;
    sides.kink = bend / slope;
    sides.value_has_digits =
        is_clear_of(value_round_off, fabs(sides.value[1] - sides.value[0]), exact->variation);
    sides.slope_has_digits = is_clear_of(slope_round_off, bend, slope);
    return sides;
}

/* A true jump does not shrink as the two sides come closer, as that of |x|^0.2 does. */
static bool is_jump(double near, double far, double tolerance)
{
    return fabs(near) > tolerance && fabs(near) > 0.9 * fabs(far);
}

static double source_step(const Exact *exact, Vec3 point, Vec3 offset)
{
    return formula_at(exact->source, vec3_add(point, offset)) -
           formula_at(exact->source, vec3_sub(point, offset));
}

/* Second derivatives lose their digits sooner, so f is read farther off, and the two steps must agree. */
static bool source_jumps(const Exact *exact, Vec3 point, Vec3 normal, double size)
{
    const double near = source_step(exact, point, vec3_scale(normal, 1e-4 * size)),
                 far = source_step(exact, point, vec3_scale(normal, 1e-3 * size));
    return fabs(near) > EXACT_TOLERANCE * exact->mean_flux / exact->mesh->extent &&
           fabs(near - far) < 0.1 * fabs(far);
}

static void look_across(const Exact *exact, Vec3 point, Vec3 normal, double size, bool is_on_facet,
                        Jumps *jumps)
{
    /* Too near, (1 − cos x)/x² has lost its digits, and what is left looks like a pole. */
    const double farthest = 0.1 * size;
    double distance = 1e-8 * size + 64 * DBL_EPSILON * vec3_length(point);
    Sides near = sides_at(exact, point, normal, distance);
    while (!(near.value_has_digits && near.slope_has_digits) && 4 * distance < farthest) {
        distance *= 4;
        near = sides_at(exact, point, normal, distance);
    }
    const Sides far = sides_at(exact, point, normal, fmax(4 * distance, fmin(1000 * distance, farthest)));
    const double flux_scale =
        near.flux_size + fabs(near.flux[0]) + fabs(near.flux[1]) + EXACT_TOLERANCE * exact->mean_flux;
    if (near.value_has_digits && is_jump(near.value[1] - near.value[0], far.value[1] - far.value[0],
                                         EXACT_TOLERANCE * exact->variation))
        mismatch_keep_worst(&jumps->value, point, near.value[0], near.value[1]);
    if (!near.slope_has_digits)
        return;
    if (is_jump(near.flux[1] - near.flux[0], far.flux[1] - far.flux[0], EXACT_TOLERANCE * flux_scale))
        mismatch_keep_worst(&jumps->flux, point, near.flux[0], near.flux[1]);
    if (!is_on_facet && is_jump(near.kink, far.kink, EXACT_TOLERANCE)) {
        jumps->kinks_in_cells = true;
        jumps->kink = point;
    }
    if (!is_on_facet && source_jumps(exact, point, normal, size)) {
        jumps->source_jumps_in_cells = true;
        jumps->source_jump = point;
    }
}

static void cross(const Exact *exact, const Formula *level, Formula *const *slopes, Segment segment,
                  Jumps *jumps)
{
    const bool starts_positive = formula_at(level, segment.from) > 0;
    Range part = {0, 1};
    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (part.low + part.high) / 2;
        if ((formula_at(level, vec3_lerp(segment.from, segment.to, middle)) > 0) == starts_positive)
            part.low = middle;
        else
            part.high = middle;
    }
    const Vec3 point = vec3_lerp(segment.from, segment.to, part.high);
    Vec3 normal = vec3(0, 0, 0);
    for (int axis = 0; axis < exact->mesh->dim; axis++)
        normal.axis[axis] = formula_at(slopes[axis], point);
    if (!isnormal(vec3_length(normal)))
        normal = vec3_sub(segment.to, segment.from);
    const double at_the_facet = 1 - 1e-6;
    look_across(exact, point, vec3_unit(normal), vec3_distance(segment.from, segment.to),
                part.high > at_the_facet, jumps);
}

/* [n_samples][dim + 1] a point on each facet of the sample's cell; on the boundary, a little short of it. */
static Vec3 *facet_points(const Exact *exact)
{
    const Mesh *mesh = exact->mesh;
    const int n_facets = mesh->dim + 1;
    const double short_of_boundary = 0.999;
    Vec3 *points = g_new(Vec3, exact->n_samples * n_facets);
    for (int i = 0; i < exact->n_samples * n_facets; i++) {
        const int sample = i / n_facets, facet = mesh_cell_facets(mesh, exact->cells[sample])[i % n_facets];
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        points[i] = irregular_point(&simplex, i);
        if (mesh_facet_is_boundary(mesh, facet))
            points[i] = vec3_lerp(exact->points[sample], points[i], short_of_boundary);
    }
    return points;
}

static void follow_switch(const Exact *exact, const Formula *level, const Vec3 *ends, Jumps *jumps)
{
    const int dim = exact->mesh->dim, n_ends = exact->n_samples * (dim + 1);
    g_autofree double *at_samples = g_new(double, exact->n_samples);
    g_autofree double *at_ends = g_new(double, n_ends);
    formula_evaluate(level, exact->points, exact->n_samples, at_samples);
    formula_evaluate(level, ends, n_ends, at_ends);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Segment));
    for (int i = 0; i < n_ends; i++)
        if ((at_samples[i / (dim + 1)] > 0) != (at_ends[i] > 0))
            g_array_append_vals(crossings, &(Segment){exact->points[i / (dim + 1)], ends[i]}, 1);

    Formula *slopes[MAX_DIM] = {NULL};
    for (int axis = 0; axis < dim; axis++)
        slopes[axis] = formula_derivative(level, axis);
    for (guint i = 0; i < crossings->len; i += 1 + crossings->len / MOST_CROSSINGS)
        cross(exact, level, slopes, g_array_index(crossings, Segment, i), jumps);
    for (int axis = 0; axis < dim; axis++)
        formula_unref(slopes[axis]);
}

Jumps exact_find_jumps(const Exact *exact)
{
    g_autoptr(GPtrArray) switches = formula_switches(exact->u, exact->mesh->dim);
    g_ptr_array_extend_and_steal(switches, formula_switches(exact->alpha, exact->mesh->dim));
    g_autofree Vec3 *ends = switches->len > 0 ? facet_points(exact) : NULL;
    Jumps jumps = {0};
    for (guint i = 0; i < switches->len; i++)
        follow_switch(exact, switches->pdata[i], ends, &jumps);
    return jumps;
}
