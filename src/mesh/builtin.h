/* The meshes that need no file. */
#pragma once

#include "mesh/groups.h"

typedef enum {
    BUILTIN_INTERVAL, /* the unit box with N divisions a side, in 1D, 2D and 3D */
    BUILTIN_SQUARE,
    BUILTIN_CUBE,
    BUILTIN_LSHAPE, /* (−1, 1)² without the quadrant x > 0, y < 0, with N divisions per unit length */
    BUILTIN_DISC,   /* the unit disc in N rings */
    BUILTIN_BLOCKS, /* the unit square in two halves, of N and M rows, that do not match at x = ½ */
    N_BUILTIN_SHAPES,
} BuiltinShape;

/* As on the command line: "square". */
const char *builtin_name(BuiltinShape shape);
/* `second` is M, and counts for blocks alone. */
double builtin_cell_count(BuiltinShape shape, double divisions, double second);
Mesh *builtin_mesh(BuiltinShape shape, int divisions, GError **error);

/* The sides of a unit box: left and right (x), bottom and top (y), back and front (z). Other shapes have no
 * groups. */
MeshGroups *builtin_groups(BuiltinShape shape, const Mesh *mesh);

/* Whether `text` begins with a shape's name and a colon. */
bool builtin_is_named(const char *text);
/* N_BUILTIN_SHAPES if it is not. */
BuiltinShape builtin_named_shape(const char *text);
/* From "square:8", "blocks:8:10" and the like. */
Mesh *builtin_mesh_from_name(const char *text, GError **error);
