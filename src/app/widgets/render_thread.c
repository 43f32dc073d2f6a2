#include "app/widgets/render_thread.h"

#include "base/job.h"
#include "render/painter/gl_painter.h"
#include "render/painter/vector_painter.h"

#include <epoxy/gl.h>
#include <string.h>

static GThreadPool *lane;
/* After the start, these two belong to the thread. */
static GdkGLContext *context;
static GlPainter *gl;
/* These belong to the main thread. */
static char *trouble, *api;
static void (*on_failure)(const char *cause);

static bool start_gl(GdkDisplay *display, GdkGLAPI kind, int major, int minor, GError **error)
{
    g_autoptr(GdkGLContext) created = gdk_display_create_gl_context(display, error);
    if (!created)
        return false;
    gdk_gl_context_set_allowed_apis(created, kind);
    gdk_gl_context_set_required_version(created, major, minor);
    if (!gdk_gl_context_realize(created, error))
        return false;
    gdk_gl_context_make_current(created);
    gl = gl_painter_new(error);
    if (gl) {
        context = g_steal_pointer(&created);
        api = g_strdup_printf("%s %d.%d, %s", epoxy_is_desktop_gl() ? "OpenGL" : "OpenGL ES",
                              epoxy_gl_version() / 10, epoxy_gl_version() % 10,
                              (const char *)glGetString(GL_RENDERER));
    }
    gdk_gl_context_clear_current();
    return gl != NULL;
}

void render_thread_start(GdkDisplay *display, void (*failed)(const char *cause))
{
    g_autoptr(GError) error = NULL;
    lane = job_lane_new();
    on_failure = failed;
    if (!start_gl(display, GDK_GL_API_GL, LEAST_GL_MAJOR, LEAST_GL_MINOR, &error) &&
        !start_gl(display, GDK_GL_API_GLES, LEAST_GLES_MAJOR, LEAST_GLES_MINOR, NULL)) {
        trouble = g_strdup(error->message);
        return;
    }
    /* With no graphics card, GTK repaints its widgets faster through Cairo, and leaves the cores to us. It
     * reads this key before the variable, which cannot safely be set now that there are threads. */
    if ((strstr(api, "llvmpipe") || strstr(api, "softpipe")) && !g_getenv("GSK_RENDERER"))
        g_object_set_data_full(G_OBJECT(display), "gsk-renderer", g_strdup("cairo"), g_free);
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

static void note_failure(gpointer cause)
{
    trouble = cause;
    g_clear_pointer(&api, g_free);
    on_failure(trouble);
}

static void paint(G_GNUC_UNUSED SurfacePainter *self, cairo_t *cr, const Surface *surface,
                  PaintQuality quality)
{
    if (gl) {
        g_autoptr(GError) error = NULL;
        if (gdk_gl_context_get_current() != context)
            gdk_gl_context_make_current(context);
        if (gl_painter_paint(gl, cr, surface, quality, &error))
            return;
        g_clear_pointer(&gl, gl_painter_free);
        g_idle_add_once(note_failure, g_strdup(error->message));
    }
    vector_paint(cr, surface, NULL);
}

SurfacePainter *render_thread_painter(void)
{
    static SurfacePainter painter = {.paint = paint};
    return &painter;
}
