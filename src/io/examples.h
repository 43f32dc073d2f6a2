/* The experiments of the method, set up to be computed live. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

#define EXAMPLE_PREFIX "example:"
/* What the window opens on. */
#define FIRST_EXAMPLE "half-painted"

int example_count(void);
/* As in "example:NAME". */
const char *example_name(int index);
/* Translated. */
const char *example_title(int index);
/* Examples with the same number belong together in a menu. */
int example_section(int index);

/* Those on unstructured meshes need Gmsh. */
Project *example_open(const char *name, Progress *progress, GError **error);
