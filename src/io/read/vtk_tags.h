/* A VTK file does not say which cell array holds the groups. Each one that may is read and ranked. */
#pragma once

#include "io/read/scanner.h"

typedef enum { VTK_INTEGERS, VTK_REALS, VTK_STRINGS } VtkValues;

/* As Gmsh writes it for a cell in no group. */
enum { VTK_NO_TAG = -1 };

typedef struct {
    char *array_name;
    VtkValues values;
    GArray *tags;             /* of int, one for each cell */
    bool are_whole;           /* all numbers were fit to be tags */
    GHashTable *tag_of_label; /* char * → tag: strings are numbered from 1 as they appear */
} VtkTags;

/* Judges an array with one component before it is read. */
bool vtk_array_may_hold_tags(const char *name, VtkValues values);

VtkTags *vtk_tags_new(const char *array_name, VtkValues values);
void vtk_tags_free(VtkTags *tags);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VtkTags, vtk_tags_free)

void vtk_tags_add_number(VtkTags *tags, double number);
void vtk_tags_add_label(VtkTags *tags, Word label);

/* The highest wins, and 0 never does. */
int vtk_tags_rank(const VtkTags *tags);
