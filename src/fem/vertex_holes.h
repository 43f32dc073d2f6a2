/* Triangles for the holes that open at the vertices of an all-DG triangle mesh when its cells shrink. */
#pragma once

#include "fem/flatten.h"

typedef struct {
    int nodes[3];
    int facet; /* a broken facet that ends in this hole */
} HoleTriangle;

/* `points` [flat->n_nodes] are the moved nodes. Returns an array of HoleTriangle. */
GArray *vertex_holes_fill(const FlatMesh *flat, const Vec3 *points);
