/* An OpenGL context that needs no display: surfaceless EGL. */
#pragma once

typedef struct OffscreenGl OffscreenGl;

/* Current on this thread until it is freed, when the one before it is current again. NULL if there is none to
 * be had. The environment variable FLATDG_RENDERER may be "gl", "gles" or "cairo", which allows none. */
OffscreenGl *offscreen_gl_new(void);
void offscreen_gl_free(OffscreenGl *gl);
