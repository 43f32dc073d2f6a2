/* Pictures are drawn on one thread of their own, so that a heavy one never holds up the window. */
#pragma once

#include "render/scene/surface.h"

#include <gtk/gtk.h>

/* Once, before the first window: makes the GL context that the thread will use. If the driver fails later,
 * Cairo draws that picture and all after it, and `failed` is called on the main thread. */
void render_thread_start(GdkDisplay *display, void (*failed)(const char *cause));
/* Why pictures are drawn without OpenGL, or NULL. */
const char *render_thread_trouble(void);
/* As "OpenGL 4.5" or "OpenGL ES 3.2", with the renderer; NULL without it. */
const char *render_thread_api(void);

GThreadPool *render_thread_lane(void);
/* Only on that thread. */
SurfacePainter *render_thread_painter(void);
