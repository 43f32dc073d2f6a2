/* The parameters, regions, conditions and contacts in a project. Private to this folder. */
#pragma once

#include "io/project/json_layout.h"
#include "io/project/json_text.h"
#include "model/document.h"

void project_write_parameters(JsonLayout *out, const Problem *problem);
void project_write_entries(JsonLayout *out, const Problem *problem);

/* These change a document that is not shared yet. Parameters come before any formula, and entries after the
 * groups. */
void project_read_parameters(JsonValue list, Document *document);
void project_read_entries(JsonValue list, Document *document);
