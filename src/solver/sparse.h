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

/* A u = b over the unknowns, with A symmetric. */
typedef struct {
    Sparsity *pattern;
    double *matrix; /* [sparsity_count(pattern)] */
    double *rhs;    /* [pattern->size] */
    /* [pattern->size] Constants carry no energy, so a row sums to minus its entries in the fixed columns.
     * Kept apart, this sum has the digits that the diagonal loses when stiff entries are added to soft ones.
     */
    double *row_sum;
} LinearSystem;

DECLARE_SHARED(LinearSystem, linear_system)

/* All zero. */
LinearSystem *linear_system_new(const Sparsity *pattern);
/* A zero matrix, with a copy of `load` on the right. */
LinearSystem *linear_system_with_load(const Sparsity *pattern, const double *load);

/* Adds `value` at (row, column), both nodes. The column of a fixed node moves to the right-hand side. */
static inline void linear_system_add(LinearSystem *system, int row, int column, double value,
                                     const double *fixed)
{
    const Sparsity *pattern = system->pattern;
    if (value == 0 || row >= pattern->size)
        return;
    if (column < pattern->size) {
        system->matrix[sparsity_position(pattern, row, column)] += value;
    } else {
        system->rhs[row] -= value * fixed[column];
        system->row_sum[row] -= value;
    }
}

/* (A x)_i = Σ_j A_ij (x_j − x_i) + row_sum_i x_i. The diagonal drops out, and its round-off with it. */
static inline double linear_system_row_times(const LinearSystem *system, int row, const double *x)
{
    const Sparsity *pattern = system->pattern;
    const double own = x[row];
    double sum = system->row_sum[row] * own;
    for (int i = pattern->start[row]; i < pattern->start[row + 1]; i++)
        sum += system->matrix[i] * (x[pattern->rows[i]] - own);
    return sum;
}

/* The matrix alone, without the pairs of entries that are exactly 0, as right angles give. */
LinearSystem *linear_system_without_zeros(const LinearSystem *system);

/* y = A x */
void linear_system_multiply(const LinearSystem *system, const double *x, double *y);
/* defect = b − A x */
void linear_system_defect(const LinearSystem *system, const double *b, const double *x, double *defect);
/* ‖b − A u‖ / ‖b‖, or 0 where b = 0. */
double linear_system_residual(const LinearSystem *system, const double *u);
