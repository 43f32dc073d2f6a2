/* Evenly spread places on what can be seen of a surface, however its mesh is graded. */
#pragma once

#include "render/scene/surface.h"

typedef struct {
    int cell;    /* the one that it lies in */
    Vec3 point;  /* in the mesh */
    Point place; /* on the page */
    Vec3 slope;  /* of a height surface there, in stage coordinates; else 0 */
} Site;

/* Of Site, about `spacing` page units apart. They are fixed to the mesh, so they turn and pan with it. */
GArray *lattice_sites(const Surface *surface, double spacing);
