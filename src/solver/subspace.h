/* A coarse space: the vectors that are constant on each of some sets of entries, and 0 elsewhere. */
#pragma once

#include "solver/direct.h"

typedef struct {
    int size;
    int *index;       /* the set of each entry; `size` for an entry that is held at 0 */
    Factors *factors; /* of the matrix within the space */
} Subspace;

/* Factors Galerkin's matrix Rᵀ A R. Takes over `index`, which has an entry for each unknown; `dim` is as for
 * direct_analyse(). NULL if the system is not definite, or that matrix cannot be factored. */
Subspace *subspace_new(const LinearSystem *system, int *index, int size, int dim);
/* x += R (Rᵀ A R)⁻¹ Rᵀ defect, for vectors with `count` entries */
void subspace_correct(const Subspace *space, const double *defect, int count, double *x);
void subspace_free(Subspace *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Subspace, subspace_free)
