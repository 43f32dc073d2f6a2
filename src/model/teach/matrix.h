/* The matrix of a solution, with the origin of each entry and two orders for its unknowns. */
#pragma once

#include "model/solve/pipeline.h"

/* Which elements add to an entry. With another scheme than TFEM-DG, facet terms count as flat. */
typedef enum __attribute__((packed)) {
    ENTRY_ZERO,
    ENTRY_THICK = 1 << 0,
    ENTRY_FLAT = 1 << 1,
    ENTRY_BOTH = ENTRY_THICK | ENTRY_FLAT,
} EntryOrigin;

typedef enum { NUMBERED_BY_CELL, NUMBERED_BY_VERTEX, N_NUMBERINGS } Numbering;

/* The unknowns of one cell, or the copies of one vertex, stand together in a block. */
typedef struct {
    int *node_at;  /* [size] by row */
    int *row_of;   /* [size] by node */
    int *block_of; /* [size] by node: its first cell, or its vertex */
} Ordering;

typedef struct {
    Solution *solution;
    LinearSystem *system;
    int size, n_nonzeros;
    EntryOrigin *origins; /* parallel to system->matrix */
    Ordering orderings[N_NUMBERINGS];
    bool has_file_numbers;
} Matrix;

DECLARE_SHARED(Matrix, matrix)

/* Takes as long as an assembly. */
Matrix *matrix_new(const Solution *solution);
/* The same, with the nodes numbered and ordered as in exported files. */
Matrix *matrix_new_as_in_files(const Solution *solution);

int matrix_node_number(const Matrix *matrix, int node);

typedef struct {
    double value;
    EntryOrigin origin;
} MatrixEntry;

/* For any two unknowns. */
MatrixEntry matrix_entry(const Matrix *matrix, int row_node, int column_node);
