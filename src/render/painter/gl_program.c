#include "render/painter/gl_program.h"

#include "base/error.h"
#include "render/painter/shader_inputs.h"

#include <glib/gi18n.h>

static void attach_shader(GLuint program, ShaderStage stage, bool is_plain, GString *log)
{
    g_autofree char *source =
        shader_source(stage, (ShaderVariant){!epoxy_is_desktop_gl(), is_plain, .is_for_cairo = true});
    const GLuint shader = glCreateShader(stage == SHADER_VERTEX ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, (const char *[]){source}, NULL);
    glCompileShader(shader);
    char remarks[512] = "";
    glGetShaderInfoLog(shader, sizeof remarks, NULL, remarks);
    g_string_append(log, remarks);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint gl_program_new(bool is_plain, GError **error)
{
    g_autoptr(GString) log = g_string_new(NULL);
    const GLuint program = glCreateProgram();
    attach_shader(program, SHADER_VERTEX, is_plain, log);
    attach_shader(program, SHADER_FRAGMENT, is_plain, log);
    for (GLuint i = 0; shader_attributes[i]; i++)
        glBindAttribLocation(program, i, shader_attributes[i]);
    glLinkProgram(program);
    GLint is_linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (is_linked)
        return program;
    glDeleteProgram(program);
    error_set(error, ERROR_LIMIT, _("The OpenGL driver refuses the shaders: %s"), log->str);
    return 0;
}
