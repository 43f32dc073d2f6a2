#include "render/painter/gl_painter.h"

#include "base/error.h"
#include "render/painter/gl_program.h"
#include "render/painter/shader_inputs.h"

#include <glib/gi18n.h>
#include <stddef.h>

/* Every OpenGL ES 3.0 can draw this size. */
enum { TILE = 2048, MOST_SAMPLES = 4, CACHED_BUFFERS = 3 };

typedef struct {
    GLuint framebuffer, colour, depth;
    int width, height;
} Target;

typedef struct {
    Scene *scene;
    GLuint buffer;
    guint64 last_use;
} SceneBuffer;

struct GlPainter {
    GLint samples;
    GLuint full_program, plain_program;
    GLuint program; /* the one in use */
    GLuint vertex_array, colours;
    Target plain, multisampled;
    SceneBuffer buffers[CACHED_BUFFERS];
    guint64 uses;
};

static bool check_driver(GError **error)
{
    const GLenum code = glGetError();
    if (code == GL_OUT_OF_MEMORY)
        return fail(error, ERROR_LIMIT, _("The graphics driver ran out of memory."));
    return code == GL_NO_ERROR ||
           fail(error, ERROR_LIMIT, _("The graphics driver reports the error 0x%04X."), code);
}

static void attach(GLuint *renderbuffer, GLenum attachment, GLenum format, int samples, const Target *target)
{
    if (!*renderbuffer)
        glGenRenderbuffers(1, renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, *renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, target->width, target->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, *renderbuffer);
}

static bool bind_target(Target *target, int width, int height, int samples, GError **error)
{
    if (!target->framebuffer)
        glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    if (width > target->width || height > target->height) {
        target->width = MAX(width, target->width);
        target->height = MAX(height, target->height);
        attach(&target->colour, GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, target);
        attach(&target->depth, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, samples, target);
    }
    /* Drawing from a buffer that the driver could not fill may crash it, so errors are looked for first. */
    return check_driver(error) &&
           (glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE ||
            fail(error, ERROR_LIMIT, _("The graphics driver cannot make a picture of %d × %d pixels."),
                 target->width, target->height));
}

static void free_target(const Target *target)
{
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(1, &target->colour);
    glDeleteRenderbuffers(1, &target->depth);
}

static void bind_scene(GlPainter *gl, const Scene *scene)
{
    SceneBuffer *slot = &gl->buffers[0];
    for (int i = 1; i < CACHED_BUFFERS && slot->scene != scene; i++)
        if (gl->buffers[i].scene == scene || gl->buffers[i].last_use < slot->last_use)
            slot = &gl->buffers[i];
    if (!slot->buffer)
        glGenBuffers(1, &slot->buffer);
    glBindBuffer(GL_ARRAY_BUFFER, slot->buffer);
    if (slot->scene != scene)
        glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)sizeof(SceneTriangle) * scene->n_triangles,
                     scene->triangles, GL_STREAM_DRAW);
    SHARED_SET(scene, &slot->scene, scene);
    slot->last_use = ++gl->uses;
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, sizeof(SceneVertex), NULL);
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_FALSE, sizeof(SceneVertex),
                          (const void *)offsetof(SceneVertex, edge_distance));
}

static GLint uniform(const GlPainter *gl, const char *name)
{
    return glGetUniformLocation(gl->program, name);
}

static void set_camera(const GlPainter *gl, const Surface *surface)
{
    const Projection *projection = &surface->projection;
    const StageMap map = shader_stage_map(surface);
    const Vec3 shift = project(projection, map.shift);
    float matrix[4][4] = {{0}};
    for (int column = 0; column < 4; column++) {
        const Vec3 image = vec3_sub(project(projection, vec3_add(map.shift, map.columns[column])), shift);
        for (int row = 0; row < 3; row++)
            matrix[column][row] = (float)image.axis[row];
    }
    glUniformMatrix4fv(uniform(gl, "to_page"), 1, GL_FALSE, matrix[0]);
    glUniform3f(uniform(gl, "page_shift"), (float)shift.x, (float)shift.y, (float)shift.z);
    glUniform1f(uniform(gl, "depth_scale"), (float)(1 / (map.reach * projection->scale)));
}

static void set_look(const GlPainter *gl, const Surface *surface, double pixels_per_unit)
{
    const ShaderColours colours = shader_colours(surface);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, COLOUR_MAP_STOPS, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 colours.texels);
    Uniform look[N_LOOK_UNIFORMS];
    shader_look_uniforms(surface, look);
    for (int i = 0; i < N_LOOK_UNIFORMS; i++)
        (look[i].count == 1 ? glUniform1fv : glUniform2fv)(uniform(gl, look[i].name), 1, look[i].values);
    glUniform1f(uniform(gl, "line_width"), (float)(surface->line_width * pixels_per_unit));
    glUniform1f(uniform(gl, "pixel_size"), (float)(1 / pixels_per_unit));
}

/* The page's y runs down and OpenGL reads rows from its y = 0, so the rows arrive in Cairo's order. */
static cairo_surface_t *render_tile(GlPainter *gl, const Scene *scene, cairo_rectangle_int_t tile,
                                    PaintQuality quality, GError **error)
{
    if (!bind_target(&gl->plain, tile.width, tile.height, 0, error) ||
        (!quality.is_draft && !bind_target(&gl->multisampled, tile.width, tile.height, gl->samples, error)))
        return NULL;
    glViewport(0, 0, tile.width, tile.height);
    glScissor(0, 0, tile.width, tile.height);
    glUniform4f(uniform(gl, "to_tile"), (float)(2 * quality.pixels_per_unit / tile.width),
                (float)(2 * quality.pixels_per_unit / tile.height), (float)(-2.0 * tile.x / tile.width - 1),
                (float)(-2.0 * tile.y / tile.height - 1));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3 * scene->n_triangles);
    if (!quality.is_draft) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, gl->plain.framebuffer);
        glBlitFramebuffer(0, 0, tile.width, tile.height, 0, 0, tile.width, tile.height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, gl->plain.framebuffer);
    }

    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, tile.width, tile.height);
    if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS) {
        error_set(error, ERROR_LIMIT, "%s", cairo_status_to_string(cairo_surface_status(image)));
        return NULL;
    }
    glReadPixels(0, 0, tile.width, tile.height, GL_RGBA, GL_UNSIGNED_BYTE,
                 cairo_image_surface_get_data(image));
    cairo_surface_mark_dirty(image);
    return check_driver(error) ? g_steal_pointer(&image) : NULL;
}

/* Where no cell is large enough for lines, a shader without them is several times faster in software. */
static void choose_program(GlPainter *gl, const Surface *surface, PaintQuality quality)
{
    const Scene *scene = surface->scene;
    const double largest_cell =
        scene->flat->mesh->h / projection_unit(&surface->projection) / surface->line_width;
    const bool is_plain = scene->has_values && surface->contour_step == 0 &&
                          !scene->has_part[PART_SOFTENED] && largest_cell < (quality.is_draft ? 9 : 2);
    gl->program = is_plain ? gl->plain_program : gl->full_program;
    glUseProgram(gl->program);
}

bool gl_painter_paint(GlPainter *gl, cairo_t *cr, const Surface *surface, PaintQuality quality,
                      GError **error)
{
    const double scale = quality.pixels_per_unit;
    double left = 0, top = 0, right = 0, bottom = 0;
    cairo_save(cr);
    cairo_scale(cr, 1 / scale, 1 / scale);
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    const Rect clip = {surface->clip.x * scale, surface->clip.y * scale, surface->clip.width * scale,
                       surface->clip.height * scale};
    const Rect area = rect_intersection(clip, (Rect){left, top, right - left, bottom - top});
    const int end_x = (int)lround(area.x + area.width), end_y = (int)lround(area.y + area.height);

    choose_program(gl, surface, quality);
    bind_scene(gl, surface->scene);
    set_camera(gl, surface);
    set_look(gl, surface, scale);
    for (int y = (int)lround(area.y); y < end_y; y += TILE)
        for (int x = (int)lround(area.x); x < end_x; x += TILE) {
            const cairo_rectangle_int_t tile = {x, y, MIN(TILE, end_x - x), MIN(TILE, end_y - y)};
            g_autoptr(cairo_surface_t) image = render_tile(gl, surface->scene, tile, quality, error);
            if (!image) {
                cairo_restore(cr);
                return false;
            }
            cairo_set_source_surface(cr, image, x, y);
            cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
            cairo_rectangle(cr, x, y, tile.width, tile.height);
            cairo_fill(cr);
        }
    cairo_restore(cr);
    return true;
}

void gl_painter_free(GlPainter *gl)
{
    if (!gl)
        return;
    for (int i = 0; i < CACHED_BUFFERS; i++) {
        glDeleteBuffers(1, &gl->buffers[i].buffer);
        scene_unref(gl->buffers[i].scene);
    }
    free_target(&gl->plain);
    free_target(&gl->multisampled);
    glDeleteTextures(1, &gl->colours);
    glDeleteVertexArrays(1, &gl->vertex_array);
    glDeleteProgram(gl->full_program);
    glDeleteProgram(gl->plain_program);
    g_free(gl);
}

static bool check_version(GError **error)
{
    const int least = epoxy_is_desktop_gl() ? 10 * LEAST_GL_MAJOR + LEAST_GL_MINOR
                                            : 10 * LEAST_GLES_MAJOR + LEAST_GLES_MINOR;
    return epoxy_gl_version() >= least ||
           fail(error, ERROR_LIMIT, _("OpenGL 3.2 or OpenGL ES 3.0 is needed, but the driver has %s."),
                (const char *)glGetString(GL_VERSION));
}

GlPainter *gl_painter_new(GError **error)
{
    if (!check_version(error))
        return NULL;
    const GLuint full = gl_program_new(false, error), plain = full ? gl_program_new(true, error) : 0;
    if (!plain)
        return NULL;
    GlPainter *gl = g_new0(GlPainter, 1);
    glGetIntegerv(GL_MAX_SAMPLES, &gl->samples);
    gl->samples = MIN(gl->samples, MOST_SAMPLES);
    gl->full_program = full;
    gl->plain_program = plain;
    glGenVertexArrays(1, &gl->vertex_array);
    glBindVertexArray(gl->vertex_array);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);

    glGenTextures(1, &gl->colours);
    glBindTexture(GL_TEXTURE_2D, gl->colours);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SCISSOR_TEST);
    glClearColor(0, 0, 0, 0);
    return gl;
}
