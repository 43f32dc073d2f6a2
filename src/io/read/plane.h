/* Laying a mesh that is flat, but lies anywhere in space, into the first axes. */
#pragma once

#include "base/vec3.h"

typedef enum {
    PLACEMENT_KEPT,
    PLACEMENT_LEVELLED, /* the coordinates beyond `dim` were constant, or round-off, and are now 0 */
    PLACEMENT_TURNED,   /* by a rigid motion; in a plane of two axes, these keep their order */
    PLACEMENT_CURVED,   /* the points lie in no line or plane, and are unchanged */
} Placement;

Placement lay_in_first_axes(Vec3 *points, int count, int dim);
