/* A symmetric matrix with its unknowns sorted into small blocks. The diagonal blocks are inverted exactly, so
 * stiff entries do no harm as long as they lie within them. */
#pragma once

#include "solver/sparse.h"

typedef struct {
    int size, n_blocks; /* some blocks may be empty */
    int *node;          /* [size] the unknown at each position */
    int *first;         /* [n_blocks + 1] the position at which each block begins */
    /* By rows and without the diagonal. */
    int *row_start;       /* [size + 1] */
    int *columns;         /* [row_start[size]] */
    double *entries;      /* the same */
    double *row_sum;      /* [size] */
    gsize *inverse_start; /* [n_blocks + 1] */
    double *inverses;     /* each block's, square */
} BlockMatrix;

/* `block_of` is [size]. NULL if the system is not symmetric, or a block is too large or not positive
 * definite. */
BlockMatrix *block_matrix_new(const LinearSystem *system, const int *block_of, int n_blocks);
void block_matrix_free(BlockMatrix *blocks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BlockMatrix, block_matrix_free)

/* Vectors are in sorted order. y = A x */
void block_matrix_multiply(const BlockMatrix *blocks, const double *x, double *y);
/* defect = b − A x */
void block_matrix_defect(const BlockMatrix *blocks, const double *b, const double *x, double *defect);

typedef enum { SWEEP_FORWARD, SWEEP_BACKWARD } SweepDirection;

/* One block Gauss–Seidel sweep for A x = b. */
void block_matrix_relax(const BlockMatrix *blocks, const double *b, double *x, SweepDirection direction);
