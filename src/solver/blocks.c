#include "solver/blocks.h"

#include "base/parallel.h"

#include <string.h>

enum { LARGEST_BLOCK = 256, CHUNK_BLOCKS = 2048, CHUNK_ROWS = 32768 };

void block_matrix_free(BlockMatrix *blocks)
{
    if (!blocks)
        return;
    g_free(blocks->node);
    g_free(blocks->first);
    g_free(blocks->row_start);
    g_free(blocks->columns);
    g_free(blocks->entries);
    g_free(blocks->row_sum);
    g_free(blocks->inverse_start);
    g_free(blocks->inverses);
    g_free(blocks);
}

/* Gauss–Jordan in place, for a positive definite matrix. LAPACK's overhead exceeds the work at this size. */
static bool invert(double *matrix, int n)
{
    for (int k = 0; k < n; k++) {
        double *restrict pivot_row = matrix + k * n;
        if (!(pivot_row[k] > 0))
            return false;
        const double reciprocal = 1 / pivot_row[k];
        pivot_row[k] = 1;
        for (int j = 0; j < n; j++)
            pivot_row[j] *= reciprocal;
        for (int i = 0; i < n; i++) {
            const double factor = matrix[i * n + k];
            if (i == k || factor == 0)
                continue;
            double *restrict row = matrix + i * n;
            for (int j = 0; j < n; j++)
                row[j] -= factor * pivot_row[j];
            row[k] = -factor * reciprocal;
        }
    }
    return true;
}

typedef struct {
    BlockMatrix *blocks;
    const LinearSystem *system;
    const int *position; /* [size] of each node */
} Filling;

static bool fill_block(const Filling *filling, int block)
{
    BlockMatrix *blocks = filling->blocks;
    const LinearSystem *system = filling->system;
    const int first = blocks->first[block], n = blocks->first[block + 1] - first;
    double *square = blocks->inverses + blocks->inverse_start[block];
    memset(square, 0, sizeof(double) * n * n);
    for (int row = first; row < first + n; row++) {
        const int node = blocks->node[row];
        int next = blocks->row_start[row];
        blocks->row_sum[row] = system->row_sum[node];
        for (int i = system->pattern->start[node]; i < system->pattern->start[node + 1]; i++) {
            const int column = filling->position[system->pattern->rows[i]];
            if (column >= first && column < first + n)
                square[(row - first) * n + column - first] = system->matrix[i];
            if (column != row) {
                blocks->columns[next] = column;
                blocks->entries[next++] = system->matrix[i];
            }
        }
    }
    return invert(square, n);
}

static bool fill_blocks(void *filling, Chunk chunk)
{
    for (int block = chunk.begin; block < chunk.end; block++)
        if (!fill_block(filling, block))
            return false;
    return true;
}

/* A counting sort. */
static bool sort_by_block(BlockMatrix *blocks, const int *block_of, int *position)
{
    for (int node = 0; node < blocks->size; node++)
        position[node] = blocks->first[block_of[node] + 1]++;
    for (int block = 0; block < blocks->n_blocks; block++) {
        const int n = blocks->first[block + 1];
        if (n > LARGEST_BLOCK)
            return false;
        blocks->first[block + 1] += blocks->first[block];
        blocks->inverse_start[block + 1] = blocks->inverse_start[block] + (gsize)n * n;
    }
    for (int node = 0; node < blocks->size; node++) {
        position[node] += blocks->first[block_of[node]];
        blocks->node[position[node]] = node;
    }
    return true;
}

BlockMatrix *block_matrix_new(const LinearSystem *system, const int *block_of, int n_blocks)
{
    if (!linear_system_is_definite(system))
        return NULL;
    const int size = system->pattern->size;
    g_autoptr(BlockMatrix) blocks = g_new0(BlockMatrix, 1);
    *blocks = (BlockMatrix){size, n_blocks, g_new0(int, size), g_new0(int, n_blocks + 1)};
    blocks->inverse_start = g_new0(gsize, n_blocks + 1);
    g_autofree int *position = g_new0(int, size);
    if (!sort_by_block(blocks, block_of, position))
        return NULL;

    const int *start = system->pattern->start;
    blocks->row_start = g_new0(int, size + 1);
    for (int row = 0; row < size; row++)
        blocks->row_start[row + 1] =
            blocks->row_start[row] + start[blocks->node[row] + 1] - start[blocks->node[row]] - 1;
    blocks->columns = g_new(int, blocks->row_start[size]);
    blocks->entries = g_new(double, blocks->row_start[size]);
    blocks->row_sum = g_new(double, size);
    blocks->inverses = g_new(double, blocks->inverse_start[n_blocks] + 1);
    Filling filling = {blocks, system, position};
    return parallel_for((Loop){n_blocks, CHUNK_BLOCKS, fill_blocks, &filling}) ? g_steal_pointer(&blocks)
                                                                               : NULL;
}

static SparseRows rows_of(const BlockMatrix *blocks)
{
    return (SparseRows){blocks->row_start, blocks->columns, blocks->entries, blocks->row_sum};
}

typedef struct {
    SparseRows rows;
    const double *b, *x;
    double *result;
} Product;

static bool multiply_rows(void *context, Chunk chunk)
{
    const Product *product = context;
    for (int row = chunk.begin; row < chunk.end; row++)
        product->result[row] = sparse_row_times(product->rows, row, product->x);
    return true;
}

void block_matrix_multiply(const BlockMatrix *blocks, const double *x, double *y)
{
    parallel_for((Loop){blocks->size, CHUNK_ROWS, multiply_rows, &(Product){rows_of(blocks), NULL, x, y}});
}

static bool subtract_rows(void *context, Chunk chunk)
{
    const Product *product = context;
    for (int row = chunk.begin; row < chunk.end; row++)
        product->result[row] = product->b[row] - sparse_row_times(product->rows, row, product->x);
    return true;
}

void block_matrix_defect(const BlockMatrix *blocks, const double *b, const double *x, double *defect)
{
    parallel_for((Loop){blocks->size, CHUNK_ROWS, subtract_rows, &(Product){rows_of(blocks), b, x, defect}});
}

void block_matrix_relax(const BlockMatrix *blocks, const double *b, double *x, SweepDirection direction)
{
    const SparseRows rows = rows_of(blocks);
    double defect[LARGEST_BLOCK];
    for (int step = 0; step < blocks->n_blocks; step++) {
        const int block = direction == SWEEP_FORWARD ? step : blocks->n_blocks - 1 - step;
        const int first = blocks->first[block], n = blocks->first[block + 1] - first;
        const double *inverse = blocks->inverses + blocks->inverse_start[block];
        for (int i = 0; i < n; i++)
            defect[i] = b[first + i] - sparse_row_times(rows, first + i, x);
        for (int i = 0; i < n; i++) {
            double correction = 0;
            for (int j = 0; j < n; j++)
                correction += inverse[i * n + j] * defect[j];
            x[first + i] += correction;
        }
    }
}
