/* Private to the reader of VTU and VTP: what the XML says, before any array is decoded. */
#pragma once

#include "io/read/vtk_grid.h"
#include "io/read/vtu_array.h"

typedef enum { VTU_ABSENT, VTU_ASCII, VTU_BINARY, VTU_APPENDED } VtuStorage;

typedef struct {
    VtuStorage storage;
    char *name;
    VtkValues values;
    Scalar type; /* of a byte, for strings */
    gint64 n_components;
    gint64 offset; /* in the appended data */
    GString *text; /* between the tags */
    int line;
} VtuArray;

typedef struct {
    gint64 n_cells;
    VtuArray connectivity, offsets, types;
} VtuCellList;

typedef struct {
    gint64 n_points, n_cells;
    VtuArray points, flat_points, point_ids, point_ghosts, cell_ghosts;
    VtuCellList lists[N_VTK_CELL_LISTS];
    GArray *tag_arrays; /* of VtuArray: the cell data that may hold groups */
    int line;
} VtuPiece;

typedef struct {
    VtuEncoding encoding; /* is_base64 is that of the appended data */
    GArray *pieces;       /* of VtuPiece */
    Word appended;
    bool is_polydata;
    bool is_flat_export; /* its field data names our groups */
} VtuOutline;

VtuOutline vtu_outline_read(Scanner *in);
void vtu_outline_clear(VtuOutline *outline);

/* A scanner of `text` whose messages count lines from `line` of the file that `in` reads. */
Scanner scanner_at_line(const Scanner *in, int line, Word text);
