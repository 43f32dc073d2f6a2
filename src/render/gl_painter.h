/* Paints surfaces with OpenGL 3.3 or OpenGL ES 3.0, offscreen and in tiles, onto any Cairo target. */
#pragma once

#include "render/surface.h"

/* Uses the GL context that is current on this thread, which must stay so for the painter's life. */
SurfacePainter *gl_painter_new(GError **error);
