/* Finds cells, vertices and facets by position. In 1D only x counts. A 3D mesh has an index that finds
 * nothing. Where there is nothing to find, the answer is NONE. */
#pragma once

#include "mesh/edit/box_tree.h"
#include "mesh/mesh.h"

typedef struct CellIndex CellIndex;
DECLARE_SHARED(CellIndex, cell_index)

/* Keeps a reference to the mesh. */
CellIndex *cell_index_new(const Mesh *mesh);
const Mesh *cell_index_mesh(const CellIndex *index);

/* A cell that contains the point, if only on its boundary. */
int cell_index_find(const CellIndex *index, Vec3 point);

/* Of int: every cell within `radius` of the segment ab, once each. The radius may be 0, and a may be b. */
GArray *cell_index_near_segment(const CellIndex *index, Vec3 a, Vec3 b, double radius);

/* The nearest one that is at most `reach` away, which may be INFINITY. */
int cell_index_nearest_vertex(const CellIndex *index, Vec3 point, double reach);
int cell_index_nearest_facet(const CellIndex *index, Vec3 point, double reach);
int cell_index_nearest_boundary_facet(const CellIndex *index, Vec3 point, double reach);

/* The tree itself, whose items are the cells. */
const BoxTree *cell_index_tree(const CellIndex *index);
