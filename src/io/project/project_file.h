/* The .flatdg file: a document and its view as JSON. docs/project-file.md describes the format. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

enum { PROJECT_FILE_VERSION = 2 };

/* Whether the bytes begin as a project does. A damaged one counts, so that parsing can say what is wrong. */
bool project_file_recognises(GBytes *bytes);
/* `name` is for messages. */
Project *project_file_parse(GBytes *bytes, const char *name, Progress *progress, GError **error);

/* Parsing the result gives the same document and view, to the last bit. */
GBytes *project_file_serialise(const Document *document, const View *view);
/* After a failure the file that was there is still whole. */
bool project_file_write(const char *path, const Document *document, const View *view, GError **error);

/* For a file that holds several projects on one mesh. A base is a project with only a mesh and its groups.
 * A project on a base leaves out the mesh, and the groups if they are the same. */
GBytes *project_serialise_base(const Document *document);
GBytes *project_serialise_on(const Document *base, const Document *document, const View *view);

typedef struct {
    const char *name; /* of the file */
    const char *text; /* UTF-8 */
    int line;         /* of the file, where the text begins */
} ProjectPart;

/* With a NULL `base`, it is a base or a whole project. */
Project *project_parse_part(ProjectPart part, const Document *base, Progress *progress, GError **error);
