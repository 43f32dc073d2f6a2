/* Triangles for the holes that open at the vertices of an all-DG triangle mesh when its cells shrink. */
#pragma once

#include "fem/flatten.h"

/* Appends three ints to `cells` for each triangle. `points` [flat->n_nodes] are the moved nodes. */
void vertex_holes_fill(const FlatMesh *flat, const Vec3 *points, GArray *cells);
