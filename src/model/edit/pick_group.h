/* Using a mesh's groups: a group of cells paints DG, a group of facets marks a Neumann boundary. */
#pragma once

#include "model/document.h"

/* Changes a document that is not shared yet. Of a group of facets only those on the boundary count. */
void document_pick_group(Document *document, const MeshGroup *group, bool on);
/* Whether the group has members that count, and all of them are DG or Neumann. */
bool document_group_is_picked(const Document *document, const MeshGroup *group);
/* False for a group of inner facets. */
bool group_can_be_picked(const MeshGroup *group, const Mesh *mesh);

/* Picks the groups of this kind with that name, or else that number. An error lists those that exist. */
bool document_pick_named_group(Document *document, GroupKind kind, const char *name, GError **error);
