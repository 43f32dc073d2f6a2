/* The facets that an entry selects on a stitched mesh. A seam is no boundary, but it may be a contact. */
#pragma once

#include "fem/selection.h"
#include "mesh/seams/seams.h"

/* As selection_members(). `seams` may be NULL. A contact on one side of a seam holds on both. */
GArray *seam_selection_members(const Entry *entry, const Mesh *mesh, const MeshGroups *groups,
                               const Seams *seams, GError **error);
