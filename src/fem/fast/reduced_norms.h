/* The values and norms of u_FEM + V y, as fast as memory allows. The integral norms are quadratic forms in y,
 * worked out once. */
#pragma once

#include "fem/fast/fem_reference.h"
#include "fem/fast/reduced.h"
#include "fem/norms.h"

typedef struct ReducedNorms ReducedNorms;

/* Borrows its arguments; `fem` may be NULL. NULL if it is cancelled. */
ReducedNorms *reduced_norms_new(const NodeData *data, const ReducedBasis *basis, const FemReference *fem,
                                Progress *progress, GError **error);
void reduced_norms_free(ReducedNorms *norms);

/* Fills `values` [n_nodes], and returns what norms_compute() would for them. */
Norms reduced_norms_evaluate(const ReducedNorms *norms, const Coordinates *coordinates, double *values);
/* What fem_reference_distance() would return. */
double reduced_norms_fem_distance(const ReducedNorms *norms, const Coordinates *coordinates);
