/* Climbs to where the second derivatives of u are largest, and measures how they grow there. */
#include "model/check/exact.h"

enum { N_STARTS = 8, N_DIRECTIONS = 720 };

typedef struct {
    const Exact *exact;
    int dim;
    Formula *entries[MAX_DIM][MAX_DIM];
} Hessian;

static Hessian hessian_new(const Exact *exact)
{
    Hessian hessian = {exact, exact->mesh->dim};
    for (int i = 0; i < hessian.dim; i++)
        for (int j = 0; j <= i; j++)
            hessian.entries[i][j] = formula_derivative(exact->slopes[i], j);
    return hessian;
}

static void hessian_clear(Hessian *hessian)
{
    for (int i = 0; i < hessian->dim; i++)
        for (int j = 0; j <= i; j++)
            formula_unref(hessian->entries[i][j]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Hessian, hessian_clear)

/* Frobenius norms, infinite where a derivative is not defined. */
static void hessian_sizes(const Hessian *hessian, const Vec3 *points, int count, double *sizes)
{
    g_autofree double *values = g_new(double, count);
    for (int k = 0; k < count; k++)
        sizes[k] = 0;
    for (int i = 0; i < hessian->dim; i++)
        for (int j = 0; j <= i; j++) {
            formula_evaluate(hessian->entries[i][j], points, count, values);
            for (int k = 0; k < count; k++)
                sizes[k] += (i == j ? 1 : 2) * values[k] * values[k];
        }
    for (int k = 0; k < count; k++)
        sizes[k] = isnan(sizes[k]) ? INFINITY : sqrt(sizes[k]);
}

static double hessian_size(const Hessian *hessian, Vec3 point)
{
    double size = 0;
    hessian_sizes(hessian, &point, 1, &size);
    return size;
}

static bool hessian_has_digits(const Hessian *hessian, Vec3 point)
{
    double round_off = 0;
    for (int i = 0; i < hessian->dim; i++)
        for (int j = 0; j <= i; j++)
            round_off += formula_round_off(hessian->entries[i][j], point);
    return round_off < 0.5 * hessian_size(hessian, point);
}

/* A pattern search in the closed cell: it steps toward a corner while that helps, and else halves the step.
 */
static Vec3 climb(const Hessian *hessian, const Simplex *cell, Vec3 point)
{
    const int most_steps = 300;
    double size = hessian_size(hessian, point), step = 1;
    for (int i = 0; i < most_steps && step > 1e-13 && isfinite(size); i++) {
        Vec3 trials[MAX_CORNERS];
        double sizes[MAX_CORNERS];
        for (int k = 0; k < cell->n_corners; k++)
            trials[k] = vec3_lerp(cell->corners[k], point, 1 - step);
        hessian_sizes(hessian, trials, cell->n_corners, sizes);
        const double before = size;
        for (int k = 0; k < cell->n_corners; k++)
            if (sizes[k] > size) {
                size = sizes[k];
                point = trials[k];
            }
        step = size > before ? fmin(2 * step, 1) : step / 2;
    }
    return point;
}

static bool cell_holds(const Simplex *cell, Vec3 point, double slack)
{
    const SimplexMap map = simplex_map(cell);
    for (int k = 0; k < cell->n_corners; k++)
        if (vec3_dot(map.gradients[k], vec3_sub(point, cell->corners[(k + 1) % cell->n_corners])) <
            -slack * vec3_length(map.gradients[k]))
            return false;
    return true;
}

/* That search crawls toward a point on a facet. Steps along the axes reach it, but may also leave the cell.
 */
static Vec3 polish(const Hessian *hessian, const Simplex *cell, Vec3 start)
{
    const int most_steps = 300, n_trials = 2 * hessian->dim;
    const double diameter = simplex_diameter(cell);
    Vec3 point = start;
    double size = hessian_size(hessian, point), step = diameter / 7;
    for (int i = 0; i < most_steps && step > 1e-13 * diameter && isfinite(size); i++) {
        Vec3 trials[2 * MAX_DIM];
        double sizes[2 * MAX_DIM];
        for (int k = 0; k < n_trials; k++) {
            trials[k] = point;
            trials[k].axis[k / 2] += k % 2 ? step : -step;
        }
        hessian_sizes(hessian, trials, n_trials, sizes);
        const double before = size;
        for (int k = 0; k < n_trials; k++)
            if (isfinite(sizes[k]) && sizes[k] > (1 + 1e-9) * size) {
                size = sizes[k];
                point = trials[k];
            }
        step = size > before ? step : step / 2;
    }
    return cell_holds(cell, point, 1e-9 * diameter) ? point : start;
}

/* A fraction such as 2/3, if the value is that near to one. */
static double as_fraction(double value)
{
    for (int denominator = 1; denominator <= 12; denominator++)
        if (fabs(value - round(value * denominator) / denominator) < 2e-3)
            return round(value * denominator) / denominator + 0.0;
    return value;
}

/* λ, where |D²u| ~ r^(λ−2) along the ray. Round-off gives 2, and so does a narrow smooth peak, which follows
 * no one power. */
static double growth_exponent(const Hessian *hessian, Vec3 point, Vec3 direction)
{
    double decades[3];
    for (int k = 0; k < 3; k++) {
        const double radius = hessian->exact->mesh->extent * pow(10, -4 - k);
        const Vec3 place = vec3_add(point, vec3_scale(direction, radius));
        if (!hessian_has_digits(hessian, place))
            return 2;
        decades[k] = log10(hessian_size(hessian, place));
    }
    const double outer = decades[1] - decades[0], inner = decades[2] - decades[1];
    return fabs(outer - inner) < 0.05 ? as_fraction(2 - inner) : 2;
}

static int largest(const double *values, int count)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        best = values[i] > values[best] ? i : best;
    return best;
}

static Singularity strongest_growth(const Hessian *hessian)
{
    const Exact *exact = hessian->exact;
    g_autofree double *sizes = g_new0(double, exact->n_samples);
    hessian_sizes(hessian, exact->points, exact->n_samples, sizes);
    Singularity strongest = {.exponent = 2};
    for (int start = 0; start < N_STARTS; start++) {
        const int sample = largest(sizes, exact->n_samples);
        const Simplex cell = mesh_cell_simplex(exact->mesh, exact->cells[sample]);
        const Vec3 top = polish(hessian, &cell, climb(hessian, &cell, exact->points[sample]));
        const double exponent =
            growth_exponent(hessian, top, vec3_unit(vec3_sub(simplex_centroid(&cell), top)));
        if (exponent < strongest.exponent)
            strongest = (Singularity){.point = top, .exponent = exponent};
        for (int i = 0; i < exact->n_samples; i++)
            sizes[i] = exact->cells[i] == exact->cells[sample] ? -1 : sizes[i];
    }
    return strongest;
}

/* Around a line in the plane, D²u annuls the tangent, so Σ (D²u)² is singular. Around a point it is not. */
static bool is_point_in_plane(const Hessian *hessian, Vec3 point, double radius)
{
    double xx = 0, xy = 0, yy = 0;
    for (int k = 0; k < 7; k++) {
        const Vec3 place = vec3_add(point, vec3(radius * cos(k + 0.3), radius * sin(k + 0.3), 0));
        const double a = formula_at(hessian->entries[0][0], place),
                     b = formula_at(hessian->entries[1][0], place),
                     c = formula_at(hessian->entries[1][1], place);
        if (isfinite(a + b + c)) {
            xx += a * a + b * b;
            xy += b * (a + c);
            yy += b * b + c * c;
        }
    }
    return xx * yy - xy * xy > 1e-3 * (xx + yy) * (xx + yy);
}

/* The mesh right around a point. */
typedef struct {
    double angle; /* that it fills, seen from above */
    bool is_inside, touches_neumann, touches_dirichlet;
} Surroundings;

static Surroundings surroundings_of(const Exact *exact, Vec3 point, double radius)
{
    const Mesh *mesh = exact->mesh;
    bool is_filled[2][N_DIRECTIONS] = {{false}}; /* a little below and above the point */
    Surroundings around = {.is_inside = true};
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        if (vec3_distance(simplex.corners[0], point) > 2 * mesh->h || !cell_holds(&simplex, point, radius))
            continue;
        for (int k = 0; k <= mesh->dim; k++) {
            const int facet = mesh_cell_facets(mesh, cell)[k];
            const Vec3 offset = vec3_sub(point, mesh->points[mesh->facets[facet].vertices[0]]);
            if (placement_is_boundary(exact->data->placement, mesh, facet) &&
                fabs(vec3_dot(offset, mesh_facet_normal(mesh, facet))) < radius)
                *(facet_kind_is_natural(placement_facet_kind(exact->data->placement, mesh, facet))
                      ? &around.touches_neumann
                      : &around.touches_dirichlet) = true;
        }
        for (int i = 0; i < 2 * N_DIRECTIONS; i++) {
            const int above = i / N_DIRECTIONS, turn = i % N_DIRECTIONS;
            const double angle = 2 * G_PI * (turn + 0.5) / N_DIRECTIONS;
            const Vec3 offset = vec3(cos(angle), sin(angle), above ? 0.37 : -0.37);
            is_filled[above][turn] |= cell_holds(&simplex, vec3_add(point, vec3_scale(offset, radius)), 0);
        }
    }
    for (int turn = 0; turn < N_DIRECTIONS; turn++) {
        around.angle += (is_filled[0][turn] || is_filled[1][turn]) * 2 * G_PI / N_DIRECTIONS;
        around.is_inside = around.is_inside && is_filled[0][turn] && is_filled[1][turn];
    }
    return around;
}

/* With r^λ at a corner of angle ω, the H¹ order is λ. Duality adds min(1, π/ω) to it in L² (Grisvard). */
Singularity exact_find_singularity(const Exact *exact)
{
    g_auto(Hessian) hessian = hessian_new(exact);
    Singularity singularity = strongest_growth(&hessian);
    const double exponent = singularity.exponent, radius = 1e-7 * exact->mesh->extent;
    const bool is_plane = hessian.dim == 2 || (hessian.dim == 3 && !formula_uses_axis(exact->u, 2));
    const double in_h2_anyway = 1.5, bounded = 1.95;
    if (exponent > bounded)
        return (Singularity){0};
    const bool is_corner = is_plane && is_point_in_plane(&hessian, singularity.point, radius);
    const Surroundings around = surroundings_of(exact, singularity.point, radius);
    /* A line along z ends on the boundary, and is inside all the same. */
    const bool is_inside = is_corner ? around.angle > 2 * G_PI - 1e-6 : around.is_inside;
    if (is_corner && exponent >= 1 && !is_inside)
        return (Singularity){0};
    /* Then only the loads are off, which costs order along a line of free nodes. */
    singularity.is_in_h2 = exponent > in_h2_anyway;
    if (singularity.is_in_h2 && (is_corner || !(is_inside || around.touches_neumann)))
        return (Singularity){0};

    /* log r in the plane, 1/r in space */
    const double infinite_energy = hessian.dim == 3 && !is_plane ? -0.45 : 0.05;
    singularity.is_found = true;
    singularity.is_point_source = (is_inside || !around.touches_dirichlet) && exponent < infinite_energy;
    singularity.orders = (Orders){NAN, NAN};
    /* Inside, f is singular too, and its quadrature sets the order. */
    if (is_corner && !is_inside && exponent > 0 && !around.touches_neumann &&
        cell_data_contrast(exact->data) == 1) {
        const double gain = fmin(1, as_fraction(G_PI / around.angle));
        singularity.orders = (Orders){exponent + gain, exponent};
    }
    return singularity;
}
