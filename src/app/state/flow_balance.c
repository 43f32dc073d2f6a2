#include "app/state/flow_balance.h"

#include "fem/temper.h"

#include <float.h>

#define SUM_ROUND_OFF (100 * DBL_EPSILON)
/* Of u_h, where the solver iterates. */
#define SOLVE_ERROR 1e-9

static double unless_noise(double value, double noise)
{
    return fabs(value) <= noise ? 0 : value;
}

/* The flow through a facet is its conductance times a difference of values, which have their last digits
 * wrong. Besides, the solve's error drives a flow across the domain. Both are for |u_h| ≤ 1. */
static double facet_noise(const Solution *solution, Penalty penalty, int facet)
{
    const Mesh *mesh = solution->flat->mesh;
    const Simplex cell = mesh_cell_simplex(mesh, mesh->facets[facet].cells[0]);
    const double measure = mesh_facet_measure(mesh, facet);
    const double per_length = painting_is_broken(solution->flat->painting, mesh, facet)
                                  ? penalty_facet_d(mesh, facet, facet_j_min(solution->data, penalty, facet))
                                  : 1 / simplex_diameter(&cell);
    return facet_alpha(solution->data->cells, facet) * measure *
           (SUM_ROUND_OFF * per_length + SOLVE_ERROR / mesh->extent);
}

static void clean_outflows(FlowBalance *balance, const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const Placement *placement = document_placement(solution->document);
    const Penalty penalty = penalty_resolved(solution->document->penalty, solution->flat);
    const double size = fmax(fabs(solution->norms.u_min), fabs(solution->norms.u_max));
    Outflows noise = {{0}};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (placement_facet_kind(placement, mesh, facet) != FACET_DIRICHLET)
            continue;
        const int entry = placement_facet_entry(placement, facet);
        balance->has_rest |= entry == NONE;
        *(entry == NONE ? &noise.of_rest : &noise.of_entry[entry]) +=
            size * facet_noise(solution, penalty, facet);
    }
    for (int i = 0; i < solution->data->facets->n_natural; i++) {
        const NaturalFacet *natural = &solution->data->facets->natural[i];
        const double robin = mesh->dim * natural->robin[0][0];
        noise.of_entry[placement_facet_entry(placement, natural->facet)] +=
            SUM_ROUND_OFF * (fabs(natural->load[0]) + size * robin) +
            size * fmin(SOLVE_ERROR * robin, facet_noise(solution, penalty, natural->facet));
    }
    balance->outflows.of_rest = unless_noise(balance->outflows.of_rest, noise.of_rest);
    for (int i = 0; i < placement->n_entries; i++)
        balance->outflows.of_entry[i] = unless_noise(balance->outflows.of_entry[i], noise.of_entry[i]);
}

static double left_over(const FlowBalance *balance, int n_entries)
{
    double sum = balance->source - balance->absorbed - balance->outflows.of_rest;
    double size = fabs(balance->source) + fabs(balance->absorbed) + fabs(balance->outflows.of_rest);
    for (int i = 0; i < n_entries; i++) {
        sum -= balance->outflows.of_entry[i];
        size += fabs(balance->outflows.of_entry[i]);
    }
    return unless_noise(sum, SOLVE_ERROR * size);
}

FlowBalance flow_balance(const Solution *solution)
{
    const CellData *cells = solution->data->cells;
    const int n = cells->mesh->dim + 1;
    double source = 0, absorbed = 0, source_size = 0, absorbed_size = 0;
    for (int cell = 0; cell < cells->mesh->n_cells; cell++)
        for (int i = 0; i < n; i++) {
            source += cells->load[cell * n + i];
            source_size += fabs(cells->load[cell * n + i]);
            for (int j = 0; cells->reaction && j < n; j++) {
                const double term = cells->reaction[((gsize)cell * n + i) * n + j] *
                                    solution->values[flat_mesh_element(solution->flat, cell)[j]];
                absorbed += term;
                absorbed_size += fabs(term);
            }
        }
    FlowBalance balance = {solution->outflows, .source = unless_noise(source, SOLVE_ERROR * source_size),
                           .absorbed = unless_noise(absorbed, SOLVE_ERROR * absorbed_size)};
    clean_outflows(&balance, solution);
    if (cells->velocity)
        balance.carried = left_over(&balance, cells->placement->n_entries);
    return balance;
}

bool fails_to_balance(const Document *document, const GError *error, Progress *progress)
{
    const Placement *placement = document_placement(document);
    if (error->domain != PROBLEM_ERROR || placement->fault || placement->n_entries == 0)
        return false;
    g_autoptr(CellData) cells = cell_data_new(document->mesh, document->problem, placement, progress, NULL);
    g_autoptr(FacetData) facets = cells ? facet_data_new(cells, NULL) : NULL;
    g_autoptr(GError) imbalance = NULL;
    g_autoptr(FloatingParts) parts = facets ? floating_parts_new(cells, facets, &imbalance) : NULL;
    return !parts && imbalance && g_str_equal(imbalance->message, error->message);
}
