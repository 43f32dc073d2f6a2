/* The jump across a seam. It is linear between the nodes of both sides. */
#pragma once

#include "fem/flatten.h"

/* The value at a point of a seam facet, of the function with `values` [n_nodes]. */
static inline double seam_trace(const FlatMesh *flat, const double *values, const SeamFacet *own, Vec3 point)
{
    const int cell = flat->mesh->facets[own->facet].cells[0];
    const double t = boundary_edge_along(&own->edge, point) / own->edge.length;
    return (1 - t) * values[flat_mesh_node_at(flat, cell, own->edge.start)] +
           t * values[flat_mesh_node_at(flat, cell, own->edge.end)];
}

/* The other side's value less the facet's own, at a distance along one of its pieces. */
static inline double seam_jump(const FlatMesh *flat, const double *values, const SeamFacet *own,
                               const SeamPiece *piece, double along)
{
    const Vec3 point = vec3_add(own->edge.origin, vec3_scale(own->edge.direction, along));
    return seam_trace(flat, values, seams_facet(flat_mesh_seams(flat), piece->facing), point) -
           seam_trace(flat, values, own, point);
}

static inline double seam_largest_jump(const FlatMesh *flat, const double *values, const SeamFacet *own)
{
    double largest = 0;
    for (const SeamPiece *piece = own->pieces; piece < own->pieces + own->n_pieces; piece++)
        largest = fmax(largest, fmax(fabs(seam_jump(flat, values, own, piece, piece->from)),
                                     fabs(seam_jump(flat, values, own, piece, piece->to))));
    return largest;
}
