/* Dropping what a list of simplices has twice, or does not need. */
#pragma once

#include "mesh/mesh.h"

/* Keeps the first of the simplices with the same nodes, and none that names a node twice. `nodes` is
 * [count][size] and is compacted. `kept_as` [count] gets each one's new number, or NONE. Returns how many
 * stay. */
int drop_repeated_simplices(int *nodes, int count, int size, int *kept_as);

/* Returns the points that `nodes` [count] names, in their old order, and renumbers `nodes`.
 * `kept_as` [n_points] gets each point's new number, or NONE. */
Vec3 *drop_unused_points(const Vec3 *points, int n_points, int *nodes, int count, int *kept_as, int *n_kept);
