/* The settings of a document are its problem, penalty and method: what holds on any mesh. */
#pragma once

#include "model/document.h"

/* Whether they share the mesh and all that lies on it. */
bool documents_differ_only_in_settings(const Document *a, const Document *b);
bool settings_equal(const Document *a, const Document *b);

/* These change a document that is not shared yet. */
void settings_copy(Document *document, const Document *source);
/* Gives it those settings of `after` that differ from `before`. */
void settings_copy_changed(Document *document, const Document *before, const Document *after);
