/* The experiments of the method, and problems that show what it is for, set up to be computed live. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

#define EXAMPLE_PREFIX "example:"
/* What the window opens on. */
#define FIRST_EXAMPLE "half-painted"

/* In the order of the menu, which has those from SECTION_HEAT on as submenus. */
typedef enum {
    SECTION_FIRST_LOOK,
    SECTION_WHY_DG,
    SECTION_HEAT,
    SECTION_CONVECTION,
    SECTION_2D,
    SECTION_3D,
    SECTION_VARIANTS,
    N_EXAMPLE_SECTIONS
} ExampleSection;

int example_count(void);
/* As in "example:NAME". */
const char *example_name(int index);
/* Translated. */
const char *example_title(int index);
ExampleSection example_section(int index);
/* Translated; NULL for the first. */
const char *example_section_title(ExampleSection section);

/* Those on unstructured meshes need Gmsh. */
Project *example_open(const char *name, Progress *progress, GError **error);
