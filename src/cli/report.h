/* What the commands print: JSON for scripts, aligned lines for people. */
#pragma once

#include "io/table/table.h"
#include "model/project.h"
#include "model/solve/summary.h"

#include <json-glib/json-glib.h>

/* The keys of `info`. */
JsonObject *report_mesh(const Mesh *mesh, const GPtrArray *warnings);
/* The keys of `solve`; `warnings` come before those of warnings_of_summary(). */
JsonObject *report_summary(const SolveSummary *summary, const Problem *problem, const GPtrArray *warnings,
                           bool tells_of_penalty);
/* For `study` and `sweep`: empty `rows`, and `warnings` with `note` at their end unless it is NULL. */
JsonObject *report_rows(const GPtrArray *warnings, const char *note);
/* A NaN is left out. */
void report_set_number(JsonObject *report, const char *key, double value);

void report_print_json(JsonObject *report);
/* The keys that have a label, one to a line. Warnings go to standard error. */
void report_print_text(JsonObject *report);
/* The table and, unless NULL, a note under it. Warnings go to standard error. */
void report_print_table(const Table *table, const char *note, const GPtrArray *warnings);
/* Each begins with `place`. */
void report_print_row_warnings(const char *place, const SolveSummary *summary, bool tells_of_penalty);
