/* A summed-area table of the bins that boxes reach. Bin i is at i + 1. */
#include "mesh/check/box_grid.h"

#include <glib.h>

/* Offsets into the table along each axis: just before a box's bins, and at the last of them. */
typedef struct {
    int ends[3][2];
} Span;

BoxGrid box_grid_new(Box bounds, int dim, int n_bins)
{
    BoxGrid grid = {.bounds = bounds};
    int length = 1;
    for (int k = 0; k < 3; k++) {
        const double width = bounds.high.axis[k] - bounds.low.axis[k];
        grid.size[k] = k < dim ? 1 + (int)pow(n_bins, 1.0 / dim) : 1;
        grid.per_length.axis[k] = width > 1e-100 ? (grid.size[k] - 0.5) / width : 0;
        grid.stride[k] = length;
        length *= grid.size[k] + 2;
    }
    grid.sums = g_new0(int, length);
    return grid;
}

void box_grid_clear(BoxGrid *grid)
{
    g_free(grid->sums);
}

static inline int bin_of(const BoxGrid *grid, int k, Vec3 point)
{
    const int bin = (int)((point.axis[k] - grid->bounds.low.axis[k]) * grid->per_length.axis[k]);
    return CLAMP(bin, 0, grid->size[k] - 1);
}

static inline Span span_of(const BoxGrid *grid, const Box *box)
{
    Span span;
    for (int k = 0; k < 3; k++) {
        span.ends[k][0] = grid->stride[k] * bin_of(grid, k, box->low);
        span.ends[k][1] = grid->stride[k] * (bin_of(grid, k, box->high) + 1);
    }
    return span;
}

/* Until the table is finished, it holds the differences of the number of boxes over each bin. */
void box_grid_add(BoxGrid *grid, const Box *box)
{
    const Span span = span_of(grid, box);
    int *first_bin = grid->sums + grid->stride[0] + grid->stride[1] + grid->stride[2];
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            for (int k = 0; k < 2; k++)
                first_bin[span.ends[0][i] + span.ends[1][j] + span.ends[2][k]] += (i + j + k) % 2 ? -1 : 1;
}

static void accumulate(BoxGrid *grid, int length)
{
    for (int k = 0; k < 3; k++) {
        const int step = grid->stride[k], block = step * (grid->size[k] + 2);
        for (int first = 0; first < length; first += block)
            for (int i = first + step; i < first + block; i++)
                grid->sums[i] += grid->sums[i - step];
    }
}

void box_grid_finish(BoxGrid *grid)
{
    const int length = grid->stride[2] * (grid->size[2] + 2);
    accumulate(grid, length);
    for (int i = 0; i < length; i++)
        grid->sums[i] = grid->sums[i] > 0;
    accumulate(grid, length);
}

bool box_grid_may_meet(const BoxGrid *grid, const Box *box)
{
    const Span span = span_of(grid, box);
    int n_reached = 0;
    for (int k = 0; k < 2; k++) {
        const int *near = grid->sums + span.ends[2][k] + span.ends[1][0],
                  *far = grid->sums + span.ends[2][k] + span.ends[1][1];
        n_reached = far[span.ends[0][1]] - far[span.ends[0][0]] - near[span.ends[0][1]] +
                    near[span.ends[0][0]] - n_reached;
    }
    return n_reached > 0;
}
