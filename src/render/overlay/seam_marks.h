/* Seams in the plan of a mesh. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/scene/surface.h"

/* The lines of other flat elements fade on small cells. A seam is only one line, and stays in sight. */
void seam_marks_draw(Canvas *canvas, const Surface *surface);
