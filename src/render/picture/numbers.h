/* The numbers of cells and nodes, on a mesh seen from above. */
#pragma once

#include "render/canvas/canvas.h"

/* Only for the cells in sight that have room for them. */
void numbers_draw(Canvas *canvas, const Surface *surface, double thickness);
