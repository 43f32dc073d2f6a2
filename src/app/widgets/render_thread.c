#include "app/widgets/render_thread.h"

#include "base/job.h"
#include "render/figure/vector_painter.h"
#include "render/gl_painter.h"

#include <epoxy/gl.h>
#include <string.h>

static GThreadPool *lane;
static GdkGLContext *context;
static SurfacePainter *painter;
static char *trouble, *api;

static GdkGLContext *create_context(GdkDisplay *display, GError **error)
{
    g_autoptr(GdkGLContext) created = gdk_display_create_gl_context(display, error);
    if (!created)
        return NULL;
    gdk_gl_context_set_allowed_apis(created, GDK_GL_API_GL | GDK_GL_API_GLES);
    return gdk_gl_context_realize(created, error) ? g_steal_pointer(&created) : NULL;
}

void render_thread_start(GdkDisplay *display)
{
    g_autoptr(GError) error = NULL;
    lane = job_lane_new();
    context = create_context(display, &error);
    if (context) {
        gdk_gl_context_make_current(context);
        painter = gl_painter_new(&error);
    }
    if (painter) {
        const char *renderer = (const char *)glGetString(GL_RENDERER);
        api = g_strdup_printf("%s %d.%d, %s", epoxy_is_desktop_gl() ? "OpenGL" : "OpenGL ES",
                              epoxy_gl_version() / 10, epoxy_gl_version() % 10, renderer);
        /* With no graphics card, GTK repaints its widgets faster through Cairo, and leaves the cores to us.
         */
        if (strstr(renderer, "llvmpipe") || strstr(renderer, "softpipe"))
            g_setenv("GSK_RENDERER", "cairo", FALSE);
    } else {
        trouble = g_strdup(error->message);
        painter = vector_painter_new();
    }
    gdk_gl_context_clear_current();
    if (trouble)
        g_clear_object(&context);
}

const char *render_thread_trouble(void)
{
    return trouble;
}

const char *render_thread_api(void)
{
    return api;
}

GThreadPool *render_thread_lane(void)
{
    return lane;
}

SurfacePainter *render_thread_painter(void)
{
    if (context && gdk_gl_context_get_current() != context)
        gdk_gl_context_make_current(context);
    return painter;
}
