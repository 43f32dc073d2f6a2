/* The coarse space of the two-level solver: continuous FEM on the original mesh, zero on the Dirichlet
 * boundary. Flat elements do not feel such functions, so one factorisation serves every J_min and painting.
 */
#pragma once

#include "fem/node_data.h"
#include "solver/subspace.h"

typedef struct {
    CellData *cells;
    Painting *painting; /* only its Neumann marks count */
    Subspace *space;    /* its index has an entry for each vertex */
} CoarseSpace;

DECLARE_SHARED(CoarseSpace, coarse_space)

CoarseSpace *coarse_space_new(const CellData *cells, const Painting *painting, GError **error);

/* Whether coarse_space_new() would give the same again. False for NULL. */
bool coarse_space_fits(const CoarseSpace *coarse, const CellData *cells, const Painting *painting);

/* [n_vertices], to be freed with g_free(): the FEM solution for the load and the g of `data`. */
double *coarse_space_fem(const CoarseSpace *coarse, const NodeData *data);

/* Replaces loads at the vertices, [n_vertices], by the FEM solution for them. */
void coarse_space_solve(const CoarseSpace *coarse, double *at_vertices);
