/* A second coarse space, for soft flat elements: functions that are constant on each DG cell and on each
 * floating patch of FEM cells. Only flat elements feel them, so their matrix just scales with 1 / J_min. */
#pragma once

#include "fem/flatten.h"
#include "solver/direct.h"

typedef struct {
    int size;
    int *patch; /* [n_nodes] of each node; `size` where the patch holds a fixed node */
    Factors *factors;
} PatchSpace;

/* Whether enough flat elements are soft for the space to repay its factorisation. In 3D it never does. */
bool patch_space_pays(const FlatMesh *flat, const LinearSystem *system);

/* NULL if it cannot be factored. */
PatchSpace *patch_space_new(const FlatMesh *flat, const LinearSystem *system);
void patch_space_free(PatchSpace *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PatchSpace, patch_space_free)
