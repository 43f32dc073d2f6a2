/* Exact hidden-surface removal. From each triangle, whatever lies in front of it is cut away. What is left
 * tiles the picture, so it needs no order, and triangles may cross or hide one another in a ring. */
#pragma once

#include "render/basics/polygon.h"
#include "render/scene/surface.h"

typedef struct {
    const SceneTriangle *triangle;
    Point corners[3];      /* of the whole triangle, in its own order */
    Linear depth;          /* toward the viewer */
    const Polygon *pieces; /* [n_pieces] what can be seen of it; they last until the next face is asked for */
    int n_pieces;
} VisibleFace;

typedef struct Visibility Visibility;

/* Only what lies inside `window` counts. Borrows the surface. */
Visibility *visibility_new(const Surface *surface, Rect window);
void visibility_free(Visibility *visibility);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Visibility, visibility_free)

/* False when there are no more. */
bool visibility_next(Visibility *visibility, VisibleFace *visible);
