/* A seam is where boundary edges of a 2D mesh lie on each other: at hanging nodes, between parts that were
 * meshed apart, or along a slit. */
#pragma once

#include "mesh/seams/facing.h"

/* The stretch of a seam facet that lies on one facet of the other side. */
typedef struct {
    int facing;
    double from, to; /* distances from the edge's start */
} SeamPiece;

typedef struct {
    int facet;
    BoundaryEdge edge;
    int n_pieces;
    const SeamPiece *pieces; /* [n_pieces] from the edge's start to its end */
    int middle;              /* the piece that holds the midpoint, or else is nearest to it */
    int apex;                /* the end of that piece's facet that is nearer to the midpoint */
    /* The length of the seam between the nearest nodes that both sides have, over its longest edge. It is 1
     * where the sides match, or one is nested in the other. */
    double run;
} SeamFacet;

typedef struct {
    int count;
    SeamFacet *facets; /* [count] of both sides, by increasing facet */
    int *index;        /* [n_facets] into `facets`, or NONE */
    SeamPiece *pieces;
    double length;
    /* The widest place where edges face each other closely but do not lie on each other; 0 for none. */
    double gap_width;
    Vec3 gap_place;
    bool is_undecided; /* the boundary is too tangled to search */
} Seams;

DECLARE_SHARED(Seams, seams)

/* A mesh in 1D or 3D has none. */
Seams *seams_find(const Mesh *mesh);

/* NULL for a facet that is on no seam. `seams` may be NULL. */
static inline const SeamFacet *seams_facet(const Seams *seams, int facet)
{
    return seams && seams->index[facet] != NONE ? &seams->facets[seams->index[facet]] : NULL;
}

/* The facet across its midpoint. */
static inline int seam_facet_across(const SeamFacet *own)
{
    return own->pieces[own->middle].facing;
}

/* The cell on the other side of a facet from its first; NONE on the true boundary. `seams` may be NULL. */
static inline int seams_cell_beyond(const Seams *seams, const Mesh *mesh, int facet)
{
    const SeamFacet *own = seams_facet(seams, facet);
    return own ? mesh->facets[seam_facet_across(own)].cells[0] : mesh->facets[facet].cells[1];
}
