/* Closing the seams of a mesh with flat triangles. */
#pragma once

#include "model/project.h"

/* A seam that ends inside an edge gets a vertex there. Fails, with the reason, if nothing can be stitched. */
Document *document_stitched(const Document *document, GError **error);

/* Stitches the project's document and brings its warnings up to date. A mesh that is whole only gets a
 * warning. */
bool project_stitch(Project *project, GError **error);
