/* The flat-element matrix with its unknowns sorted by vertex. Flat elements couple only copies of one vertex,
 * so all the stiff entries lie in small diagonal blocks, and these are inverted exactly. */
#pragma once

#include "fem/flatten.h"
#include "solver/sparse.h"

typedef struct {
    int size, n_blocks; /* one block for each vertex; some may be empty */
    int *node;          /* [size] the node at each position */
    int *first;         /* [n_blocks + 1] the position at which each block begins */
    /* By rows and without the diagonal, to be applied as in linear_system_row_times(). */
    int *row_start;       /* [size + 1] */
    int *columns;         /* [row_start[size]] */
    double *entries;      /* the same */
    double *row_sum;      /* [size] */
    gsize *inverse_start; /* [n_blocks + 1] */
    double *inverses;     /* each block's, square */
} VertexBlocks;

/* NULL if a vertex has too many copies, or round-off has made a block singular. */
VertexBlocks *vertex_blocks_new(const FlatMesh *flat, const LinearSystem *system);
void vertex_blocks_free(VertexBlocks *blocks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VertexBlocks, vertex_blocks_free)

/* Vectors are in sorted order. y = A x */
void vertex_blocks_multiply(const VertexBlocks *blocks, const double *x, double *y);
/* defect = b − A x */
void vertex_blocks_defect(const VertexBlocks *blocks, const double *b, const double *x, double *defect);

typedef enum { SWEEP_FORWARD, SWEEP_BACKWARD } SweepDirection;

/* One block Gauss–Seidel sweep for A x = b. */
void vertex_blocks_relax(const VertexBlocks *blocks, const double *b, double *x, SweepDirection direction);
