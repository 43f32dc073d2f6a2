/* Edits of a document's mesh that respect what is painted and marked on it. */
#pragma once

#include "mesh/edit/edit.h"
#include "model/document.h"

/* For Edit.is_kept: [n_facets], true where a facet has an override, is a contact, is in a group, or parts
 * cells of different paint, materials or groups. To be freed with g_free(). */
bool *document_kept_facets(const Document *document);

/* As edit_check() and edit_apply(), with `index` that of the document's mesh. They work out edit->is_kept if
 * it is NULL. New boundary joins the groups of the boundary that it replaces. */
bool document_check_edit(const Document *document, const CellIndex *index, const Edit *edit,
                         EditPreview *preview, GError **error);
Document *document_edited(const Document *document, const CellIndex *index, const Edit *edit, GError **error);

/* The document on a mesh made from `outline`, which may be NULL. DG cells follow from
 * their formula, or else, like groups, from their position in the old mesh. Overrides are gone. A first
 * outline gets the fitted penalty. `shape_cells` is as for document_set_shape_groups(), or NULL. */
Document *document_remeshed(const Document *document, const Outline *outline, const Mesh *mesh,
                            const MeshGroups *shape_cells);
