/* Refinement of a mesh whose outline has circles. */
#pragma once

#include "mesh/change.h"
#include "mesh/edit/outline.h"

/* Moves each vertex that `change` has put on a chord of a circle onto that circle, be it boundary or
 * an interface, unless a cell would be squashed. All numbers stay. `outline` may be NULL. */
void round_boundary(MeshChange *change, const Mesh *old, const Outline *outline);
