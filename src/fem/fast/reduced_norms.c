#include "fem/fast/reduced_norms.h"

#include "base/parallel.h"

#include <glib/gi18n.h>
#include <string.h>

enum { MAX_TERMS = 1 + REDUCED_MAX_VECTORS, CHUNK_NODES = 16384, CHUNK_PAIRS = 65536, REPORT_EVERY = 4096 };

/* Term 0 is u_FEM, with the coefficient 1; the others are the vectors. Only the lower triangle is kept. */
typedef double QuadraticForm[MAX_TERMS][MAX_TERMS];

struct ReducedNorms {
    const NodeData *data;
    const ReducedBasis *basis;
    const FemReference *fem;
    int n_terms;
    double integrals[MAX_TERMS];
    QuadraticForm l2, h1, jumps, fem_distance;
    Range fixed_values; /* over the fixed nodes that are cell corners */
    int (*pairs)[2];    /* [n_flat] the coincident nodes of each flat element, packed */
};

void reduced_norms_free(ReducedNorms *norms)
{
    if (norms)
        g_free(norms->pairs);
    g_free(norms);
}

static const double *term(const ReducedNorms *norms, int k)
{
    return k == 0 ? norms->basis->limit : norms->basis->vectors[k - 1];
}

/* form += weight · (Σ_k c_k factors_k)² */
static void add_square(QuadraticForm form, int n_terms, double weight, const double *restrict factors)
{
    for (int k = 0; k < n_terms; k++)
        for (int l = 0; l <= k; l++)
            form[k][l] += weight * factors[k] * factors[l];
}

/* As linear_mean_square(), with a row of `corners` for each corner. */
static void add_mean_square(QuadraticForm form, int n_terms, double measure, double corners[][MAX_TERMS],
                            int n)
{
    double sums[MAX_TERMS] = {0};
    for (int i = 0; i < n; i++) {
        add_square(form, n_terms, measure / (n * (n + 1)), corners[i]);
        for (int k = 0; k < n_terms; k++)
            sums[k] += corners[i][k];
    }
    add_square(form, n_terms, measure / (n * (n + 1)), sums);
}

/* The square of the difference from the linear function with the values `other`. */
static void add_difference(QuadraticForm form, const ReducedNorms *norms, double measure,
                           double corners[][MAX_TERMS], const double *other)
{
    const int n = norms->data->flat->mesh->dim + 1;
    double own[MAX_CORNERS];
    for (int i = 0; i < n; i++) {
        own[i] = corners[i][0];
        corners[i][0] -= other[i];
    }
    add_mean_square(form, norms->n_terms, measure, corners, n);
    for (int i = 0; i < n; i++)
        corners[i][0] = own[i];
}

static void add_cell(ReducedNorms *norms, int cell)
{
    const FlatMesh *flat = norms->data->flat;
    const CellData *cells = norms->data->cells;
    const int n = flat->mesh->dim + 1, *nodes = flat_mesh_element(flat, cell);
    const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
    const double measure = simplex_measure(&simplex);
    double corners[MAX_CORNERS][MAX_TERMS] = {{0}};
    for (int i = 0; i < n; i++) {
        for (int k = 0; k < norms->n_terms; k++) {
            corners[i][k] = term(norms, k)[nodes[i]];
            norms->integrals[k] += measure / n * corners[i][k];
        }
        if (nodes[i] >= flat->n_unknowns)
            range_include(&norms->fixed_values, norms->basis->limit[nodes[i]]);
    }
    if (norms->fem)
        add_difference(norms->fem_distance, norms, measure, corners, norms->fem->corners + cell * n);
    if (!cells->projection)
        return;

    const SimplexMap map = simplex_map(&simplex);
    for (int axis = 0; axis < n - 1; axis++) {
        double slopes[MAX_TERMS] = {-cells->mean_gradient[cell].axis[axis]};
        for (int i = 1; i < n; i++)
            for (int k = 0; k < norms->n_terms; k++)
                slopes[k] += map.gradients[i].axis[axis] / map.determinant * (corners[i][k] - corners[0][k]);
        add_square(norms->h1, norms->n_terms, measure, slopes);
    }
    add_difference(norms->l2, norms, measure, corners, cells->projection + cell * n);
}

static void add_facet(ReducedNorms *norms, const BrokenFacet *broken)
{
    const Mesh *mesh = norms->data->flat->mesh;
    double jumps[MAX_DIM][MAX_TERMS];
    for (int i = 0; i < mesh->dim; i++)
        for (int k = 0; k < norms->n_terms; k++)
            jumps[i][k] = term(norms, k)[broken->plus[i]] - term(norms, k)[broken->minus[i]];
    add_mean_square(norms->jumps, norms->n_terms, mesh_facet_measure(mesh, broken->facet), jumps, mesh->dim);
}

ReducedNorms *reduced_norms_new(const NodeData *data, const ReducedBasis *basis, const FemReference *fem,
                                Progress *progress, GError **error)
{
    const FlatMesh *flat = data->flat;
    const int n_cells = flat->mesh->n_cells, count = n_cells + flat->n_broken;
    ReducedNorms *norms = g_new0(ReducedNorms, 1);
    norms->data = data;
    norms->basis = basis;
    norms->fem = fem;
    norms->n_terms = 1 + basis->n_vectors;
    norms->fixed_values = (Range){INFINITY, -INFINITY};
    norms->pairs = g_malloc_n(flat->n_flat, sizeof *norms->pairs);
    for (int i = 0; i < flat->n_flat; i++)
        memcpy(norms->pairs[i], flat_mesh_element(flat, n_cells + i), sizeof *norms->pairs);
    for (int i = 0; i < count; i++) {
        if (i % REPORT_EVERY == 0 && !progress_step(progress, _("Measuring"), (double)i / count, error)) {
            reduced_norms_free(norms);
            return NULL;
        }
        if (i < n_cells)
            add_cell(norms, i);
        else
            add_facet(norms, &flat->broken[i - n_cells]);
    }
    return norms;
}

typedef struct {
    const ReducedNorms *norms;
    const Coordinates *coordinates;
    double *values;
    Range *ranges; /* for each chunk */
} Evaluation;

/* The chunk is still in the cache when its range is taken. u_FEM is added last, to round only once. */
static bool expand_nodes(void *context, Chunk chunk)
{
    const Evaluation *evaluation = context;
    const ReducedBasis *basis = evaluation->norms->basis;
    double *values = evaluation->values;
    memset(values + chunk.begin, 0, (chunk.end - chunk.begin) * sizeof(double));
    reduced_basis_expand(basis, evaluation->coordinates, chunk.begin, chunk.end, values);
    Range range = {INFINITY, -INFINITY};
    for (int node = chunk.begin; node < chunk.end; node++) {
        values[node] += basis->limit[node];
        range_include(&range, values[node]);
    }
    evaluation->ranges[chunk.index] = range;
    return true;
}

static bool scan_jumps(void *context, Chunk chunk)
{
    const Evaluation *evaluation = context;
    Range range = {0, 0};
    for (int i = chunk.begin; i < chunk.end; i++) {
        const int *pair = evaluation->norms->pairs[i];
        range_include(&range, evaluation->values[pair[1]] - evaluation->values[pair[0]]);
    }
    evaluation->ranges[chunk.index] = range;
    return true;
}

static Range range_over(Evaluation evaluation, int count, int chunk_size, ChunkWork work, Range range)
{
    const int n_chunks = loop_chunk_count(count, chunk_size);
    g_autofree Range *ranges = evaluation.ranges = g_new0(Range, n_chunks);
    parallel_for((Loop){count, chunk_size, work, &evaluation});
    for (int i = 0; i < n_chunks; i++) {
        range_include(&range, ranges[i].low);
        range_include(&range, ranges[i].high);
    }
    return range;
}

static double form_at(const QuadraticForm form, int n_terms, const double *c)
{
    double sum = 0;
    for (int k = 0; k < n_terms; k++)
        for (int l = 0; l <= k; l++)
            sum += (k == l ? 1 : 2) * form[k][l] * c[k] * c[l];
    return fmax(sum, 0);
}

Norms reduced_norms_evaluate(const ReducedNorms *norms, const Coordinates *coordinates, double *values)
{
    const FlatMesh *flat = norms->data->flat;
    const CellData *cells = norms->data->cells;
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++)
        values[node] = norms->basis->limit[node];
    const Evaluation evaluation = {norms, coordinates, values};
    const Range u = range_over(evaluation, flat->n_unknowns, CHUNK_NODES, expand_nodes, norms->fixed_values);
    const Range jumps = range_over(evaluation, flat->n_flat, CHUNK_PAIRS, scan_jumps, (Range){0, 0});

    double c[MAX_TERMS] = {1}, integral = 0;
    memcpy(c + 1, coordinates->y, sizeof coordinates->y);
    for (int k = 0; k < norms->n_terms; k++)
        integral += c[k] * norms->integrals[k];
    return (Norms){
        .integral = integral,
        .u_min = u.low,
        .u_max = u.high,
        .max_jump = fmax(fabs(jumps.low), jumps.high),
        .jump_l2 = sqrt(form_at(norms->jumps, norms->n_terms, c)),
        .has_errors = cells->projection != NULL,
        .l2_error = sqrt(cells->l2_remainder + form_at(norms->l2, norms->n_terms, c)),
        .h1_error = sqrt(cells->h1_remainder + form_at(norms->h1, norms->n_terms, c)),
    };
}

double reduced_norms_fem_distance(const ReducedNorms *norms, const Coordinates *coordinates)
{
    double c[MAX_TERMS] = {1};
    memcpy(c + 1, coordinates->y, sizeof coordinates->y);
    return sqrt(form_at(norms->fem_distance, norms->n_terms, c));
}
