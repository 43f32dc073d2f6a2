/* The moving front: a growing circle (an interval in 1D, a ball in 3D) inside which cells are DG. */
#pragma once

#include "model/document.h"
#include "model/view.h"

Vec3 front_centre(Front front, const Mesh *mesh);
/* At progress 1 it reaches the farthest vertex. */
double front_radius(Front front, const Mesh *mesh);

/* The document painted by the front, through a formula, so that finer meshes get the same circle. */
Document *front_painted(const Document *document, Front front);
