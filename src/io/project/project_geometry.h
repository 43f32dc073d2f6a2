/* Reading the parts of a project that are made of points and indices. Private to this folder. */
#pragma once

#include "io/project/json_text.h"
#include "model/document.h"

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* NULL after a complaint. */
Mesh *project_read_mesh(JsonValue object);

/* Of int: the cells or facets in a list. A cell is given by its number and a facet by its vertices. */
GArray *project_read_members(JsonValue list, GroupKind kind, const Mesh *mesh);
/* A formula that selects cells or facets; NULL if it is missing. */
char *project_read_where(JsonValue value, const Document *document);

/* These change a document that has its mesh and is not shared yet. */
void project_read_painting(JsonValue object, Document *document);
void project_read_groups(JsonValue list, Document *document);
void project_read_outline(JsonValue object, Document *document);
