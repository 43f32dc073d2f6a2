/* The edits themselves, for edit.c. Each fills a patch as far as it gets, also if it refuses.
 * Private to this folder. */
#pragma once

#include "mesh/edit/patch.h"

bool add_cell(Patch *patch, const Edit *edit, GError **error);
bool add_vertex(Patch *patch, const Edit *edit, GError **error);
bool move_vertex(Patch *patch, const Edit *edit, GError **error);
bool delete_vertex(Patch *patch, const Edit *edit, GError **error);
bool flip_edge(Patch *patch, const Edit *edit, GError **error);
bool refine_locally(Patch *patch, const Edit *edit, GError **error);

/* Adds triangles (to, from, apex) on boundary sides near the apex, a new vertex outside the mesh. */
bool extend_to(Patch *patch, int apex, GError **error);

bool refine_all_check(const Mesh *mesh, GError **error);
bool smooth_check(const Mesh *mesh, const bool *is_kept, GError **error);
MeshChange *smooth(const Mesh *mesh, const bool *is_kept, GError **error);

/* Whether a sound cell meets each of the cells that stay, or each other added cell, only in a common vertex
 * or facet. An edit that fills just the region that it empties needs neither. */
bool room_among_old(const Patch *patch, const PatchCell *cell, GError **error);
bool room_among_added(const Patch *patch, const PatchCell *cell, GError **error);
