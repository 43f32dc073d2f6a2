/* The cells or facets of a mesh that an entry selects. */
#pragma once

#include "fem/entry.h"
#include "mesh/groups.h"

/* Of int: cells for a region, inner facets for a contact, else boundary facets. Some may come twice. NULL
 * for a group that the mesh lacks, or a formula that has no value at a centroid. */
GArray *selection_members(const Entry *entry, const Mesh *mesh, const MeshGroups *groups, GError **error);

/* Whether the group has a member for this kind of entry. A contact takes the border of a group of cells. */
bool selection_can_use(EntryKind kind, const MeshGroup *group, const Mesh *mesh);
/* Of const MeshGroup: the usable groups with that name, or else that number. */
GPtrArray *selection_find_groups(EntryKind kind, const char *name, const Mesh *mesh,
                                 const MeshGroups *groups);
/* False, with an error that lists the groups that can be used. */
bool selection_fail_unknown(EntryKind kind, const Mesh *mesh, const MeshGroups *groups, GError **error);

/* Whether a selection's formula is not 0 at a centroid. False if it has no value there. */
bool selection_test(const Formula *where, Vec3 centroid, const Mesh *mesh, bool *is_inside, GError **error);
