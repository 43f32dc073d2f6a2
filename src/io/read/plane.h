/* Laying a mesh that is flat, but lies anywhere in space, into the first axes. */
#pragma once

#include "base/vec3.h"

typedef enum {
    EMBEDDING_KEPT,
    EMBEDDING_LEVELLED, /* the coordinates beyond `dim` were constant, or round-off, and are now 0 */
    EMBEDDING_TURNED,   /* by a rigid motion; in a plane of two axes, these keep their order */
    EMBEDDING_CURVED,   /* the points lie in no line or plane, and are unchanged */
} Embedding;

Embedding lay_in_first_axes(Vec3 *points, int count, int dim);
