/* Flat elements, a real width or a scheme on facets: the one place where the document's method chooses
 * how a system is made. All of these take a solution that has its `data`. */
#pragma once

#include "fem/assemble.h"
#include "model/solve/solution.h"

/* Gives the solution what else its discretisation needs. Comes before the others. */
bool discretisation_prepare(Solution *solution, Progress *progress, GError **error);

Sparsity *discretisation_pattern(const Solution *solution);
/* Into the solution's `pattern`, with any penalty. */
LinearSystem *discretisation_assemble(const Solution *solution, Penalty penalty);
/* The solution's own system without what its flat elements or broken facets add. */
LinearSystem *discretisation_assemble_cells(const Solution *solution);

/* For a solution that has its values, and no real width. */

/* [n_nodes], to be freed with g_free(): the part of A u that comes from convection and upwinding. NULL
 * without them. */
double *discretisation_convected(const Solution *solution);
Imbalances discretisation_imbalances(const Solution *solution);
