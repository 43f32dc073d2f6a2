/* Nested dissection by straight cuts: an order of elimination for unknowns that lie in a plane. Where the
 * cuts follow the lines of a grid, it is found sooner than that of AMD, and UMFPACK analyses and factors it
 * faster. */
#pragma once

#include "solver/sparse.h"

typedef struct {
    double axis[2];
} PlanePoint;

/* [size] the unknowns in that order, to be freed with g_free(). NULL where the cuts are too long to pay. */
int *dissection_order(const Sparsity *pattern, const PlanePoint *places);
