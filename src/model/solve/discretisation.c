#include "model/solve/discretisation.h"

#include "base/parallel.h"
#include "fem/compare/schemes.h"
#include "fem/compare/upwind.h"
#include "fem/convection.h"

static Sparsity *flat_pattern(const Solution *solution)
{
    return assemble_pattern(solution->data);
}

static LinearSystem *flat_assemble(const Solution *solution, Penalty penalty)
{
    return assemble(solution->data, solution->pattern, penalty);
}

static void add_whole_cell(LinearSystem *system, const Solution *solution, int cell)
{
    add_element(system, solution->data, solution->document->penalty, cell);
}

static bool thick_prepare(Solution *solution, Progress *progress, GError **error)
{
    solution->thick = thick_mesh_new(solution->data, solution->document->method, progress, error);
    if (!solution->thick)
        return false;
    solution->points = solution->thick->mesh->points;
    return true;
}

static Sparsity *thick_pattern(const Solution *solution)
{
    return thick_mesh_pattern(solution->thick);
}

static LinearSystem *thick_assemble(const Solution *solution, Penalty penalty)
{
    return thick_mesh_assemble(solution->thick, solution->pattern, penalty);
}

static void add_shrunk_cell(LinearSystem *system, const Solution *solution, int cell)
{
    thick_mesh_add_cell(system, solution->thick, solution->document->penalty, cell);
}

static Sparsity *facets_pattern(const Solution *solution)
{
    return scheme_pattern(solution->data, solution->document->method.scheme);
}

static LinearSystem *facets_assemble(const Solution *solution, Penalty penalty)
{
    return scheme_assemble(solution->data, solution->pattern, penalty, solution->document->method.scheme);
}

typedef struct {
    Sparsity *(*pattern)(const Solution *solution);
    LinearSystem *(*assemble)(const Solution *solution, Penalty penalty);
    void (*add_cell)(LinearSystem *system, const Solution *solution, int cell);
    bool (*prepare)(Solution *solution, Progress *progress, GError **error); /* may be NULL */
} Steps;

static const Steps *steps_for(const Solution *solution)
{
    static const Steps steps[N_DISCRETISATIONS] = {
        [DISCRETISATION_FLAT] = {flat_pattern, flat_assemble, add_whole_cell},
        [DISCRETISATION_THICK] = {thick_pattern, thick_assemble, add_shrunk_cell, thick_prepare},
        [DISCRETISATION_FACETS] = {facets_pattern, facets_assemble, add_whole_cell},
    };
    return &steps[method_discretisation(solution->document->method)];
}

bool discretisation_prepare(Solution *solution, Progress *progress, GError **error)
{
    const Steps *steps = steps_for(solution);
    return !steps->prepare || steps->prepare(solution, progress, error);
}

Sparsity *discretisation_pattern(const Solution *solution)
{
    return steps_for(solution)->pattern(solution);
}

LinearSystem *discretisation_assemble(const Solution *solution, Penalty penalty)
{
    return steps_for(solution)->assemble(solution, penalty);
}

LinearSystem *discretisation_assemble_cells(const Solution *solution)
{
    LinearSystem *system = linear_system_new(solution->pattern);
    for (int cell = 0; cell < solution->flat->mesh->n_cells; cell++)
        steps_for(solution)->add_cell(system, solution, cell);
    add_boundary_terms(system, solution->data);
    return system;
}

static void add_product(DenseTerm term, const double *values, double *products)
{
    for (int i = 0; i < term.size; i++)
        for (int j = 0; j < term.size; j++)
            products[term.nodes[i]] += term.entries[i * term.stride + j] * values[term.nodes[j]];
}

/* Elements share nodes, so each half of them has a vector of its own. */
typedef struct {
    const Solution *solution;
    double *products[2];
} Halves;

static bool convect_half(void *context, Chunk chunk)
{
    const Halves *halves = context;
    const Solution *solution = halves->solution;
    const NodeData *data = solution->data;
    const FlatMesh *flat = solution->flat;
    const int d = flat->mesh->dim;
    double *products = halves->products[chunk.index];
    for (int element = chunk.begin; element < chunk.end; element++) {
        if (!element_is_convected(data, element))
            continue;
        const int *nodes = flat_mesh_element(flat, element);
        const ConvectionMatrix convection = element_convection(data, element);
        add_product((DenseTerm){nodes, d + 1, (const double *)convection.entries, MAX_CORNERS},
                    solution->values, products);
        if (!flat_mesh_is_flat(flat, element))
            continue;
        const ElementMatrix upwinding = upwind_element(data, element);
        add_product((DenseTerm){nodes, d + 1, (const double *)upwinding.entries, MAX_CORNERS},
                    solution->values, products);
    }
    return true;
}

double *discretisation_convected(const Solution *solution)
{
    const NodeData *data = solution->data;
    if (!data->cells->velocity)
        return NULL;
    const FlatMesh *flat = solution->flat;
    const bool has_flat_elements = method_discretisation(solution->document->method) == DISCRETISATION_FLAT;
    const int d = flat->mesh->dim, count = has_flat_elements ? flat->n_elements : flat->mesh->n_cells,
              worth_a_thread = 1000;
    double *products = g_new0(double, flat->n_nodes);
    g_autofree double *second = g_new0(double, flat->n_nodes);
    parallel_for((Loop){count, MAX(count / 2 + 1, worth_a_thread), convect_half,
                        &(Halves){solution, {products, second}}});
    for (int node = 0; node < flat->n_nodes; node++)
        products[node] += second[node];
    for (int i = 0; !has_flat_elements && i < flat->n_broken; i++) {
        const UpwindTerm term = upwind_term(data, &flat->broken[i]);
        add_product((DenseTerm){term.nodes, 2 * d, (const double *)term.entries, 2 * MAX_DIM},
                    solution->values, products);
    }
    return products;
}

Imbalances discretisation_imbalances(const Solution *solution)
{
    const Document *document = solution->document;
    g_autofree double *products = discretisation_convected(solution);
    return imbalances_compute(solution->data, document->penalty, document->method.scheme, solution->values,
                              products);
}
