/* Tells in constant time that a box is clear of a set of boxes, to the width of a grid's bins. */
#pragma once

#include "mesh/check/box.h"

typedef struct {
    Box bounds;
    int size[3];     /* bins along each axis */
    int stride[3];   /* in `sums`, which has a border on both sides */
    Vec3 per_length; /* bins in a unit of length */
    int *sums;
} BoxGrid;

/* About `n_bins` bins over `bounds`, which are flat beyond the first `dim` axes. */
BoxGrid box_grid_new(Box bounds, int dim, int n_bins);
void box_grid_clear(BoxGrid *grid);

/* Add all boxes, then finish, then ask. A box must lie within the bounds, and may have any size. */
void box_grid_add(BoxGrid *grid, const Box *box);
void box_grid_finish(BoxGrid *grid);
bool box_grid_may_meet(const BoxGrid *grid, const Box *box);
