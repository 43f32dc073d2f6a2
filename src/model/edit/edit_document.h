/* Edits of a document's mesh that respect what is painted and marked on it. */
#pragma once

#include "mesh/edit/edit.h"
#include "model/document.h"

/* For Edit.is_kept: [n_facets], true where a facet has an override, is in a group, or parts cells of
 * different paint or groups. To be freed with g_free(). */
bool *document_kept_facets(const Document *document);

/* As edit_check() and edit_apply(), with `index` that of the document's mesh. They work out edit->is_kept if
 * it is NULL. New boundary is Neumann if all the boundary that it replaces was. */
bool document_check_edit(const Document *document, const CellIndex *index, const Edit *edit,
                         EditPreview *preview, GError **error);
Document *document_edited(const Document *document, const CellIndex *index, const Edit *edit, GError **error);

/* The document on a mesh made from `outline`, which may be NULL. DG cells and Neumann facets follow from
 * their formulas, or else from the nearest cell or boundary facet of the old mesh. Overrides and groups are
 * gone. A first outline gets the fitted penalty. */
Document *document_remeshed(const Document *document, const Outline *outline, const Mesh *mesh);
