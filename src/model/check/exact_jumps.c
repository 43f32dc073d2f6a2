/* Finds the surfaces on which u or α changes its branch, by bisection between samples, and looks at both
 * sides. Facets between materials and contacts are such surfaces too. */
#include "model/check/exact.h"

#include <float.h>

enum { MOST_CROSSINGS = 100, BISECTIONS = 52 };

/* From a sample to a facet of its cell, or across an interface from one cell to the other. */
typedef struct {
    Vec3 from, to;
    int cells[2];
    int interface;    /* the facet, or NONE */
    bool is_as_posed; /* α is that of the regions' formulas, which the cells may not follow */
} Segment;

/* The limits from the two sides of a surface. */
typedef struct {
    double value[2], flux[2]; /* u and α ∂ₙu */
    double flux_size;         /* the lesser |α grad u| */
    double alpha[2];
    double kink;                             /* |[grad u]|, as a share of |grad u| */
    bool value_has_digits, slope_has_digits; /* the difference between the sides is not mere round-off */
} Sides;

static bool is_clear_of(double round_off, double difference, double scale)
{
    return round_off < 0.01 * fmax(difference, EXACT_TOLERANCE * scale);
}

static Sides sides_at(const Exact *exact, const Segment *segment, Vec3 point, Vec3 normal, double distance)
{
    Sides sides = {.flux_size = INFINITY};
    Vec3 gradients[2];
    double value_round_off = 0, slope_round_off = 0;
    for (int side = 0; side < 2; side++) {
        const Vec3 place = vec3_add(point, vec3_scale(normal, side == 0 ? -distance : distance));
        const double alpha =
            (segment->is_as_posed ? exact_alpha_as_posed : exact_alpha)(exact, segment->cells[side], place);
        sides.alpha[side] = alpha;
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

static double source_step(const Formula *source, Vec3 point, Vec3 offset)
{
    return formula_at(source, vec3_add(point, offset)) - formula_at(source, vec3_sub(point, offset));
}

/* Second derivatives lose their digits sooner, so f is read farther off, and the two steps must agree. */
static bool source_jumps(const Exact *exact, int cell, Vec3 point, Vec3 normal, double size)
{
    const Formula *source = cell_data_coefficients(exact->data, cell)->of_exact;
    const double near = source_step(source, point, vec3_scale(normal, 1e-4 * size)),
                 far = source_step(source, point, vec3_scale(normal, 1e-3 * size));
    return fabs(near) > EXACT_TOLERANCE * exact->mean_flux / exact->mesh->extent &&
           fabs(near - far) < 0.1 * fabs(far);
}

/* Through a contact the whole flux is continuous, so downstream the diffusion also takes b·n [u]. */
static void take_off_convection(const Exact *exact, Vec3 point, Vec3 normal, Sides *sides)
{
    const double across = vec3_dot(velocity_at(&exact->problem->velocity, point), normal);
    sides->flux[across > 0] -= fabs(across) * (sides->value[1] - sides->value[0]);
}

static void check_contact(const Exact *exact, int facet, Vec3 point, const Sides *sides, double flux_scale,
                          Jumps *jumps)
{
    const int entry = placement_facet_entry(exact->data->placement, facet);
    const double conductance =
        formula_at(problem_datum(exact->problem, entry, PROBLEM_CONDUCTANCE).formula, point);
    const double across = conductance * (sides->value[1] - sides->value[0]);
    if (fabs(sides->flux[0] - across) > EXACT_TOLERANCE * (flux_scale + conductance * exact->variation))
        mismatch_keep_worst(&jumps->contact, point, sides->flux[0], across);
}

/* Without diffusion, u may jump across a streamline. */
static void note_value_jump(const Exact *exact, const int *cells, Vec3 point, Vec3 normal, const Sides *sides,
                            Jumps *jumps)
{
    const Vec3 velocity = velocity_at(&exact->problem->velocity, point);
    if (exact_alpha(exact, cells[0], point) != 0 || exact_alpha(exact, cells[1], point) != 0 ||
        fabs(vec3_dot(velocity, normal)) > EXACT_TOLERANCE * vec3_length(velocity)) {
        mismatch_keep_worst(&jumps->value, point, sides->value[0], sides->value[1]);
        return;
    }
    jumps->is_step_carried = true;
    jumps->step = point;
}

/* The normal points along the segment. */
static void look_across(const Exact *exact, const Segment *segment, Vec3 point, Vec3 normal, bool is_on_facet,
                        Jumps *jumps)
{
    const double size = vec3_distance(segment->from, segment->to);
    /* Too near, (1 − cos x)/x² has lost its digits, and what is left looks like a pole. */
    const double farthest = 0.1 * size;
    double distance = 1e-8 * size + 64 * DBL_EPSILON * vec3_length(point);
    Sides near = sides_at(exact, segment, point, normal, distance);
    while (!(near.value_has_digits && near.slope_has_digits) && 4 * distance < farthest) {
        distance *= 4;
        near = sides_at(exact, segment, point, normal, distance);
    }
    Sides far = sides_at(exact, segment, point, normal, fmax(4 * distance, fmin(1000 * distance, farthest)));
    const bool is_contact =
        segment->interface != NONE && placement_is_contact(exact->data->placement, segment->interface);
    if (is_contact) {
        take_off_convection(exact, point, normal, &near);
        take_off_convection(exact, point, normal, &far);
    }
    const double flux_scale =
        near.flux_size + fabs(near.flux[0]) + fabs(near.flux[1]) + EXACT_TOLERANCE * exact->mean_flux;
    if (is_contact)
        check_contact(exact, segment->interface, point, &near, flux_scale, jumps);
    else if (near.value_has_digits && is_jump(near.value[1] - near.value[0], far.value[1] - far.value[0],
                                              EXACT_TOLERANCE * exact->variation))
        note_value_jump(exact, segment->cells, point, normal, &near, jumps);
    if (!near.slope_has_digits)
        return;
    jumps->alpha_jumps |= fabs(near.alpha[1] - near.alpha[0]) > EXACT_TOLERANCE * near.alpha[0];
    if (is_jump(near.flux[1] - near.flux[0], far.flux[1] - far.flux[0], EXACT_TOLERANCE * flux_scale))
        mismatch_keep_worst(&jumps->flux, point, near.flux[0], near.flux[1]);
    if (!is_on_facet && is_jump(near.kink, far.kink, EXACT_TOLERANCE)) {
        jumps->kinks_in_cells = true;
        jumps->kink = point;
    }
    if (!is_on_facet && source_jumps(exact, segment->cells[0], point, normal, size)) {
        jumps->source_jumps_in_cells = true;
        jumps->source_jump = point;
    }
}

static void cross(const Exact *exact, const Formula *level, Segment segment, Jumps *jumps)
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
    for (int axis = 0; axis < exact->mesh->dim; axis++) {
        g_autoptr(Formula) slope = formula_derivative(level, axis);
        normal.axis[axis] = formula_at(slope, point);
    }
    if (!isnormal(vec3_length(normal)))
        normal = vec3_sub(segment.to, segment.from);
    const double at_the_facet = 1 - 1e-6;
    if (segment.interface != NONE && vec3_dot(normal, vec3_sub(segment.to, segment.from)) < 0)
        normal = vec3_scale(normal, -1);
    look_across(exact, &segment, point, vec3_unit(normal),
                segment.interface != NONE || part.high > at_the_facet, jumps);
}

static bool is_interface(const Exact *exact, int facet)
{
    const int *cells = exact->mesh->facets[facet].cells;
    return cells[1] != NONE && (placement_is_contact(exact->data->placement, facet) ||
                                cell_data_coefficients(exact->data, cells[0])->diffusion.formula !=
                                    cell_data_coefficients(exact->data, cells[1])->diffusion.formula);
}

static bool lies_at_interface(const Exact *exact, int cell)
{
    for (int k = 0; k <= exact->mesh->dim; k++)
        if (is_interface(exact, mesh_cell_facets(exact->mesh, cell)[k]))
            return true;
    return false;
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
    for (int i = 0; i < n_ends; i++) {
        const int sample = i / (dim + 1), cell = exact->cells[sample];
        if ((at_samples[sample] > 0) != (at_ends[i] > 0) && !lies_at_interface(exact, cell))
            g_array_append_vals(crossings,
                                &(Segment){exact->points[sample], ends[i], {cell, cell}, NONE, true}, 1);
    }

    for (guint i = 0; i < crossings->len; i += 1 + crossings->len / MOST_CROSSINGS)
        cross(exact, level, g_array_index(crossings, Segment, i), jumps);
}

/* The facets of a curved interface are chords, so where u changes its branch near one, that is the place to
 * look. */
static void cross_interface(const Exact *exact, const GPtrArray *switches, int facet, Jumps *jumps)
{
    const Mesh *mesh = exact->mesh;
    const int *cells = mesh->facets[facet].cells;
    const Simplex simplex = mesh_facet_simplex(mesh, facet);
    const Vec3 point = irregular_point(&simplex, facet), normal = mesh_facet_normal(mesh, facet);
    Segment segment = {.cells = {cells[0], cells[1]}, facet};
    segment.from = vec3_add(
        point, vec3_scale(normal, vec3_dot(normal, vec3_sub(mesh_cell_centroid(mesh, cells[0]), point))));
    segment.to = vec3_add(
        point, vec3_scale(normal, vec3_dot(normal, vec3_sub(mesh_cell_centroid(mesh, cells[1]), point))));
    for (guint i = 0; i < switches->len; i++)
        if ((formula_at(switches->pdata[i], segment.from) > 0) !=
            (formula_at(switches->pdata[i], segment.to) > 0)) {
            cross(exact, switches->pdata[i], segment, jumps);
            return;
        }
    look_across(exact, &segment, point, normal, true, jumps);
}

/* Where the cells do not follow a region's formula, u may be right on the surface that the formula draws. */
static bool flux_holds_as_posed(const Exact *exact, int facet)
{
    const int *cells = exact->mesh->facets[facet].cells;
    const Segment segment = {mesh_cell_centroid(exact->mesh, cells[0]),
                             mesh_cell_centroid(exact->mesh, cells[1]),
                             {cells[0], cells[1]},
                             facet,
                             true};
    for (int side = 0; side < 2; side++) {
        const int region =
            exact->data->placement->materials[placement_material(exact->data->placement, cells[side])]
                .diffusion;
        const Formula *where = problem_given(exact->problem, (FormulaOrigin){region, PROBLEM_WHERE});
        g_autoptr(GPtrArray) switches = where ? formula_switches(where, exact->mesh->dim) : NULL;
        for (guint i = 0; switches && i < switches->len; i++) {
            const Formula *level = switches->pdata[i];
            if ((formula_at(level, segment.from) > 0) == (formula_at(level, segment.to) > 0))
                continue;
            Jumps there = {0};
            cross(exact, level, segment, &there);
            if (there.alpha_jumps && !there.flux.is_found)
                return true;
        }
    }
    return false;
}

static void check_interface(const Exact *exact, const GPtrArray *switches, int facet, Jumps *jumps)
{
    const Mismatch before = jumps->flux;
    jumps->flux = (Mismatch){0};
    cross_interface(exact, switches, facet, jumps);
    const Mismatch here = jumps->flux;
    jumps->flux = before;
    if (!here.is_found)
        return;
    if (flux_holds_as_posed(exact, facet)) {
        jumps->kinks_in_cells = true;
        jumps->kink = here.point;
    } else {
        mismatch_keep_worst(&jumps->flux, here.point, here.wanted, here.given);
    }
}

static void follow_interfaces(const Exact *exact, const GPtrArray *switches, Jumps *jumps)
{
    g_autoptr(GArray) facets = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; exact->problem->n_entries > 0 && facet < exact->mesh->n_facets; facet++)
        if (is_interface(exact, facet))
            g_array_append_val(facets, facet);
    for (guint i = 0; i < facets->len; i += 1 + facets->len / (4 * MOST_CROSSINGS))
        check_interface(exact, switches, g_array_index(facets, int, i), jumps);
}

Jumps exact_find_jumps(const Exact *exact)
{
    g_autoptr(GPtrArray) switches = formula_switches(exact->u, exact->mesh->dim);
    Jumps jumps = {0};
    follow_interfaces(exact, switches, &jumps);
    for (int entry = NONE; entry < exact->problem->n_entries && switches->len < 2 * FORMULA_MAX_SWITCHES;
         entry++) {
        const Formula *alpha = problem_given(exact->problem, (FormulaOrigin){entry, PROBLEM_DIFFUSION});
        if (alpha)
            g_ptr_array_extend_and_steal(switches, formula_switches(alpha, exact->mesh->dim));
    }
    g_autofree Vec3 *ends = switches->len > 0 ? facet_points(exact) : NULL;
    for (guint i = 0; i < switches->len; i++)
        follow_switch(exact, switches->pdata[i], ends, &jumps);
    return jumps;
}
