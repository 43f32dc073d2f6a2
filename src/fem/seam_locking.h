/* A stiff seam locks. Between two nodes that both sides have, the only trace that they can share is a
 * straight line, unless one side has a single edge there. */
#pragma once

#include "fem/penalty.h"

/* From here on locking costs more than a stiffer penalty gains. */
#define LOCKING_BEGINS 0.5
/* And from here on it is most of the error. */
#define LOCKING_SHOWS 3.0

/* A forecast of the error from locking, over that of the cells beside the seams, gathered facet by facet. */
typedef struct {
    double sum, weights;
} Locking;

/* `peclet` is the largest of a cell. */
void locking_add_facet(Locking *locking, const Mesh *mesh, const Seams *seams, const SeamFacet *own,
                       double j_min, double peclet);

static inline double locking_mean(Locking locking)
{
    return locking.weights > 0 ? locking.sum / locking.weights : 0;
}

/* That of the seams on which the penalty acts, which leaves out contacts. 0 without any. */
double seam_locking(Penalty penalty, const Mesh *mesh, const Placement *placement, double peclet);

/* The p at which that reaches LOCKING_BEGINS; infinite for seams that do not lock. */
double seam_locking_exponent(Penalty penalty, const Mesh *mesh, const Placement *placement, double peclet);
