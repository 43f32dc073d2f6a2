#include "render/painter/offscreen_gl.h"

#include "render/painter/gl_painter.h"

#include <epoxy/egl.h>
#include <glib.h>
#include <stdbool.h>

struct OffscreenGl {
    EGLDisplay display;
    EGLContext context;
    struct {
        EGLenum api;
        EGLDisplay display;
        EGLSurface draw, read;
        EGLContext context;
    } before;
};

/* All threads get the same display, so it is never terminated. */
static EGLDisplay open_display(void)
{
    if (!epoxy_has_egl() || !epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless"))
        return EGL_NO_DISPLAY;
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    return display != EGL_NO_DISPLAY && eglInitialize(display, NULL, NULL) ? display : EGL_NO_DISPLAY;
}

static bool make_context(OffscreenGl *gl, EGLenum api)
{
    static const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION,
                                  LEAST_GL_MAJOR,
                                  EGL_CONTEXT_MINOR_VERSION,
                                  LEAST_GL_MINOR,
                                  EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                  EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                  EGL_NONE};
    static const EGLint embedded[] = {EGL_CONTEXT_MAJOR_VERSION, LEAST_GLES_MAJOR, EGL_CONTEXT_MINOR_VERSION,
                                      LEAST_GLES_MINOR, EGL_NONE};
    if (!eglBindAPI(api))
        return false;
    gl->context = eglCreateContext(gl->display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT,
                                   api == EGL_OPENGL_API ? core : embedded);
    if (gl->context == EGL_NO_CONTEXT)
        return false;
    if (eglMakeCurrent(gl->display, EGL_NO_SURFACE, EGL_NO_SURFACE, gl->context))
        return true;
    eglDestroyContext(gl->display, gl->context);
    return false;
}

OffscreenGl *offscreen_gl_new(void)
{
    const char *wish = g_getenv("FLATDG_RENDERER");
    EGLDisplay display = g_strcmp0(wish, "cairo") == 0 ? EGL_NO_DISPLAY : open_display();
    if (display == EGL_NO_DISPLAY)
        return NULL;
    OffscreenGl *gl = g_new0(OffscreenGl, 1);
    *gl = (OffscreenGl){display,
                        EGL_NO_CONTEXT,
                        {eglQueryAPI(), eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW),
                         eglGetCurrentSurface(EGL_READ), eglGetCurrentContext()}};
    if ((g_strcmp0(wish, "gles") != 0 && make_context(gl, EGL_OPENGL_API)) ||
        (g_strcmp0(wish, "gl") != 0 && make_context(gl, EGL_OPENGL_ES_API)))
        return gl;
    eglBindAPI(gl->before.api);
    g_free(gl);
    return NULL;
}

void offscreen_gl_free(OffscreenGl *gl)
{
    if (!gl)
        return;
    eglMakeCurrent(gl->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(gl->display, gl->context);
    if (gl->before.context == EGL_NO_CONTEXT) {
        eglReleaseThread();
    } else {
        eglBindAPI(gl->before.api);
        eglMakeCurrent(gl->before.display, gl->before.draw, gl->before.read, gl->before.context);
    }
    g_free(gl);
}
