/* Structurally symmetric sparse matrices in compressed columns, and the linear systems made of them. */
#pragma once

#include "base/shared.h"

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
} LinearSystem;

DECLARE_SHARED(LinearSystem, linear_system)

/* All zero. */
LinearSystem *linear_system_new(const Sparsity *pattern);

/* Adds `value` at (row, column), both nodes. The column of a fixed node moves to the right-hand side. */
static inline void linear_system_add(LinearSystem *system, int row, int column, double value,
                                     const double *fixed)
{
    const Sparsity *pattern = system->pattern;
    if (value == 0 || row >= pattern->size)
        return;
    if (column < pattern->size)
        system->matrix[sparsity_position(pattern, row, column)] += value;
    else
        system->rhs[row] -= value * fixed[column];
}

/* y = A x */
void linear_system_multiply(const LinearSystem *system, const double *x, double *y);
/* ‖b − A u‖ / ‖b‖, or 0 where b = 0. */
double linear_system_residual(const LinearSystem *system, const double *u);
