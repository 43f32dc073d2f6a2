/* A built-in mesh with what goes with it: the groups of a box's sides, and the circle of a disc. */
#pragma once

#include "model/document.h"

/* From "square:8" and the like. */
Document *builtin_document(const char *name, GError **error);
