#include "io/read/vtk_grid.h"

#include "io/read/vtk_pieces.h"

#include <glib/gi18n.h>
#include <string.h>

enum { VTK_EMPTY_CELL = 0, VTK_PIXEL = 8, VTK_QUADRATIC_POLYGON = 36 };

const VtkCellList vtk_cell_lists[] = {{"CELLS", "Cells", NONE},
                                      {"VERTICES", "Verts", VTK_POLY_VERTEX},
                                      {"LINES", "Lines", VTK_POLY_LINE},
                                      {"POLYGONS", "Polys", VTK_POLYGON},
                                      {"TRIANGLE_STRIPS", "Strips", VTK_TRIANGLE_STRIP}};

VtkGrid vtk_grid_new(void)
{
    VtkGrid grid = {.piece_starts = g_array_new(FALSE, FALSE, sizeof(int))};
    for (VtkArray array = 0; array < N_VTK_ARRAYS; array++)
        grid.arrays[array] = g_array_new(FALSE, TRUE, sizeof(double));
    return grid;
}

void vtk_grid_clear(VtkGrid *grid)
{
    for (VtkArray array = 0; array < N_VTK_ARRAYS; array++)
        g_array_unref(grid->arrays[array]);
    g_array_unref(grid->piece_starts);
    g_clear_pointer(&grid->tags, vtk_tags_free);
}

void vtk_grid_begin_piece(VtkGrid *grid)
{
    const int start = (int)grid->arrays[VTK_POINTS]->len / MAX_DIM;
    g_array_append_val(grid->piece_starts, start);
    grid->first_cell = grid->arrays[VTK_TYPES]->len;
}

static int first_point(const VtkGrid *grid)
{
    const GArray *starts = grid->piece_starts;
    return starts->len > 0 ? g_array_index(starts, int, starts->len - 1) : 0;
}

/* Cells with any number of points count as their pieces. */
static ElementShape shape_of(int type)
{
    /* clang-format off */
    switch (type) {
    case VTK_EMPTY_CELL: case 1: case VTK_POLY_VERTEX:
        return ELEMENT_POINT;
    case 3: case VTK_POLY_LINE: case 21: case 35: case 68: case 75:
        return ELEMENT_SEGMENT;
    case 5: case VTK_TRIANGLE_STRIP: case VTK_POLYGON: case 22: case 34: case VTK_QUADRATIC_POLYGON: case 69: case 76:
        return ELEMENT_TRIANGLE;
    case VTK_PIXEL: case 9: case 23: case 28: case 30: case 70: case 77:
        return ELEMENT_QUADRANGLE;
    case 10: case 24: case 71: case 78:
        return ELEMENT_TETRAHEDRON;
    default:
        return (type >= 11 && type <= 16) || (type >= 25 && type <= 42) || (type >= 72 && type <= 81)
                   ? ELEMENT_OTHER_SOLID : ELEMENT_UNKNOWN;
    }
    /* clang-format on */
}

void vtk_grid_append(VtkGrid *grid, VtkArray array, double value)
{
    g_array_append_val(grid->arrays[array], value);
}

void vtk_grid_fill_types(VtkGrid *grid, int type)
{
    while (grid->arrays[VTK_TYPES]->len < grid->arrays[VTK_ENDS]->len)
        vtk_grid_append(grid, VTK_TYPES, type);
}

static double scan_value(const VtkGrid *grid, VtkArray array, Scanner *in, Scalar type)
{
    if (array == VTK_POINT_IDS)
        return (double)scan_integer_as(in, type);
    if (array == VTK_POINTS || array == VTK_FLAT_POINTS) {
        const double coordinate = scan_real_as(in, type);
        raw_mesh_check_point(in, vec3(coordinate, 0, 0));
        return coordinate;
    }
    if (array == VTK_CONNECTIVITY) {
        const gint64 point = scan_integer_as(in, type);
        if (point < 0 || point >= grid->arrays[VTK_POINTS]->len / 3 - first_point(grid))
            scan_fail_no_node(in, point);
        return (double)point + first_point(grid);
    }
    const int number = scan_bounded(in, type, 0, G_MAXINT);
    if (array == VTK_TYPES)
        raw_mesh_check_type(in, (ElementType){shape_of(number)}, number);
    return array == VTK_ENDS ? (double)number + grid->arrays[VTK_CONNECTIVITY]->len : number;
}

void vtk_grid_scan(VtkGrid *grid, VtkArray array, Scanner *in, Scalar type, gint64 count)
{
    const int checked = scan_check_count(in, count, in->is_binary ? (int)scalar_size(type) : 2);
    for (int i = 0; i < checked && scan_ok(in); i++)
        vtk_grid_append(grid, array, scan_value(grid, array, in, type));
}

bool vtk_is_ghost_array(const char *name)
{
    return g_str_equal(name, "vtkGhostType") || g_str_equal(name, "vtkGhostLevels");
}

/* Before VTK 6.3 the array held a ghost's distance from its piece, not flags. */
void vtk_grid_scan_ghosts(VtkGrid *grid, VtkArray array, const char *name, Scanner *in, Scalar type,
                          gint64 count)
{
    GArray *flags = grid->arrays[array];
    const guint first = array == VTK_CELL_GHOSTS ? grid->first_cell : (guint)first_point(grid);
    g_array_set_size(flags, first);
    vtk_grid_scan(grid, array, in, type, count);
    for (guint i = first; !g_str_equal(name, "vtkGhostType") && i < flags->len; i++)
        g_array_index(flags, double, i) = g_array_index(flags, double, i) > 0;
}

void vtk_grid_offer_tags(VtkGrid *grid, VtkTags *tags)
{
    const int rank = tags->tags->len == grid->arrays[VTK_TYPES]->len ? vtk_tags_rank(tags) : 0;
    if (rank <= grid->tag_rank) {
        vtk_tags_free(tags);
        return;
    }
    g_clear_pointer(&grid->tags, vtk_tags_free);
    grid->tags = tags;
    grid->tag_rank = rank;
}

/* Every other triangle runs backwards, and a repeated point turns the strip without making one. */
static void add_strip(RawMesh *raw, Scanner *in, const int *nodes, int count)
{
    for (int k = 0; k + 3 <= count; k++) {
        const int corners[] = {nodes[k + k % 2], nodes[k + 1 - k % 2], nodes[k + 2]};
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])
            raw_mesh_add_polygon(raw, in, corners, 3);
    }
}

static void add_cell(RawMesh *raw, Scanner *in, int type, const int *nodes, int count)
{
    const ElementShape shape = shape_of(type);
    const int n_corners = shape_corners(shape);
    if (type == VTK_TRIANGLE_STRIP) {
        add_strip(raw, in, nodes, count);
    } else if (type == VTK_POLY_VERTEX || type == VTK_POLY_LINE) {
        for (int k = 0; k + n_corners <= count; k++)
            raw_mesh_add(raw, in, (ElementType){shape, n_corners}, nodes + k);
    } else if (count < n_corners) {
        scan_fail(in, _("The lists of cells do not agree with one another. Export the mesh again."));
    } else if (type == VTK_POLYGON || type == VTK_QUADRATIC_POLYGON) {
        raw_mesh_add_polygon(raw, in, nodes, type == VTK_POLYGON ? count : count / 2);
    } else if (type == VTK_PIXEL) {
        raw_mesh_add_polygon(raw, in, (int[]){nodes[0], nodes[1], nodes[3], nodes[2]}, 4);
    } else {
        raw_mesh_add(raw, in, (ElementType){shape, count}, nodes);
    }
}

static bool is_consistent(const VtkGrid *grid)
{
    double end = 0;
    for (guint cell = 0; cell < grid->arrays[VTK_ENDS]->len; end = vtk_grid_value(grid, VTK_ENDS, cell++))
        if (vtk_grid_value(grid, VTK_ENDS, cell) < end)
            return false;
    return end <= grid->arrays[VTK_CONNECTIVITY]->len &&
           grid->arrays[VTK_ENDS]->len == grid->arrays[VTK_TYPES]->len;
}

bool vtk_grid_check(const VtkGrid *grid, Scanner *in)
{
    if (!is_consistent(grid))
        scan_fail(in, _("The lists of cells do not agree with one another. Export the mesh again."));
    return scan_ok(in);
}

static void name_groups(const VtkTags *tags, RawMesh *raw)
{
    GHashTableIter each;
    g_hash_table_iter_init(&each, tags->tag_of_label);
    for (void *label = NULL, *tag = NULL; g_hash_table_iter_next(&each, &label, &tag);)
        for (int dim = 0; dim <= MAX_DIM; dim++)
            raw_mesh_name(raw, dim, GPOINTER_TO_INT(tag), (Word){label, strlen(label)});
}

void vtk_grid_add_to(const VtkGrid *grid, RawMesh *raw, Scanner *in)
{
    if (!vtk_grid_check(grid, in))
        return;
    g_autofree int *node_of = vtk_join_points(grid, raw);
    if (grid->tags)
        name_groups(grid->tags, raw);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint cell = 0, next = 0; cell < grid->arrays[VTK_TYPES]->len && scan_ok(in); cell++) {
        g_array_set_size(nodes, (guint)vtk_grid_value(grid, VTK_ENDS, cell) - next);
        for (guint k = 0; k < nodes->len; k++)
            g_array_index(nodes, int, k) = node_of[(int)vtk_grid_value(grid, VTK_CONNECTIVITY, next++)];
        const int type = (int)vtk_grid_value(grid, VTK_TYPES, cell);
        const int dim = shape_dim(shape_of(type)), first = raw->simplices[dim].count;
        if (type != VTK_EMPTY_CELL && vtk_cell_counts(grid, cell))
            add_cell(raw, in, type, (const int *)nodes->data, (int)nodes->len);
        const int tag = grid->tags ? g_array_index(grid->tags->tags, int, cell) : VTK_NO_TAG;
        if (tag != VTK_NO_TAG)
            raw_mesh_tag(raw, dim, first, tag);
    }
}

bool vtk_scalar_named(Word name, Scalar *type)
{
    static const char *const names[][4] = {
        [SCALAR_INT8] = {"Int8", "char", "signed_char"},
        [SCALAR_UINT8] = {"UInt8", "unsigned_char"},
        [SCALAR_INT16] = {"Int16", "short"},
        [SCALAR_UINT16] = {"UInt16", "unsigned_short"},
        [SCALAR_INT32] = {"Int32", "int", "vtkIdType"},
        [SCALAR_UINT32] = {"UInt32", "unsigned_int"},
        [SCALAR_INT64] = {"Int64", "long"},
        [SCALAR_UINT64] = {"UInt64", "unsigned_long"},
        [SCALAR_FLOAT32] = {"Float32", "float"},
        [SCALAR_FLOAT64] = {"Float64", "double"},
    };
    const size_t skipped = word_begins(name, "vtktype") ? sizeof "vtktype" - 1 : 0;
    for (*type = 0; *type < G_N_ELEMENTS(names); (*type)++)
        for (const char *const *known = names[*type]; *known; known++)
            if (word_is((Word){name.text + skipped, name.length - skipped}, *known))
                return true;
    *type = SCALAR_UINT8;
    return false;
}

VtkValues vtk_values_of(Scalar type)
{
    return type < SCALAR_FLOAT32 ? VTK_INTEGERS : VTK_REALS;
}

void scan_fail_structured(Scanner *in)
{
    scan_fail(in,
              _("This kind of VTK data set cannot be read. Save it as one unstructured grid; in ParaView, "
                "apply Merge Blocks or Tetrahedralize first."));
}
