/* The painter for files. It starts OpenGL only if a surface needs it, and uses Cairo where that is missing or
 * fails. */
#pragma once

#include "render/figure/options.h"
#include "render/painter/gl_painter.h"
#include "render/painter/offscreen_gl.h"

/* For one thread. */
typedef struct {
    SurfacePainter painter;
    bool is_for_vectors, allows_bitmap;
    GCancellable *cancellable; /* borrowed; may be NULL */
    bool has_tried_gl;
    OffscreenGl *context;
    GlPainter *gl;
} PagePainter;

PagePainter *page_painter_new(FigureFormat format, bool allows_bitmap, Progress *progress);
void page_painter_free(PagePainter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PagePainter, page_painter_free)

/* False, with a message, if Cairo has failed. */
bool drawing_check(cairo_status_t status, GError **error);
