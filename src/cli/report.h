/* What the commands print: JSON for scripts, aligned lines for people. */
#pragma once

#include "model/project.h"
#include "model/solve/pipeline.h"

#include <json-glib/json-glib.h>

/* The keys of `info`. */
JsonObject *report_mesh(const Mesh *mesh, const GPtrArray *warnings);
/* The keys of `solve`; `warnings` come before the solution's own. */
JsonObject *report_solution(const Solution *solution, const GPtrArray *warnings);

void report_print_json(JsonObject *report);
/* The keys that have a label, one to a line. Warnings go to standard error. */
void report_print_text(JsonObject *report);
