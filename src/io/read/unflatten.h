/* The inverse of flatten(): from a mesh that holds flat elements to its base mesh and its painting. */
#pragma once

#include "io/read/raw_mesh.h"
#include "model/document.h"

/* A flat element has two nodes at one point. This makes them one node in all simplices, so that the element
 * collapses onto its facet. Returns the flat elements as they then are: [count][dim + 1] ints. */
GArray *collapse_flat_elements(RawMesh *raw, int dim);

/* Breaks just the facets under `flat_elements`, whose nodes `vertex_of` maps to the mesh's vertices. One of
 * our own exports also gets its Neumann boundary back; any other mesh with no flat element stays all DG. The
 * document is new, and has its groups. */
void recover_painting(Document *document, const GArray *flat_elements, const int *vertex_of);

/* Whether the groups are those of a thickened export from which another tool has dropped the flat positions.
 */
bool has_thick_flat_elements(const MeshGroups *groups);
