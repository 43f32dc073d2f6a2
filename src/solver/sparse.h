/* Structurally symmetric sparse matrices in compressed columns, and the linear systems made of them. */
#pragma once

#include "base/shared.h"

#include <stdbool.h>

typedef struct {
    int size;
    int *start; /* [size + 1] where each column begins in `rows` */
    int *rows;  /* [start[size]] increasing within a column */
} Sparsity;

DECLARE_SHARED(Sparsity, sparsity)

/* `count` lists of nodes, `stride` apart. The first `size` nodes of a list are all coupled to one another. */
typedef struct {
    const int *nodes;
    int count, stride, size;
} Cliques;

/* Nodes from `size` on are fixed, and left out. */
Sparsity *sparsity_new(int size, const Cliques *sets, int n_sets);

static inline int sparsity_count(const Sparsity *pattern)
{
    return pattern->start[pattern->size];
}

/* Where an entry of the pattern is stored. */
static inline int sparsity_position(const Sparsity *pattern, int row, int column)
{
    int low = pattern->start[column];
    for (int length = pattern->start[column + 1] - low; length > 1; length -= length / 2)
        low += pattern->rows[low + length / 2] <= row ? length / 2 : 0;
    return low;
}

/* An entry in the row of a fixed node, which is no equation of the system. */
typedef struct {
    int row, column;
    double value;
} FixedRowEntry;

/* A u = b over the unknowns. It knows whether A is symmetric and what its rows sum to, because solver/terms.h
 * keeps both up to date. Code outside this folder only reads it. */
typedef struct {
    Sparsity *pattern;
    double *matrix;     /* [sparsity_count(pattern)] */
    double *transposed; /* Aᵀ in the same pattern, which is A by rows; NULL if A is symmetric */
    double *rhs;        /* [pattern->size] */
    /* [pattern->size] A · 1. Kept apart, it has the digits that the diagonal loses when stiff entries are
     * added to soft ones. */
    double *row_sum;
    GArray
        *fixed_rows; /* of FixedRowEntry; those at one place add up. They give the flow through fixed nodes */
    bool may_be_indefinite;
} LinearSystem;

DECLARE_SHARED(LinearSystem, linear_system)

/* All zero. */
LinearSystem *linear_system_new(const Sparsity *pattern);
/* A zero matrix, with a copy of `load` on the right. */
LinearSystem *linear_system_with_load(const Sparsity *pattern, const double *load);

static inline bool linear_system_is_symmetric(const LinearSystem *system)
{
    return !system->transposed;
}

/* Symmetric and positive definite. Any other is solved only by UMFPACK, with pivoting. */
static inline bool linear_system_is_definite(const LinearSystem *system)
{
    return linear_system_is_symmetric(system) && !system->may_be_indefinite;
}

/* For a term that is not positive semi-definite, which examining its entries would not show. */
static inline void linear_system_allow_indefinite(LinearSystem *system)
{
    system->may_be_indefinite = true;
}

/* A borrowed matrix by rows. Its diagonal may be left out. */
typedef struct {
    const int *start, *columns;
    const double *entries, *sums;
} SparseRows;

/* (A x)_i = Σ_j A_ij (x_j − x_i) + (Σ_j A_ij) x_i. The diagonal drops out, and its round-off with it. */
static inline double sparse_row_times(SparseRows rows, int row, const double *x)
{
    const double own = x[row];
    double sum = rows.sums[row] * own;
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++)
        sum += rows.entries[i] * (x[rows.columns[i]] - own);
    return sum;
}

static inline SparseRows linear_system_rows(const LinearSystem *system)
{
    return (SparseRows){system->pattern->start, system->pattern->rows,
                        system->transposed ? system->transposed : system->matrix, system->row_sum};
}

/* The same system without the pairs of entries that are exactly 0, as right angles give. */
LinearSystem *linear_system_without_zeros(const LinearSystem *system);

/* (A + Aᵀ) / 2, for a factorisation that tells whether it is positive definite. Only its entries are set. */
LinearSystem *linear_system_symmetric_part(const LinearSystem *system);

/* Keeps the rows apart from the columns from now on. */
void linear_system_drop_symmetry(LinearSystem *system);
/* result = scale (a + weight b), all on one pattern. `result` may be `a`. */
void linear_system_combine(LinearSystem *result, double scale, const LinearSystem *a, double weight,
                           const LinearSystem *b);

/* Adds weight · (A u) to `products` [n_nodes] at the fixed nodes. `u` has all nodes. */
void fixed_rows_multiply(const GArray *fixed_rows, double weight, const double *u, double *products);

/* y = A x */
void linear_system_multiply(const LinearSystem *system, const double *x, double *y);
/* y = Aᵀ x */
void linear_system_multiply_transposed(const LinearSystem *system, const double *x, double *y);
/* defect = b − A x */
void linear_system_defect(const LinearSystem *system, const double *b, const double *x, double *defect);
/* ‖b − A u‖ / ‖b‖, or 0 where b = 0. */
double linear_system_residual(const LinearSystem *system, const double *u);
