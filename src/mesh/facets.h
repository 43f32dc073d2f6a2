/* Private to this folder. */
#pragma once

#include "mesh/mesh.h"

/* Fills in the facets of a mesh that has its cells. Fails where more than two cells share a facet. */
bool facets_build(Mesh *mesh, GError **error);
