/* Boundary edges of a 2D mesh that face each other across a gap of little or no width. */
#pragma once

#include "mesh/mesh.h"

/* A boundary facet, directed so that its cell lies on the left. */
typedef struct {
    int start, end; /* vertices */
    Vec3 origin, direction;
    double length, height; /* the second is that of its cell */
} BoundaryEdge;

BoundaryEdge boundary_edge(const Mesh *mesh, int facet);

/* How far along the edge the point lies. */
static inline double boundary_edge_along(const BoundaryEdge *edge, Vec3 point)
{
    return vec3_dot(vec3_sub(point, edge->origin), edge->direction);
}

/* How far rounded coordinates may have moved a node off the edge: enough for four decimals on the unit
 * square, but always little against the edge's cell. */
double boundary_edge_tolerance(const Mesh *mesh, const BoundaryEdge *edge);

typedef struct {
    int facets[2]; /* in increasing order */
    double width;  /* the largest distance between them, where they face each other */
    bool is_flat;  /* that is within the tolerance of both */
} FacingPair;

/* Of FacingPair, in lexicographic order. NULL if the boundary is too tangled to search. */
GArray *find_facing_pairs(const Mesh *mesh);
