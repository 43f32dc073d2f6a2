/* Opens a mesh file in any format that we read, telling formats apart by content. docs/formats.md lists them.
 */
#pragma once

#include "base/progress.h"
#include "model/project.h"

/* The document has the mesh, its groups and, if the file held flat elements, their painting. */
Project *mesh_file_read(const char *path, Progress *progress, GError **error);

/* `name` is for messages, and for finding the other files of a Triangle or TetGen mesh. */
Project *mesh_file_parse(GBytes *bytes, const char *name, Progress *progress, GError **error);
