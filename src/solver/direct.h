/* UMFPACK: analyse a pattern once, then factor any matrix that has it. */
#pragma once

#include "solver/dissection.h"

typedef struct Analysis Analysis;
DECLARE_SHARED(Analysis, analysis)

typedef struct Factors Factors;
DECLARE_SHARED(Factors, factors)

/* `dim`, the dimension of the space in which the unknowns lie, chooses the ordering. Refuses a pattern whose
 * factors would not fit in memory. */
Analysis *direct_analyse(const Sparsity *pattern, int dim, GError **error);
/* The same in 2D, by nested dissection of `places` [size] where that pays. */
Analysis *direct_analyse_in_plane(const Sparsity *pattern, const PlanePoint *places, GError **error);

/* Cannot be interrupted. For a definite system pivots stay on the diagonal. Any other gets threshold partial
 * pivoting. */
Factors *direct_factor(const Analysis *analysis, const LinearSystem *system, GError **error);

/* By Sylvester's law of inertia: whether the matrix is symmetric, and all pivots are positive and on the
 * diagonal. */
bool direct_is_positive_definite(const Factors *factors);

/* x = A⁻¹ b */
void direct_solve(const Factors *factors, const double *b, double *x);

/* x = A⁻ᵀ b */
void direct_solve_transposed(const Factors *factors, const double *b, double *x);

/* The non-zeros of L + U. */
gint64 direct_factor_entries(const Factors *factors);
