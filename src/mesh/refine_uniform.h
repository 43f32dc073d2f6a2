/* Cuts every cell into 2^d at the midpoints of its edges. */
#pragma once

#include "mesh/change.h"

/* The unit box with N divisions becomes the one with 2N. Tetrahedra do not degenerate. */
MeshChange *refine_uniform(const Mesh *mesh, GError **error);
