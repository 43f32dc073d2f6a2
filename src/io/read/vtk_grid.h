/* The arrays of an unstructured grid, which legacy VTK and VTU hold alike. */
#pragma once

#include "io/read/raw_mesh.h"

typedef enum {
    VTK_POINTS,       /* three coordinates each */
    VTK_CONNECTIVITY, /* the points of all cells */
    VTK_ENDS,         /* where each cell ends in the connectivity */
    VTK_TYPES,
    VTK_TAGS,        /* a group for each cell, or none */
    VTK_FLAT_POINTS, /* as in RawMesh, or none */
    N_VTK_ARRAYS,
} VtkArray;

enum { VTK_POLY_VERTEX = 2, VTK_POLY_LINE = 4, VTK_TRIANGLE_STRIP = 6, VTK_POLYGON = 7 };

typedef struct {
    GArray *arrays[N_VTK_ARRAYS]; /* of double */
} VtkGrid;

VtkGrid vtk_grid_new(void);
void vtk_grid_clear(VtkGrid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VtkGrid, vtk_grid_clear)

/* Appends `count` values to one array, and checks each. The points must come first. */
void vtk_grid_scan(VtkGrid *grid, VtkArray array, Scanner *in, Scalar type, gint64 count);
void vtk_grid_append(VtkGrid *grid, VtkArray array, double value);
/* Adds the grid to what `raw` holds already. */
void vtk_grid_add_to(const VtkGrid *grid, RawMesh *raw, Scanner *in);

/* Knows the names of both formats: "unsigned_char", "UInt8". */
bool vtk_scalar_named(Word name, Scalar *type);
/* How likely a cell array with one component is to hold groups: the highest wins, and 0 never does. */
int vtk_tag_rank(Word name, Scalar type);

/* Fails because the file holds some other kind of data set. */
void scan_fail_structured(Scanner *in);
