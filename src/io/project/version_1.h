/* Format version 1 had no entries. Its "painting" marked Neumann facets, and kept the formula that chose
 * them. Private to this folder. */
#pragma once

#include "io/project/json_text.h"
#include "model/document.h"

/* Turns the marks into an entry of a document that has its groups and is not shared yet. */
void migrate_neumann_marks(JsonValue painting, Document *document);
