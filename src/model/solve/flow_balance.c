#include "model/solve/flow_balance.h"

#include "fem/temper.h"
#include "model/solve/noise.h"

#include <float.h>

#define SUM_ROUND_OFF (100 * DBL_EPSILON)
/* Of u_h, where the solver iterates. */
#define SOLVE_ERROR 1e-9

static double unless_noise(double value, double noise)
{
    return fabs(value) <= noise ? 0 : value;
}

/* Of u_h. */
typedef struct {
    double size, error;
} Accuracy;

/* The flow through a facet is its conductance times a difference of values, which have their last digits
 * wrong. Besides, the solve's error drives a flow across the domain. */
static double facet_noise(const Solution *solution, Penalty penalty, Accuracy u, int facet)
{
    const Mesh *mesh = solution->flat->mesh;
    const Simplex cell = mesh_cell_simplex(mesh, mesh->facets[facet].cells[0]);
    const double measure = mesh_facet_measure(mesh, facet);
    const double per_length = painting_is_broken(solution->flat->painting, mesh, facet)
                                  ? penalty_facet_d(mesh, facet, facet_j_min(solution->data, penalty, facet))
                                  : 1 / simplex_diameter(&cell);
    return facet_alpha(solution->data->cells, facet) * measure *
           (SUM_ROUND_OFF * u.size * per_length + u.error / mesh->extent);
}

Outflows solution_outflows_rounded(const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const Placement *placement = document_placement(solution->document);
    const Penalty penalty = penalty_resolved(solution->document->penalty, solution->flat);
    const double size = fmax(fabs(solution->norms.u_min), fabs(solution->norms.u_max));
    const Accuracy u = {size, fmax(SOLVE_ERROR * size, solution_noise(solution))};
    Outflows noise = {{0}}, outflows = solution->outflows;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (placement_facet_kind(placement, mesh, facet) == FACET_DIRICHLET)
            *outflow_slot(&noise, placement_facet_entry(placement, facet)) +=
                facet_noise(solution, penalty, u, facet);
    for (int i = 0; i < solution->data->facets->n_natural; i++) {
        const NaturalFacet *natural = &solution->data->facets->natural[i];
        const double robin = mesh->dim * natural->robin[0][0];
        noise.of_entry[placement_facet_entry(placement, natural->facet)] +=
            SUM_ROUND_OFF * (fabs(natural->load[0]) + size * robin) +
            fmin(u.error * robin, facet_noise(solution, penalty, u, natural->facet));
    }
    for (int entry = NONE; entry < placement->n_entries; entry++)
        *outflow_slot(&outflows, entry) =
            unless_noise(outflow_of(&outflows, entry), outflow_of(&noise, entry));
    return outflows;
}

double solution_total_outflow(const Solution *solution)
{
    const Outflows outflows = solution_outflows_rounded(solution);
    double total = 0;
    for (int entry = NONE; entry < solution->document->problem->n_entries; entry++)
        total += fmax(outflow_of(&outflows, entry), 0);
    return total;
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
    FlowBalance balance = {solution_outflows_rounded(solution),
                           .source = unless_noise(source, SOLVE_ERROR * source_size),
                           .absorbed = unless_noise(absorbed, SOLVE_ERROR * absorbed_size)};
    if (cells->velocity)
        balance.carried = left_over(&balance, cells->placement->n_entries);
    return balance;
}
