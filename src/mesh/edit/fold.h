#pragma once

#include "mesh/mesh.h"

/* A facet whose two cells lie on the same side of it, or NONE. Degenerate cells have no side. */
int find_fold(const Mesh *mesh);
