#include "fem/cell_data.h"

#include "base/number.h"
#include "base/parallel.h"
#include "fem/quadrature.h"

#include <glib/gi18n.h>

enum { BLOCK_CELLS = 64, BLOCK_POINTS = BLOCK_CELLS * QUADRATURE_MAX_POINTS, CHUNK_CELLS = 16 * BLOCK_CELLS };

/* What a chunk of cells has found, apart from its entries in the arrays. */
typedef struct {
    double l2_remainder, h1_remainder;
    bool has_negative_reaction;
    GError *error;
} Findings;

/* Formulas are evaluated on a block of cells of one material at a time. */
typedef struct {
    CellData *data;
    Findings *findings;
    Quadrature rule;
    int n_cells;
    int cells[BLOCK_CELLS];
    double measures[BLOCK_CELLS];
    Vec3 points[BLOCK_POINTS];   /* [n_cells][rule.n_points] */
    double values[BLOCK_POINTS]; /* the same: the formula sampled last */
} Block;

static void cell_data_clear(CellData *data)
{
    mesh_unref(data->mesh);
    problem_unref(data->problem);
    placement_unref(data->placement);
    g_array_unref(data->coefficients);
    g_free(data->reaction);
    g_free(data->velocity);
    g_free(data->normals);
    g_free(data->alpha);
    g_free(data->load);
    g_free(data->projection);
    g_free(data->mean_gradient);
}

DEFINE_SHARED(CellData, cell_data)

/* Takes the next cells of `pending` that have the material of its first one. Returns how many are left. */
static int fill_block(Block *block, int *pending, int n_pending)
{
    const CellData *data = block->data;
    const int material = placement_material(data->placement, pending[0]);
    int n_left = 0;
    block->n_cells = 0;
    for (int i = 0; i < n_pending; i++)
        if (block->n_cells < BLOCK_CELLS && placement_material(data->placement, pending[i]) == material)
            block->cells[block->n_cells++] = pending[i];
        else
            pending[n_left++] = pending[i];
    for (int c = 0; c < block->n_cells; c++) {
        const Simplex simplex = mesh_cell_simplex(data->mesh, block->cells[c]);
        block->measures[c] = simplex_measure(&simplex);
        for (int q = 0; q < block->rule.n_points; q++)
            block->points[c * block->rule.n_points + q] = simplex_point(&simplex, block->rule.barycentric[q]);
    }
    return n_left;
}

static bool sample_at(Block *block, int count, Datum datum, GError **error)
{
    formula_evaluate(datum.formula, block->points, count, block->values);
    return datum_check_values(block->data->problem, datum, block->points, block->values, count,
                              block->data->mesh->dim, error);
}

static bool sample(Block *block, Datum datum, GError **error)
{
    return sample_at(block, block->n_cells * block->rule.n_points, datum, error);
}

/* Summed as differences from the first value, so that the mean of a constant is exactly that constant. */
static double mean(const Block *block, int c)
{
    const double *values = block->values + c * block->rule.n_points;
    double sum = 0;
    for (int q = 1; q < block->rule.n_points; q++)
        sum += block->rule.weights[q] * (values[q] - values[0]);
    return values[0] + sum;
}

/* The mean of the sampled formula times φ_i. */
static double moment(const Block *block, int c, int i)
{
    const Quadrature *rule = &block->rule;
    double sum = 0;
    for (int q = 0; q < rule->n_points; q++)
        sum += rule->weights[q] * rule->barycentric[q][i] * block->values[c * rule->n_points + q];
    return sum;
}

static void integrate_reaction(Block *block)
{
    const Quadrature *rule = &block->rule;
    const int n = block->data->mesh->dim + 1;
    for (int c = 0; c < block->n_cells; c++)
        for (int q = 0; q < rule->n_points; q++) {
            const double *phi = rule->barycentric[q];
            const double weight =
                block->measures[c] * rule->weights[q] * block->values[c * rule->n_points + q];
            double *matrix = block->data->reaction + (gsize)block->cells[c] * n * n;
            block->findings->has_negative_reaction |= weight < 0;
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++)
                    matrix[i * n + j] += weight * (phi[i] * phi[j]);
        }
}

static bool integrate_coefficients(Block *block, GError **error)
{
    CellData *data = block->data;
    const Coefficients *coefficients = cell_data_coefficients(data, block->cells[0]);
    const int n_corners = data->mesh->dim + 1;
    const bool is_uniform = formula_is_constant(coefficients->diffusion.formula);
    if (!sample_at(block, is_uniform ? 1 : block->n_cells * block->rule.n_points, coefficients->diffusion,
                   error))
        return false;
    for (int c = 0; c < block->n_cells; c++)
        data->alpha[block->cells[c]] = is_uniform ? block->values[0] : mean(block, c);

    if (!formula_is_zero(coefficients->reaction.formula)) {
        if (!sample(block, coefficients->reaction, error))
            return false;
        integrate_reaction(block);
    }

    if (!sample(block, coefficients->source, error))
        return false;
    for (int c = 0; c < block->n_cells; c++)
        for (int i = 0; i < n_corners; i++)
            data->load[block->cells[c] * n_corners + i] = block->measures[c] * moment(block, c, i);
    return true;
}

/* The inverse of the mass matrix of n = d + 1 linear functions gives Πu_i = n ((n + 1) ⟨u φ_i⟩ − ⟨u⟩). */
static void project_values(Block *block)
{
    const Quadrature *rule = &block->rule;
    const int n = block->data->mesh->dim + 1;
    for (int c = 0; c < block->n_cells; c++) {
        double *projection = block->data->projection + block->cells[c] * n;
        const double mean_value = mean(block, c);
        for (int i = 0; i < n; i++)
            projection[i] = n * ((n + 1) * moment(block, c, i) - mean_value);
        for (int q = 0; q < rule->n_points; q++) {
            double rest = block->values[c * rule->n_points + q];
            for (int i = 0; i < n; i++)
                rest -= rule->barycentric[q][i] * projection[i];
            block->findings->l2_remainder += block->measures[c] * rule->weights[q] * rest * rest;
        }
    }
}

static void project_slopes(Block *block, int axis)
{
    const Quadrature *rule = &block->rule;
    for (int c = 0; c < block->n_cells; c++) {
        const double mean_slope = mean(block, c);
        block->data->mean_gradient[block->cells[c]].axis[axis] = mean_slope;
        for (int q = 0; q < rule->n_points; q++) {
            const double rest = block->values[c * rule->n_points + q] - mean_slope;
            block->findings->h1_remainder += block->measures[c] * rule->weights[q] * rest * rest;
        }
    }
}

/* `slopes` holds the d derivatives of u. */
static bool project_exact(Block *block, const GPtrArray *slopes, GError **error)
{
    const Datum exact = problem_datum(block->data->problem, NONE, PROBLEM_EXACT);
    if (!sample(block, exact, error))
        return false;
    project_values(block);
    for (guint axis = 0; axis < slopes->len; axis++) {
        if (!sample(block, (Datum){slopes->pdata[axis], exact.field, exact.origin}, error))
            return false;
        project_slopes(block, (int)axis);
    }
    return true;
}

typedef struct {
    CellData *data;
    const GPtrArray *slopes;
    Quadrature rule;
    Findings *findings; /* for each chunk */
} Job;

static bool integrate_chunk(void *context, Chunk chunk)
{
    const Job *job = context;
    Findings findings = {0};
    g_autofree Block *block = g_new0(Block, 1);
    block->data = job->data;
    block->findings = &findings;
    block->rule = job->rule;
    int pending[CHUNK_CELLS], n_pending = 0;
    for (int cell = chunk.begin; cell < chunk.end; cell++)
        pending[n_pending++] = cell;
    while (!findings.error && n_pending > 0) {
        n_pending = fill_block(block, pending, n_pending);
        if (integrate_coefficients(block, &findings.error) && job->data->projection)
            project_exact(block, job->slopes, &findings.error);
    }
    job->findings[chunk.index] = findings;
    return !findings.error;
}

/* Chunks are summed, and their errors heard, in order, whichever thread had them. */
static bool integrate(Job job, Progress *progress, GError **error)
{
    const int n_cells = job.data->mesh->n_cells, n_chunks = loop_chunk_count(n_cells, CHUNK_CELLS);
    g_autofree Findings *findings = job.findings = g_new0(Findings, n_chunks);
    GError *first = NULL;
    parallel_for_reporting((Loop){n_cells, CHUNK_CELLS, integrate_chunk, &job}, progress,
                           _("Evaluating formulas"), &first);
    for (int i = 0; i < n_chunks; i++) {
        job.data->l2_remainder += findings[i].l2_remainder;
        job.data->h1_remainder += findings[i].h1_remainder;
        job.data->has_negative_reaction |= findings[i].has_negative_reaction;
        if (!first)
            first = g_steal_pointer(&findings[i].error);
        g_clear_error(&findings[i].error);
    }
    if (!first)
        return true;
    g_propagate_error(error, first);
    return false;
}

static bool read_velocity(CellData *data, GError **error)
{
    if (!problem_has_convection(data->problem))
        return true;
    data->normals = g_new0(Vec3, data->mesh->n_facets + 1);
    for (int facet = 0; facet < data->mesh->n_facets; facet++)
        data->normals[facet] = mesh_facet_normal(data->mesh, facet);
    g_autoptr(GError) cause = NULL;
    data->velocity = velocity_at_vertices(&data->problem->velocity, data->mesh, &cause);
    return !cause ||
           problem_fail(data->problem, (FormulaOrigin){NONE, PROBLEM_VELOCITY}, error, "%s", cause->message);
}

double cell_data_speed(const CellData *data, int cell)
{
    double speed = 0;
    for (int k = 0; data->velocity && k <= data->mesh->dim; k++)
        speed = fmax(speed, vec3_length(data->velocity[mesh_cell(data->mesh, cell)[k]]));
    return speed;
}

static bool check_still_cells(const CellData *data, GError **error)
{
    for (int cell = 0; data->velocity && cell < data->mesh->n_cells; cell++)
        if (data->alpha[cell] == 0 && cell_data_speed(data, cell) == 0)
            return problem_fail(
                data->problem, cell_data_coefficients(data, cell)->diffusion.origin, error,
                _("The diffusion α may be 0 only where the velocity is not, but both are 0 at %s."),
                number_point(mesh_cell_centroid(data->mesh, cell), data->mesh->dim).text);
    return true;
}

CellData *cell_data_new(const Mesh *mesh, const Problem *problem, const Placement *placement,
                        Progress *progress, GError **error)
{
    const int d = mesh->dim;
    g_autoptr(CellData) data = g_atomic_rc_box_new0(CellData);
    data->mesh = mesh_ref(mesh);
    data->problem = problem_ref(problem);
    data->placement = placement_ref(placement);
    data->coefficients = coefficients_new(problem, placement, d);
    for (int i = 0; i < placement->n_materials && !data->reaction; i++)
        if (!formula_is_zero(g_array_index(data->coefficients, Coefficients, i).reaction.formula))
            data->reaction = g_new0(double, (gsize)mesh->n_cells *(d + 1) * (d + 1));
    data->alpha = g_new(double, mesh->n_cells);
    data->load = g_new(double, mesh->n_cells *(d + 1));

    g_autoptr(GPtrArray) slopes = g_ptr_array_new_with_free_func((GDestroyNotify)formula_unref);
    const Formula *exact = problem->given[PROBLEM_EXACT];
    if (exact) {
        data->projection = g_new(double, mesh->n_cells *(d + 1));
        data->mean_gradient = g_new0(Vec3, mesh->n_cells);
        for (int axis = 0; axis < d; axis++)
            g_ptr_array_add(slopes, formula_derivative(exact, axis));
    }

    return read_velocity(data, error) &&
                   integrate((Job){data, slopes, quadrature_rule(d)}, progress, error) &&
                   check_still_cells(data, error)
               ? g_steal_pointer(&data)
               : NULL;
}

double cell_data_contrast(const CellData *data)
{
    Range alpha = RANGE_EMPTY;
    for (int cell = 0; cell < data->mesh->n_cells; cell++)
        if (data->alpha[cell] > 0)
            range_include(&alpha, data->alpha[cell]);
    return alpha.high > 0 ? alpha.high / alpha.low : 1;
}

bool cell_data_has_diffusion(const CellData *data)
{
    for (int cell = 0; cell < data->mesh->n_cells; cell++)
        if (data->alpha[cell] > 0)
            return true;
    return false;
}
