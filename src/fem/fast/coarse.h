/* The coarse space of the two-level solver: plain FEM on the same mesh, which is the element loop with every
 * cell FEM. Only contacts stay broken. Other flat elements do not feel such functions, so one factorisation
 * serves every J_min and painting. */
#pragma once

#include "fem/fluxes.h"
#include "solver/subspace.h"

typedef struct {
    NodeData *data; /* on the mesh without DG cells */
    Factors *factors;
    double *load;       /* [n_unknowns] the right-hand side for `data` */
    GArray *fixed_rows; /* as in LinearSystem */
} CoarseSpace;

DECLARE_SHARED(CoarseSpace, coarse_space)

/* Of `data`, the painting does not count. */
CoarseSpace *coarse_space_new(const NodeData *data, GError **error);

/* Whether coarse_space_new() would give the same matrix again. False for NULL. */
bool coarse_space_fits(const CoarseSpace *coarse, const NodeData *data);

/* As a subspace of the nodes of `flat`. */
Subspace *coarse_space_within(const CoarseSpace *coarse, const FlatMesh *flat);

/* [n_cells][dim + 1], to be freed with g_free(): the FEM solution for the loads and the g of `data`, which
 * must fit. NULL after a failure. */
double *coarse_space_fem(const CoarseSpace *coarse, const NodeData *data, Outflows *outflows);
