/* Paints surfaces with OpenGL or OpenGL ES, offscreen and in tiles, onto any Cairo target. */
#pragma once

#include "render/scene/surface.h"

/* What a context must be asked for: some drivers give exactly that, and no more. */
enum { LEAST_GL_MAJOR = 3, LEAST_GL_MINOR = 2, LEAST_GLES_MAJOR = 3, LEAST_GLES_MINOR = 0 };

typedef struct GlPainter GlPainter;

/* Uses the GL context that is current on this thread, which must stay so for the painter's life. */
GlPainter *gl_painter_new(GError **error);
void gl_painter_free(GlPainter *gl);

/* If the driver fails, a part of the surface or all of it is missing, and the painter is of no more use. */
G_GNUC_WARN_UNUSED_RESULT bool gl_painter_paint(GlPainter *gl, cairo_t *cr, const Surface *surface,
                                                PaintQuality quality, GError **error);
