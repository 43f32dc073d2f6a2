/* The solution for every σ = 1 / J_min from a few vectors: u(σ) ≈ u_FEM + V y, by Galerkin's method.
 * u_FEM has no jumps, so with r = b₀ − K u_FEM the rest obeys (K + σ P)(u − u_FEM) = r. Solving for that
 * difference keeps the digits of the jumps, however small they become. */
#pragma once

#include "fem/fast/coarse.h"
#include "fem/fast/split.h"

enum { REDUCED_MAX_VECTORS = 32 };

typedef struct {
    int size; /* the number of unknowns */
    int n_vectors;
    double *fem;                          /* [n_nodes] u_FEM */
    double *vectors[REDUCED_MAX_VECTORS]; /* [n_nodes] each, 0 at fixed nodes; orthonormal in A(balance) */
    double cells[REDUCED_MAX_VECTORS][REDUCED_MAX_VECTORS]; /* Vᵀ K V */
    double flats[REDUCED_MAX_VECTORS][REDUCED_MAX_VECTORS]; /* Vᵀ P V */
    double load[REDUCED_MAX_VECTORS];                       /* Vᵀ r */
} ReducedBasis;

typedef struct {
    double y[REDUCED_MAX_VECTORS];
} Coordinates;

/* With no vector yet. `r` [n_unknowns] is filled in. */
ReducedBasis *reduced_basis_new(const NodeData *data, const SplitSystem *split, const CoarseSpace *coarse,
                                double *r);
void reduced_basis_free(ReducedBasis *basis);

/* Takes over `vector` [n_nodes]. False if the basis is full, or the vector adds nothing to it. */
bool reduced_basis_add(ReducedBasis *basis, const SplitSystem *split, const double *r, double *vector);

/* False where round-off has made the small system singular. */
bool reduced_basis_solve(const ReducedBasis *basis, double sigma, Coordinates *coordinates);

/* values += V y, from entry `begin` to before `end`. */
void reduced_basis_expand(const ReducedBasis *basis, const Coordinates *coordinates, int begin, int end,
                          double *values);
