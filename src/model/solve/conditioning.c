#include "model/solve/conditioning.h"

#include "base/disjoint_sets.h"
#include "fem/convection.h"

double conditioning_of_contacts(const NodeData *data)
{
    const Mesh *mesh = data->cells->mesh;
    double largest = 0;
    for (int facet = 0; data->facets->conductance && facet < mesh->n_facets; facet++)
        if (placement_is_contact(data->cells->placement, facet))
            largest =
                fmax(largest, data->facets->conductance[facet] * mesh->h / facet_alpha(data->cells, facet));
    return largest;
}

/* ∫ robin */
static double robin_of(const NaturalFacet *natural, int dim)
{
    double sum = 0;
    for (int k = 0; k < dim; k++)
        for (int l = 0; l < dim; l++)
            sum += natural->robin[k][l];
    return sum;
}

/* [n_cells] disjoint sets: what is left when the mesh is cut along its contacts. */
static int *parts_between_contacts(const Mesh *mesh, const Placement *placement)
{
    int *parts = disjoint_sets_new(mesh->n_cells);
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int beyond = seams_cell_beyond(placement->seams, mesh, facet);
        if (beyond != NONE && !placement_is_contact(placement, facet))
            disjoint_sets_merge(parts, mesh->facets[facet].cells[0], beyond);
    }
    return parts;
}

/* [n_cells] at the cell that stands for each part. */
static double *ties_of_parts(const NodeData *data, int *parts)
{
    const Mesh *mesh = data->cells->mesh;
    const Placement *placement = data->cells->placement;
    double *ties = g_new0(double, mesh->n_cells);
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int *cells = mesh->facets[facet].cells;
        if (placement_facet_kind(placement, mesh, facet) == FACET_DIRICHLET)
            ties[disjoint_sets_find(parts, cells[0])] = INFINITY;
        for (int side = 0; placement_is_contact(placement, facet) && side < 2 && cells[side] != NONE; side++)
            ties[disjoint_sets_find(parts, cells[side])] +=
                data->facets->conductance[facet] * mesh_facet_measure(mesh, facet);
    }
    for (int i = 0; i < data->facets->n_natural; i++) {
        const NaturalFacet *natural = &data->facets->natural[i];
        ties[disjoint_sets_find(parts, mesh->facets[natural->facet].cells[0])] +=
            robin_of(natural, mesh->dim);
    }
    const int per_cell = (mesh->dim + 1) * (mesh->dim + 1);
    for (int cell = 0; data->cells->reaction && cell < mesh->n_cells; cell++)
        for (int k = 0; k < per_cell; k++)
            ties[disjoint_sets_find(parts, cell)] += fabs(data->cells->reaction[(size_t)cell * per_cell + k]);
    return ties;
}

double conditioning_of_ties(const NodeData *data)
{
    const Mesh *mesh = data->cells->mesh;
    g_autofree int *parts = parts_between_contacts(mesh, data->cells->placement);
    g_autofree double *ties = ties_of_parts(data, parts);
    const double conductance_per_alpha = mesh->measure / (mesh->extent * mesh->extent);
    double largest = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const double tie = ties[disjoint_sets_find(parts, cell)];
        if (tie > 0)
            largest = fmax(largest, data->cells->alpha[cell] * conductance_per_alpha / tie);
    }
    return largest;
}

double conditioning_of_inflow(const NodeData *data)
{
    const Mesh *mesh = data->cells->mesh;
    double largest = 0;
    for (int i = 0; data->cells->velocity && i < data->facets->n_natural; i++) {
        const NaturalFacet *natural = &data->facets->natural[i];
        const double inflow = -facet_normal_velocity(data->cells, natural->facet);
        const double robin = robin_of(natural, mesh->dim) / mesh_facet_measure(mesh, natural->facet);
        if (inflow > 0)
            largest =
                fmax(largest, fmin(exp(inflow * mesh->extent / facet_alpha(data->cells, natural->facet)),
                                   inflow / robin));
    }
    return largest;
}
