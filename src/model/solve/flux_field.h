/* The fluxes of a solution, as pictures show them. */
#pragma once

#include "model/solve/solution.h"

/* −α grad u_h in one cell, which at a finite β is the shrunk one. */
Vec3 solution_flux(const Solution *solution, int cell);

/* Why the solution has no imbalances, translated; NULL if it has. */
const char *solution_lacks_imbalances(const Solution *solution);

typedef struct {
    double *of_cell; /* [n_cells] to be freed with g_free(); none is below range.low */
    /* Powers of ten: the level of round-off, and one at or above the largest flux through a facet. */
    Range range;
} ImbalanceSizes;

ImbalanceSizes imbalance_sizes(const Solution *solution);
