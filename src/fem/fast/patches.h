/* A second coarse space, for soft flat elements: functions that are constant on each DG cell and on each
 * floating patch of FEM cells. Only flat elements feel them, so their matrix just scales with 1 / J_min. */
#pragma once

#include "fem/flatten.h"
#include "solver/subspace.h"

/* Whether enough flat elements are soft for the space to repay its factorisation. In 3D it never does. */
bool patch_space_pays(const FlatMesh *flat, const LinearSystem *system);

/* A patch that holds a fixed node is held at 0. NULL if the space cannot be factored. */
Subspace *patch_space_new(const FlatMesh *flat, const LinearSystem *system);
