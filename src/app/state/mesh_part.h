/* Some cells or facets of a mesh: what a tool has picked, or what a row of the panel stands for. */
#pragma once

#include "model/document.h"

typedef struct {
    Mesh *mesh;
    GroupKind kind;
    GArray *members; /* of int, in increasing order; not empty */
} MeshPart;

DECLARE_SHARED(MeshPart, mesh_part)

/* Each gives NULL for a part without members. */

/* Takes over `members`, which may be in any order and repeat. */
MeshPart *mesh_part_new(const Mesh *mesh, GroupKind kind, GArray *members);
MeshPart *mesh_part_of_group(const Mesh *mesh, const MeshGroup *group);
/* Where the entry holds. NONE stands for the boundary that has the problem's own g. */
MeshPart *mesh_part_of_entry(const Document *document, int entry);

bool mesh_part_has(const MeshPart *part, int member);
