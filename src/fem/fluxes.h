/* What flows through the sides of the mesh, and through the facets of each cell. */
#pragma once

#include "fem/method.h"
#include "fem/node_data.h"
#include "fem/penalty.h"

/* −∫ α ∂ₙu over the facets that each boundary condition holds. */
typedef struct {
    double of_entry[PROBLEM_MAX_ENTRIES]; /* 0 for a region or a contact */
    double of_rest;                       /* where the boundary has the problem's own g */
} Outflows;

/* NONE is the rest. */
static inline double *outflow_slot(Outflows *outflows, int entry)
{
    return entry == NONE ? &outflows->of_rest : &outflows->of_entry[entry];
}

static inline double outflow_of(const Outflows *outflows, int entry)
{
    return entry == NONE ? outflows->of_rest : outflows->of_entry[entry];
}

/* Through a Dirichlet side flows the residual at its fixed nodes; `products` [n_nodes] is A u there. */
Outflows outflows_compute(const NodeData *data, const double *values, const double *products);

typedef struct {
    /* [n_cells] what leaves through the facets, plus ∫ b·grad u + c u, less ∫ f. Across an unbroken facet the
     * flux is that of the two cells' mean gradient. */
    double *of_cell;
    /* The largest of them in a cell that has nodes of its own, over the largest flux through a facet. */
    double of_dg;
} Imbalances;

/* For flat elements and the schemes on facets. With convection, `convected` [n_nodes] is its part of A u;
 * else NULL. `of_cell` is to be freed with g_free(). */
Imbalances imbalances_compute(const NodeData *data, Penalty penalty, Scheme scheme, const double *values,
                              const double *convected);

/* −α grad u_h in a cell */
Vec3 cell_flux(const NodeData *data, const double *values, int cell);

/* −∫ α ∂ₙu through a Neumann or Robin facet. */
double natural_outflow(const FlatMesh *flat, const NaturalFacet *natural, const double *values);
