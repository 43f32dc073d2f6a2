#include "model/solve/discretisation.h"

#include "fem/compare/schemes.h"

static Sparsity *flat_pattern(const Solution *solution)
{
    return assemble_pattern(solution->flat);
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
    return scheme_pattern(solution->flat, solution->document->method.scheme);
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
