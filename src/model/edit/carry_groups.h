/* Groups on a mesh that is new in part or in whole, so that the regions and conditions on them live on. */
#pragma once

#include "mesh/edit/cell_index.h"
#include "model/document.h"

/* As mesh_groups_inherit(); and new boundary joins the groups of the nearest boundary that it replaces. */
MeshGroups *groups_after_edit(const MeshGroups *groups, const Mesh *old, const MeshChange *change);

/* The cell of the indexed mesh at the point, or else the nearest. */
int cell_near(const CellIndex *index, Vec3 point);

/* The groups that the problem uses, on a new mesh of `outline` in the place of the old document's, whose
 * index is given. Facets on a shape go with that shape, wherever it has moved; all else stays where it was.
 */
MeshGroups *groups_by_position(const Document *old, const CellIndex *index, const Outline *outline,
                               const Mesh *mesh);
