#include "model/check/exact.h"

#include "model/check/in_force.h"

enum { FEWEST_SAMPLES = 2000, MOST_SAMPLES = 30000 };

/* Weyl's sequences, which fill [0, 1) evenly and never repeat. */
static double irregular(int n, int sequence)
{
    static const double primes[MAX_CORNERS + 1] = {2, 3, 5, 7, 11};
    return fmod((n + 1) * sqrt(primes[sequence]), 1);
}

Vec3 irregular_point(const Simplex *simplex, int n)
{
    const double margin = 0.02;
    double barycentric[MAX_CORNERS] = {0}, sum = 0;
    for (int k = 0; k < simplex->n_corners; k++)
        sum += barycentric[k] = margin - log(1 - irregular(n, k));
    for (int k = 0; k < simplex->n_corners; k++)
        barycentric[k] /= sum;
    return simplex_point(simplex, barycentric);
}

/* On a large mesh cells are skipped at uneven steps, lest whole columns of a grid be missed. */
static void place_samples(Exact *exact)
{
    const int n_cells = exact->mesh->n_cells;
    const int count = exact->n_samples = CLAMP(n_cells, FEWEST_SAMPLES, MOST_SAMPLES);
    exact->cells = g_new(int, count);
    exact->points = g_new(Vec3, count);
    for (int i = 0; i < count; i++) {
        exact->cells[i] = (int)((i + irregular(i, MAX_CORNERS)) * n_cells / count);
        const Simplex simplex = mesh_cell_simplex(exact->mesh, exact->cells[i]);
        exact->points[i] = irregular_point(&simplex, i);
    }
}

void exact_sample(const Exact *exact, const Formula *const *formulas, double *values)
{
    const Placement *placement = exact->data->placement;
    for (int begin = 0, end = 0; begin < exact->n_samples; begin = end) {
        const int material = placement_material(placement, exact->cells[begin]);
        for (; end < exact->n_samples && placement_material(placement, exact->cells[end]) == material; end++)
            values[end] = NAN;
        if (formulas[material])
            formula_evaluate(formulas[material], exact->points + begin, end - begin, values + begin);
    }
}

static void measure_scales(Exact *exact)
{
    const int count = exact->n_samples;
    g_autofree double *values = g_new(double, count);
    g_autofree double *sizes = g_new0(double, count);
    formula_evaluate(exact->u, exact->points, count, values);
    Range range = RANGE_EMPTY;
    for (int i = 0; i < count; i++)
        if (isfinite(values[i]))
            range_include(&range, values[i]);
    const double above_round_off = 1e-6;
    exact->variation = range_width(range) + above_round_off * fmax(fabs(range.low), fabs(range.high));

    for (int axis = 0; axis < exact->mesh->dim; axis++) {
        formula_evaluate(exact->slopes[axis], exact->points, count, values);
        for (int i = 0; i < count; i++)
            sizes[i] += values[i] * values[i];
    }
    g_autofree const Formula **alphas = g_new0(const Formula *, exact->data->placement->n_materials);
    for (int material = 0; material < exact->data->placement->n_materials; material++)
        alphas[material] = material_datum(exact->data, material, PROBLEM_DIFFUSION).formula;
    exact_sample(exact, alphas, values);
    for (int i = 0; i < count; i++)
        sizes[i] = values[i] * (sqrt(sizes[i]) + above_round_off * exact->variation / exact->mesh->extent);
    exact->mean_flux = exact_mean(exact, sizes);
}

Exact exact_new(const CellData *data)
{
    const int dim = data->mesh->dim;
    Exact exact = {data->mesh, data->problem, data, data->problem->given[PROBLEM_EXACT]};
    for (int axis = 0; axis < dim; axis++)
        exact.slopes[axis] = formula_derivative(exact.u, axis);
    place_samples(&exact);
    measure_scales(&exact);
    return exact;
}

void exact_clear(Exact *exact)
{
    for (int axis = 0; axis < MAX_DIM; axis++)
        formula_unref(exact->slopes[axis]);
    g_free(exact->cells);
    g_free(exact->points);
}

Vec3 exact_gradient(const Exact *exact, Vec3 point)
{
    Vec3 gradient = vec3(0, 0, 0);
    for (int axis = 0; axis < exact->mesh->dim; axis++)
        gradient.axis[axis] = formula_at(exact->slopes[axis], point);
    return gradient;
}

double exact_alpha(const Exact *exact, int cell, Vec3 point)
{
    return formula_at(cell_data_coefficients(exact->data, cell)->diffusion.formula, point);
}

Vec3 exact_flux(const Exact *exact, int cell, Vec3 point)
{
    return vec3_scale(exact_gradient(exact, point), exact_alpha(exact, cell, point));
}

double exact_mean(const Exact *exact, const double *values)
{
    double sum = 0, weights = 0;
    for (int i = 0; i < exact->n_samples; i++) {
        const Simplex simplex = mesh_cell_simplex(exact->mesh, exact->cells[i]);
        const double weight = isfinite(values[i]) ? simplex_measure(&simplex) : 0;
        sum += weight > 0 ? weight * values[i] : 0;
        weights += weight;
    }
    return weights > 0 ? sum / weights : 0;
}

double exact_alpha_as_posed(const Exact *exact, int cell, Vec3 point)
{
    const Placement *placement = exact->data->placement;
    const int own = placement->materials[placement_material(placement, cell)].diffusion;
    int region = exact->problem->n_entries - 1;
    for (; region > NONE; region--) {
        Formula *const *given = exact->problem->entries[region]->given;
        if (given[PROBLEM_DIFFUSION] &&
            (given[PROBLEM_WHERE] ? formula_at(given[PROBLEM_WHERE], point) != 0 : region == own))
            break;
    }
    return formula_at(problem_datum(exact->problem, region, PROBLEM_DIFFUSION).formula, point);
}

bool exact_is_astray(const Exact *exact, int cell, Vec3 point)
{
    const Vec3 centroid = mesh_cell_centroid(exact->mesh, cell);
    for (int i = 0; i < exact->problem->n_entries; i++) {
        const Entry *entry = exact->problem->entries[i];
        const Formula *where = entry->kind == ENTRY_REGION ? entry->given[PROBLEM_WHERE] : NULL;
        if (where && (formula_at(where, point) != 0) != (formula_at(where, centroid) != 0))
            return true;
    }
    return false;
}
