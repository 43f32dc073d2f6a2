/* Cells that cover the same place without sharing a facet. */
#pragma once

#include "mesh/mesh.h"

typedef enum {
    OVERLAP_NONE,
    OVERLAP_FOUND,
    OVERLAP_UNDECIDED, /* the search was given up, so that no mesh takes quadratic time */
} Overlap;

/* For a mesh without folds. Parts may enter one another by `allowance`, which may be 0. `place` gets a
 * point in two cells. */
Overlap find_overlap(const Mesh *mesh, double allowance, Vec3 *place);
