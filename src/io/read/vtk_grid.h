/* The arrays of an unstructured grid or of polydata, which legacy and XML files hold alike. */
#pragma once

#include "io/read/raw_mesh.h"
#include "io/read/vtk_tags.h"

typedef enum {
    VTK_POINTS,       /* three coordinates each */
    VTK_CONNECTIVITY, /* the points of all cells */
    VTK_ENDS,         /* where each cell ends in the connectivity */
    VTK_TYPES,
    VTK_FLAT_POINTS,  /* as in RawMesh, or none */
    VTK_POINT_IDS,    /* global numbers, or none */
    VTK_POINT_GHOSTS, /* the flags of vtkGhostType; this list and the next may end early */
    VTK_CELL_GHOSTS,
    N_VTK_ARRAYS,
} VtkArray;

enum { VTK_POLY_VERTEX = 2, VTK_POLY_LINE = 4, VTK_TRIANGLE_STRIP = 6, VTK_POLYGON = 7 };

/* A grid has the first of these. Polydata has the others, and its cell data is in their order. */
enum { N_VTK_CELL_LISTS = 5 };
typedef struct {
    const char *keyword; /* in a legacy file */
    const char *element; /* in XML */
    int type;            /* NONE if each cell has its own */
} VtkCellList;
extern const VtkCellList vtk_cell_lists[N_VTK_CELL_LISTS];

typedef struct {
    GArray *arrays[N_VTK_ARRAYS]; /* of double, for all pieces */
    GArray *piece_starts;         /* of int: the first point of each */
    guint first_cell;             /* of the last piece */
    VtkTags *tags;                /* the best that were offered, or NULL */
    int tag_rank;
} VtkGrid;

VtkGrid vtk_grid_new(void);
void vtk_grid_clear(VtkGrid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VtkGrid, vtk_grid_clear)

static inline double vtk_grid_value(const VtkGrid *grid, VtkArray array, guint index)
{
    return g_array_index(grid->arrays[array], double, index);
}

/* Cells after this count their points from the next one added. */
void vtk_grid_begin_piece(VtkGrid *grid);
/* Appends `count` values to one array, and checks each. The points must come first, and a list's ends before
 * its connectivity. */
void vtk_grid_scan(VtkGrid *grid, VtkArray array, Scanner *in, Scalar type, gint64 count);
/* The same for a piece's array with this name, for which vtk_is_ghost_array() holds. */
void vtk_grid_scan_ghosts(VtkGrid *grid, VtkArray array, const char *name, Scanner *in, Scalar type,
                          gint64 count);
void vtk_grid_append(VtkGrid *grid, VtkArray array, double value);
/* Gives this type to the cells that have none yet. */
void vtk_grid_fill_types(VtkGrid *grid, int type);
/* Takes over `tags`, and keeps them if they are for all cells and rank highest so far. */
void vtk_grid_offer_tags(VtkGrid *grid, VtkTags *tags);
/* Fails unless the lists of cells agree. */
bool vtk_grid_check(const VtkGrid *grid, Scanner *in);
void vtk_grid_add_to(const VtkGrid *grid, RawMesh *raw, Scanner *in);

/* Knows the names of both formats: "unsigned_char", "UInt8". */
bool vtk_scalar_named(Word name, Scalar *type);
VtkValues vtk_values_of(Scalar type);
bool vtk_is_ghost_array(const char *name);

/* Fails because the file holds some other kind of data set. */
void scan_fail_structured(Scanner *in);
