/* Compiles shaders/surface.* for the context that is current. */
#pragma once

#include <epoxy/gl.h>
#include <glib.h>
#include <stdbool.h>

/* 0 if the driver refuses them. `is_plain` is as in ShaderVariant. */
GLuint gl_program_new(bool is_plain, GError **error);
