/* The settings of a document are its problem, penalty and method: what holds on any mesh. */
#pragma once

#include "model/document.h"

/* Whether they share the mesh and all that lies on it. */
bool documents_differ_only_in_settings(const Document *a, const Document *b);
bool settings_equal(const Document *a, const Document *b);

/* Whether they were typed the same. */
bool entries_read_alike(const Entry *a, const Entry *b);

/* These change a document that is not shared yet. */

/* Entries that select otherwise belong to other groups and need placing, so the document then keeps its own.
 */
void settings_copy(Document *document, const Document *source);
/* Gives it those settings of `after` that differ from `before`. False, with the problem left as it was, if
 * both have changed the entries or the parameters, or a formula needs a parameter that is gone. */
bool settings_copy_changed(Document *document, const Document *before, const Document *after);
/* The same, and the other settings are those of `now`. */
bool settings_merge(Document *document, const Document *now, const Document *before, const Document *after);
