/* From the tags in a file to groups of the mesh's cells and facets. */
#pragma once

#include "io/read/raw_mesh.h"
#include "mesh/groups.h"

/* `cell_of` maps the raw simplices of the mesh's dimension to cells, and `vertex_of` nodes to vertices. */
MeshGroups *raw_mesh_groups(const RawMesh *raw, const Mesh *mesh, const int *cell_of, const int *vertex_of,
                            GPtrArray *warnings);
