/* The values and norms of u_FEM + V y, as fast as memory allows. The integral norms are quadratic forms in y,
 * worked out once. */
#pragma once

#include "fem/fast/fem_reference.h"
#include "fem/norms.h"
#include "solver/reduced.h"

typedef struct ReducedNorms ReducedNorms;

/* The basis has u_FEM as its limit, and vectors over all nodes. Borrows its arguments; `fem` may be NULL.
 * NULL if it is cancelled. */
ReducedNorms *reduced_norms_new(const NodeData *data, const ReducedBasis *basis, const FemReference *fem,
                                Progress *progress, GError **error);
void reduced_norms_free(ReducedNorms *norms);

/* Fills `values` [n_nodes], and returns what norms_compute() would for them. */
Norms reduced_norms_evaluate(const ReducedNorms *norms, const Coordinates *coordinates, double *values);
/* ‖u_h − u_FEM‖ in L² */
double reduced_norms_fem_distance(const ReducedNorms *norms, const Coordinates *coordinates);
