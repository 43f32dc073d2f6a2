/* Paints surfaces with Cairo alone, as the shaders would: for PDF and SVG, and where there is no OpenGL. */
#pragma once

#include "render/scene/surface.h"

/* Stops early once `cancellable`, which may be NULL, is cancelled. */
void vector_paint(cairo_t *cr, const Surface *surface, GCancellable *cancellable);
