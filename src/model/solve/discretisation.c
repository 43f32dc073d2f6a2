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

static ElementMatrix whole_cell(const Solution *solution, int cell)
{
    return assemble_element(solution->data, solution->document->penalty, cell);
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

static ElementMatrix shrunk_cell(const Solution *solution, int cell)
{
    return thick_mesh_cell_matrix(solution->thick, solution->document->penalty, cell);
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
    ElementMatrix (*cell_matrix)(const Solution *solution, int cell);
    bool (*prepare)(Solution *solution, Progress *progress, GError **error); /* may be NULL */
} Steps;

static const Steps *steps_for(const Solution *solution)
{
    static const Steps steps[N_DISCRETISATIONS] = {
        [DISCRETISATION_FLAT] = {flat_pattern, flat_assemble, whole_cell},
        [DISCRETISATION_THICK] = {thick_pattern, thick_assemble, shrunk_cell, thick_prepare},
        [DISCRETISATION_FACETS] = {facets_pattern, facets_assemble, whole_cell},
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

ElementMatrix discretisation_cell_matrix(const Solution *solution, int cell)
{
    return steps_for(solution)->cell_matrix(solution, cell);
}
