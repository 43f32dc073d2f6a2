#include "render/painter/gl_program.h"

#include "base/error.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

static void attach_shader(GLuint program, GLenum kind, const char *name, const char *constants, GString *log)
{
    g_autofree char *path =
        g_strdup_printf("/org/flatdg/FlatDG/shaders/%s.%s", name, kind == GL_VERTEX_SHADER ? "vert" : "frag");
    g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    const char *sources[] = {epoxy_is_desktop_gl()
                                 ? "#version 150 core\n"
                                 : "#version 300 es\nprecision highp float;\nprecision highp int;\n",
                             constants, g_bytes_get_data(text, NULL)};
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, G_N_ELEMENTS(sources), sources, NULL);
    glCompileShader(shader);
    char remarks[512] = "";
    glGetShaderInfoLog(shader, sizeof remarks, NULL, remarks);
    g_string_append(log, remarks);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint gl_program_new(const char *name, const char *constants, const char *const *attributes, GError **error)
{
    g_autoptr(GString) log = g_string_new(NULL);
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, name, constants, log);
    attach_shader(program, GL_FRAGMENT_SHADER, name, constants, log);
    for (GLuint i = 0; attributes[i]; i++)
        glBindAttribLocation(program, i, attributes[i]);
    glLinkProgram(program);
    GLint is_linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (is_linked)
        return program;
    glDeleteProgram(program);
    error_set(error, ERROR_LIMIT, _("The OpenGL driver refuses the shaders: %s"), log->str);
    return 0;
}
