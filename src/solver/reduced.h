/* The solution of a split system for every σ from a few vectors: u(σ) ≈ u∞ + V y, by Galerkin's method. The
 * limit has P u∞ = b₁, so with r = b₀ − K u∞ the rest obeys (K + σ P)(u − u∞) = r. Solving for that
 * difference keeps its digits, however small it becomes. */
#pragma once

#include "solver/split_system.h"

enum { REDUCED_MAX_VECTORS = 32 };

typedef struct {
    int size; /* the number of unknowns */
    int n_vectors;
    /* These begin with the unknowns. What follows them, such as the values of fixed nodes, is left alone. */
    double *limit;                                          /* u∞ */
    double *vectors[REDUCED_MAX_VECTORS];                   /* orthonormal in A(balance) */
    double soft[REDUCED_MAX_VECTORS][REDUCED_MAX_VECTORS];  /* Vᵀ K V */
    double stiff[REDUCED_MAX_VECTORS][REDUCED_MAX_VECTORS]; /* Vᵀ P V */
    double load[REDUCED_MAX_VECTORS];                       /* Vᵀ r */
} ReducedBasis;

typedef struct {
    double y[REDUCED_MAX_VECTORS];
} Coordinates;

/* With no vector yet. Takes over `limit`. NULL unless K and P are definite, as Cholesky's method needs. */
ReducedBasis *reduced_basis_new(const SplitSystem *split, double *limit);
void reduced_basis_free(ReducedBasis *basis);

/* Takes over `vector`. False if the basis is full, or the vector adds nothing to it. */
bool reduced_basis_add(ReducedBasis *basis, const SplitSystem *split, const double *r, double *vector);

/* False where round-off has made the small system singular. */
bool reduced_basis_solve(const ReducedBasis *basis, double sigma, Coordinates *coordinates);

/* values += V y, from entry `begin` to before `end`. */
void reduced_basis_expand(const ReducedBasis *basis, const Coordinates *coordinates, int begin, int end,
                          double *values);
