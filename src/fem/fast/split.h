/* With the threshold on flat elements only, the matrix is K + σ P, where σ = 1 / J_min. P comes from the
 * flat elements, and K from the cells, the Robin facets and the contacts. */
#pragma once

#include "fem/fast/coarse.h"
#include "fem/penalty.h"
#include "solver/split_system.h"

/* Whether the matrix is of this form for all values of the penalty, with penalty_typical_j_min() as J_min. */
bool split_system_exists(Penalty penalty, const Mesh *mesh);

/* Only the penalty's mode counts. */
SplitSystem *split_system_assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty);

/* [n_nodes] the limit for large σ, to be freed with g_free(). It is u_FEM, but for a corner where two
 * Dirichlet values meet. `coarse` is from coarse_space_within(). NULL after a failure. Fills `r` [n_unknowns]
 * with b₀ − K u∞. */
double *split_system_limit(const NodeData *data, const SplitSystem *split, const Subspace *coarse, double *r);
