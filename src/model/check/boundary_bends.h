/* Where the boundary of a mesh seems to stand for a curved one. */
#pragma once

#include "mesh/mesh.h"

/* [n_facets], to be freed with g_free(): the largest angle between a boundary facet and one that touches it,
 * in radians. A sharper turn than a hexagon's is a corner, and does not count. It is 0 on a straight side. */
double *boundary_bends(const Mesh *mesh);
