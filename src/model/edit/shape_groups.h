/* The groups of cells that an outline's materials give: “Shape 2” for the shape with the number 2. */
#pragma once

#include "model/document.h"

/* For a document that has just been meshed from its outline and is not shared yet. In `cells` the group of
 * shapes[s] has the tag s + 1. Earlier groups of shapes are replaced, and all others stay. A lone material
 * gets a group only if it had one. */
void document_set_shape_groups(Document *document, const MeshGroups *cells);
