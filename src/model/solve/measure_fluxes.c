#include "model/solve/measure_fluxes.h"

#include "base/parallel.h"
#include "fem/convection.h"
#include "model/solve/discretisation.h"

/* At a node outside the mesh, what convection adds is no part of −∫ α ∂ₙu. */
static void keep_diffusive_part(const FlatMesh *flat, double *convected, double *products)
{
    for (const BrokenFacet *broken = flat->broken; broken < flat->broken + flat->n_broken; broken++)
        for (int k = 0; k < flat->mesh->dim && mesh_facet_is_boundary(flat->mesh, broken->facet); k++) {
            products[broken->plus[k]] -= convected[broken->plus[k]];
            convected[broken->plus[k]] = 0;
        }
}

typedef struct {
    Solution *solution;
    const double *products;
} FitJob;

static void measure_fit(void *context)
{
    const FitJob *job = context;
    Solution *solution = job->solution;
    solution->peclet = largest_peclet(solution->data->cells);
    solution->fit =
        penalty_fit_measure(solution->data, solution->document->penalty, solution->values, job->products,
                            (Range){solution->norms.u_min, solution->norms.u_max}, solution->peclet);
}

static double dg_imbalance(const Solution *solution, const double *convected)
{
    if (solution->thick || solution->flat->n_flat == 0)
        return solution->thick ? NAN : 0;
    const Document *document = solution->document;
    const Imbalances imbalances = imbalances_compute(solution->data, document->penalty,
                                                     document->method.scheme, solution->values, convected);
    g_free(imbalances.of_cell);
    return imbalances.of_dg;
}

void measure_fluxes(Solution *solution, const LinearSystem *system)
{
    const NodeData *data = solution->data;
    g_autofree double *products = g_new0(double, solution->flat->n_nodes);
    g_autofree double *convected = solution->thick ? NULL : discretisation_convected(solution);
    fixed_rows_multiply(system->fixed_rows, 1, solution->values, products);
    /* At a finite β the fixed nodes carry a share of the thin elements' source. */
    for (int node = solution->flat->n_unknowns; solution->thick && node < solution->flat->n_nodes; node++)
        products[node] -= solution->thick->load[node] - solution->data->load[node];
    if (convected)
        keep_diffusive_part(solution->flat, convected, products);
    solution->outflows = outflows_compute(data, solution->values, products);
    FitJob job = {solution, products};
    SideTask *fitting =
        data->cells->velocity || solution->document->seams ? side_task_start(measure_fit, &job) : NULL;
    solution->dg_imbalance = dg_imbalance(solution, convected);
    if (fitting)
        side_task_finish(fitting);
}
