/* A grid that was written in pieces repeats the points where they meet, and may repeat cells as ghosts. */
#pragma once

#include "io/read/vtk_grid.h"

/* False for a ghost, and for a cell that is hidden or was replaced by finer ones. */
bool vtk_cell_counts(const VtkGrid *grid, guint cell);

/* Gives `raw` the grid's points without those repeats. Returns the node of each point; NONE if only cells
 * that do not count have it. The grid's lists must agree. */
int *vtk_join_points(const VtkGrid *grid, RawMesh *raw);
