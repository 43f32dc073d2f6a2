/* Painting the cells of a mesh's group. */
#pragma once

#include "model/document.h"

/* Changes a document that is not shared yet. */
void document_pick_group(Document *document, const MeshGroup *cells, bool is_dg);
/* Whether all of them are DG. */
bool document_group_is_picked(const Document *document, const MeshGroup *cells);

/* Paints DG the groups with that name, or else that number. An error lists those that exist. */
bool document_pick_named_group(Document *document, const char *name, GError **error);
