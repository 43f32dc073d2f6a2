#pragma once

#include "base/vec3.h"

typedef enum { FOCUS_NOTHING, FOCUS_ELEMENT, FOCUS_FACET, FOCUS_VERTEX, FOCUS_LINE } FocusKind;

/* What the inspector is about. It is dropped when its numbers lose their meaning. */
typedef struct {
    FocusKind kind;
    int index;
    Vec3 from, to; /* of a line */
} Focus;
