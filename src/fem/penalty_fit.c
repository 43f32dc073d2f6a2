#include "fem/penalty_fit.h"

#include "fem/assemble.h"
#include "fem/convection.h"
#include "fem/norms.h"
#include "fem/seam_locking.h"
#include "fem/temper.h"

/* With the cell's height over the facet. Plain FEM's oscillation falls by (Pe − 1) / (Pe + 1) from cell to
 * cell. */
static double oscillating_share(const NodeData *data, int facet, double across)
{
    const Mesh *mesh = data->flat->mesh;
    const int cell = mesh->facets[facet].cells[0];
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const double height = mesh->dim * simplex_measure(&simplex) / mesh_facet_measure(mesh, facet);
    const double inverse_peclet = 2 * data->cells->alpha[cell] / (across * height);
    return inverse_peclet < 1 ? (1 - inverse_peclet) / (1 + inverse_peclet) : 0;
}

static double outflow_velocity(const NodeData *data, int facet)
{
    return painting_facet_kind(data->flat->painting, data->flat->mesh, facet) == FACET_DIRICHLET
               ? fmax(facet_normal_velocity(data->cells, facet), 0)
               : 0;
}

static double facet_penalty(const NodeData *data, Penalty penalty, int facet)
{
    return facet_alpha(data->cells, facet) *
           penalty_facet_d(data->flat->mesh, facet, facet_j_min(data, penalty, facet));
}

static double mean_square_jump(const BrokenFacet *broken, int dim, const double *values)
{
    double sum = 0;
    for (int k = 0; k < dim; k++)
        sum += pow(values[broken->plus[k]] - values[broken->minus[k]], 2);
    return sum / dim;
}

/* [n_vertices] ∫ b·n φ over the outflow boundary */
static double *vertex_outflows(const NodeData *data)
{
    const Mesh *mesh = data->flat->mesh;
    double *outflows = g_new0(double, mesh->n_vertices);
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; k < mesh->dim && mesh_facet_is_boundary(mesh, f); k++)
            outflows[mesh->facets[f].vertices[k]] +=
                outflow_velocity(data, f) * mesh_facet_measure(mesh, f) / mesh->dim;
    return outflows;
}

/* At a corner the residual is also that of the other side, so the facet's smallest counts. */
static double forced_through_nodes(const NodeData *data, int facet, const double *products,
                                   const double *outflows)
{
    const FacetNodes nodes = flat_mesh_facet_nodes(data->flat, facet, 0);
    double least = INFINITY;
    for (int k = 0; k < data->flat->mesh->dim; k++)
        least = fmin(least, fabs(data->load[nodes.at[k]] - products[nodes.at[k]]) /
                                outflows[data->flat->node_vertex[nodes.at[k]]]);
    return least;
}

static void measure_oscillation(PenaltyFit *fit, const NodeData *data, Penalty penalty, const double *values,
                                const double *products, Range u)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const double size = range_width(u) + 1e-9 * fmax(fabs(u.low), fabs(u.high)),
                 calm = 0.8 * OSCILLATION_SHOWS;
    g_autofree double *outflows = vertex_outflows(data);
    double sum = 0, weights = 0, worst = 0, stiffest = 0;
    const BrokenFacet *next = flat->broken;
    for (int f = 0; f < mesh->n_facets; f++) {
        const BrokenFacet *broken = next < flat->broken + flat->n_broken && next->facet == f ? next++ : NULL;
        const double across = outflow_velocity(data, f),
                     share = across > 0 ? oscillating_share(data, f, across) : 0;
        if (share == 0)
            continue;
        const double stiffness = facet_penalty(data, penalty, f) / across,
                     weight = across * mesh_facet_measure(mesh, f);
        const double forced = share * (broken ? stiffness * sqrt(mean_square_jump(broken, mesh->dim, values))
                                              : forced_through_nodes(data, f, products, outflows));
        sum += weight * forced * forced;
        weights += weight;
        stiffest += weight * pow(share * stiffness, 2);
        if (forced > worst) {
            worst = forced;
            fit->worst_place = mesh_facet_centroid(mesh, f);
            fit->is_worst_joined = !broken;
        }
    }
    fit->oscillation = weights > 0 && size > 0 ? sqrt(sum / weights) / size : 0;
    fit->calm_exponent = weights > 0
                             ? penalty_exponent(penalty, mesh) +
                                   log(sqrt(stiffest / weights) / calm) / log(penalty_base(penalty, mesh))
                             : NAN;
}

static double energy_in_seams(const NodeData *data, Penalty penalty, const double *values, double round_off)
{
    const FlatMesh *flat = data->flat;
    double energy = 0;
    for (int element = flat->n_elements - flat->n_seam; element < flat->n_elements; element++) {
        const int facet = flat_mesh_facet_of(flat, element), *nodes = flat_mesh_element(flat, element);
        const double rises[] = {0, values[nodes[1]] - values[nodes[0]], values[nodes[2]] - values[nodes[0]]};
        if (fabs(rises[1]) + fabs(rises[2]) <= round_off ||
            placement_is_contact(data->cells->placement, facet) ||
            cell_peclet(data->cells, flat->mesh->facets[facet].cells[0]) >= 1)
            continue;
        const ElementMatrix matrix = assemble_element(data, penalty, element);
        for (int i = 1; i < 3; i++)
            for (int j = 1; j < 3; j++)
                energy += rises[i] * matrix.entries[i][j] * rises[j];
    }
    return energy;
}

/* A seam that locks holds energy too, but not for being loose. */
static double measure_looseness(const NodeData *data, Penalty penalty, const double *values, Range u,
                                double locking)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const double round_off = 1e-9 * fmax(fabs(u.low), fabs(u.high));
    double in_flat = locking < LOCKING_BEGINS ? energy_in_seams(data, penalty, values, round_off) : 0,
           in_cells = 0;
    for (const BrokenFacet *broken = flat->broken; broken < flat->broken + flat->n_broken; broken++) {
        const double squared = mean_square_jump(broken, mesh->dim, values);
        if (squared > round_off * round_off && !placement_is_contact(data->cells->placement, broken->facet) &&
            cell_peclet(data->cells, mesh->facets[broken->facet].cells[0]) < 1)
            in_flat += facet_penalty(data, penalty, broken->facet) * mesh_facet_measure(mesh, broken->facet) *
                       squared;
    }
    for (int cell = 0; in_flat > 0 && cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const Vec3 gradient = cell_gradient(flat, values, cell);
        in_cells += data->cells->alpha[cell] * simplex_measure(&simplex) * vec3_dot(gradient, gradient);
    }
    return in_flat > 0 ? in_flat / (in_flat + in_cells) : 0;
}

static double measure_overshoot(const NodeData *data, Range u)
{
    Range g = RANGE_EMPTY;
    for (int node = 0; node < data->flat->n_nodes; node++) {
        if (data->load[node] != 0)
            return 0;
        if (node >= data->flat->n_unknowns)
            range_include(&g, data->fixed[node]);
    }
    if (data->cells->reaction || placement_has(data->cells->placement, FACET_ROBIN) || !(range_width(g) > 0))
        return 0;
    return fmax(fmax(u.high - g.high, g.low - u.low), 0) / range_width(g);
}

PenaltyFit penalty_fit_measure(const NodeData *data, Penalty penalty, const double *values,
                               const double *products, Range u)
{
    const Mesh *mesh = data->flat->mesh;
    const Placement *placement = data->cells->placement;
    PenaltyFit fit = {0};
    const double peclet = placement->seams ? largest_peclet(data->cells) : 0;
    fit.locking = seam_locking(penalty, mesh, placement, peclet);
    if (fit.locking > LOCKING_SHOWS)
        fit.locking_exponent = seam_locking_exponent(penalty, mesh, placement, peclet);
    fit.looseness = measure_looseness(data, penalty, values, u, fit.locking);
    if (data->cells->velocity) {
        fit.overshoot = measure_overshoot(data, u);
        measure_oscillation(&fit, data, penalty, values, products, u);
    }
    return fit;
}
