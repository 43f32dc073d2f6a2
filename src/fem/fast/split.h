/* With the threshold on flat elements only, A(σ) = K + σ P and b(σ) = b₀ + σ b₁, where σ = 1 / J_min. */
#pragma once

#include "fem/node_data.h"
#include "fem/penalty.h"
#include "solver/sparse.h"

typedef struct {
    LinearSystem *cells; /* K and b₀ */
    LinearSystem *flats; /* P and b₁ */
    double balance;      /* the σ at which flat elements are as stiff as the cells beside them */
} SplitSystem;

DECLARE_SHARED(SplitSystem, split_system)

/* Whether the matrix is of this form for all values of the penalty, with penalty_typical_j_min() as J_min. */
bool split_system_exists(Penalty penalty, const Mesh *mesh);

/* Only the penalty's mode counts. */
SplitSystem *split_system_new(const NodeData *data, const Sparsity *pattern, Penalty penalty);

LinearSystem *split_system_at(const SplitSystem *split, double sigma);
/* As linear_system_residual(), without forming A(σ). */
double split_system_residual(const SplitSystem *split, double sigma, const double *u);
