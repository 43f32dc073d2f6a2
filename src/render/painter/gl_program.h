/* Compiles a pair of shaders from the program's resources, for desktop OpenGL or OpenGL ES. */
#pragma once

#include <epoxy/gl.h>
#include <glib.h>

/* From shaders/NAME.vert and NAME.frag, with `constants` put before each. The `attributes`, which end with
 * NULL, get the locations 0, 1, … Returns 0 on failure. */
GLuint gl_program_new(const char *name, const char *constants, const char *const *attributes, GError **error);
