/* DG only where it is needed: the adaptive switching that the paper proposes. */
#pragma once

#include "base/progress.h"
#include "model/document.h"

/* The share of the solution's range by which the copies of a vertex must differ. */
#define AUTO_DG_SPREAD 0.01

/* Solves with all cells DG, and gives the document in which only those stay DG that touch a vertex whose
 * copies, outer nodes included, differ by more than that. The real jump of a contact does not count. Where
 * convection dominates and that moves the solution by as much in the mean, the outflow cells stay DG too, or
 * else all. */
Document *document_with_dg_where_needed(const Document *document, Progress *progress, GError **error);

/* The number of unknowns if all cells were DG. */
static inline int all_dg_unknowns(const Mesh *mesh)
{
    return mesh->n_cells * (mesh->dim + 1);
}
