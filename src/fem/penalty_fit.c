#include "fem/penalty_fit.h"

#include "fem/assemble.h"
#include "fem/convection.h"
#include "fem/layers.h"
#include "fem/norms.h"
#include "fem/seam_locking.h"
#include "fem/temper.h"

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
        const double squared = broken_facet_square_jump(broken, mesh->dim, values);
        if (squared > round_off * round_off && !placement_is_contact(data->cells->placement, broken->facet) &&
            cell_peclet(data->cells, mesh->facets[broken->facet].cells[0]) < 1)
            in_flat += facet_conductance(data, penalty, broken->facet) *
                       mesh_facet_measure(mesh, broken->facet) * squared;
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

static double measure_upwind_share(const NodeData *data, const double *values)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    double dissipated = 0, brought = 0;
    for (const BrokenFacet *broken = flat->broken; broken < flat->broken + flat->n_broken; broken++)
        if (!mesh_facet_is_boundary(mesh, broken->facet) &&
            !placement_is_contact(data->cells->placement, broken->facet))
            dissipated += facet_upwinding(data, broken->facet) * mesh_facet_measure(mesh, broken->facet) *
                          broken_facet_square_jump(broken, mesh->dim, values);
    for (int node = 0; node < flat->n_nodes; node++)
        brought += fabs(data->load[node] * values[node]);
    if (brought == 0)
        return 0;
    for (int f = 0; f < mesh->n_facets; f++) {
        const double inflow = mesh_facet_is_boundary(mesh, f) ? -facet_normal_velocity(data->cells, f) : 0;
        for (int k = 0; inflow > 0 && k < mesh->dim; k++)
            brought += inflow * mesh_facet_measure(mesh, f) / (2 * mesh->dim) *
                       pow(values[flat_mesh_facet_nodes(flat, f, 0).at[k]], 2);
    }
    return dissipated / brought;
}

PenaltyFit penalty_fit_measure(const NodeData *data, Penalty penalty, const double *values,
                               const double *products, Range u, double peclet)
{
    const Mesh *mesh = data->flat->mesh;
    const Placement *placement = data->cells->placement;
    PenaltyFit fit = {0};
    fit.locking = seam_locking(penalty, mesh, placement, peclet);
    if (fit.locking > LOCKING_SHOWS)
        fit.locking_exponent = seam_locking_exponent(penalty, mesh, placement, peclet);
    fit.looseness = measure_looseness(data, penalty, values, u, fit.locking);
    if (data->cells->velocity) {
        fit.overshoot = measure_overshoot(data, u);
        fit.upwind_share = measure_upwind_share(data, values);
        layers_measure(&fit, data, penalty, values, products, u);
    }
    return fit;
}
