/* A web page as the export dialog asks for it. */
#pragma once

#include "app/export/export_source.h"
#include "model/teach/lesson.h"

/* All borrowed. */
typedef struct {
    const ExportSource *source;
    const Lesson *lesson; /* stands in place of the source, or is NULL */
    WebOptions options;
} WebExport;

/* Instant. What to tell of the page before it is written; NULL, with an error, if it cannot be. `fewer_stops`
 * gets the number to offer for a large page, and else that of the options. */
char *web_export_describe(const WebExport *web, int *fewer_stops, GError **error);

/* On a worker. */
void web_export_write(const WebExport *web, FdgSession *session, const char *path);
