/* With the threshold on flat elements only, the matrix is K + σ P, where σ = 1 / J_min. K comes from the
 * cells, and P from the flat elements. */
#pragma once

#include "fem/fast/coarse.h"
#include "fem/penalty.h"
#include "solver/split_system.h"

/* Whether the matrix is of this form for all values of the penalty, with penalty_typical_j_min() as J_min. */
bool split_system_exists(Penalty penalty, const Mesh *mesh);

/* Only the penalty's mode counts. */
SplitSystem *split_system_assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty);

/* [n_nodes] u_FEM, the limit for large σ, to be freed with g_free(). Fills `r` [n_unknowns] with b₀ − K
 * u_FEM. */
double *split_system_fem(const NodeData *data, const SplitSystem *split, const CoarseSpace *coarse,
                         double *r);
