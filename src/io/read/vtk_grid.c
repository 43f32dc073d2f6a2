#include "io/read/vtk_grid.h"

#include "io/read/flat_names.h"

#include <glib/gi18n.h>

enum { VTK_EMPTY_CELL = 0, VTK_PIXEL = 8, VTK_QUADRATIC_POLYGON = 36 };

VtkGrid vtk_grid_new(void)
{
    VtkGrid grid;
    for (VtkArray array = 0; array < N_VTK_ARRAYS; array++)
        grid.arrays[array] = g_array_new(FALSE, FALSE, sizeof(double));
    return grid;
}

void vtk_grid_clear(VtkGrid *grid)
{
    for (VtkArray array = 0; array < N_VTK_ARRAYS; array++)
        g_array_unref(grid->arrays[array]);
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

static double scan_value(const VtkGrid *grid, VtkArray array, Scanner *in, Scalar type)
{
    if (array == VTK_TAGS)
        return scan_real_as(in, type);
    if (array == VTK_POINTS || array == VTK_FLAT_POINTS) {
        const double coordinate = scan_real_as(in, type);
        raw_mesh_check_point(in, vec3(coordinate, 0, 0));
        return coordinate;
    }
    if (array == VTK_CONNECTIVITY) {
        const gint64 point = scan_integer_as(in, type);
        if (point < 0 || point >= grid->arrays[VTK_POINTS]->len / 3)
            scan_fail_no_node(in, point);
        return (double)point;
    }
    const int number = scan_bounded(in, type, 0, G_MAXINT);
    if (array == VTK_TYPES)
        raw_mesh_check_type(in, (ElementType){shape_of(number)}, number);
    return number;
}

void vtk_grid_scan(VtkGrid *grid, VtkArray array, Scanner *in, Scalar type, gint64 count)
{
    const int checked = scan_check_count(in, count, in->is_binary ? (int)scalar_size(type) : 2);
    for (int i = 0; i < checked && scan_ok(in); i++)
        vtk_grid_append(grid, array, scan_value(grid, array, in, type));
}

static void add_cell(RawMesh *raw, Scanner *in, int type, const int *nodes, int count)
{
    const ElementShape shape = shape_of(type);
    const int n_corners = shape_corners(shape);
    if (type == VTK_POLY_VERTEX || type == VTK_POLY_LINE || type == VTK_TRIANGLE_STRIP) {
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

static double value_at(const VtkGrid *grid, VtkArray array, guint index)
{
    return g_array_index(grid->arrays[array], double, index);
}

static bool has_tags(const VtkGrid *grid)
{
    for (guint i = 0; i < grid->arrays[VTK_TAGS]->len; i++) {
        const double tag = value_at(grid, VTK_TAGS, i);
        if (tag != floor(tag) || fabs(tag) > G_MAXINT)
            return false;
    }
    return grid->arrays[VTK_TAGS]->len == grid->arrays[VTK_TYPES]->len;
}

static bool is_consistent(const VtkGrid *grid)
{
    double end = 0;
    for (guint cell = 0; cell < grid->arrays[VTK_ENDS]->len; end = value_at(grid, VTK_ENDS, cell++))
        if (value_at(grid, VTK_ENDS, cell) < end)
            return false;
    return end <= grid->arrays[VTK_CONNECTIVITY]->len &&
           grid->arrays[VTK_ENDS]->len == grid->arrays[VTK_TYPES]->len;
}

void vtk_grid_add_to(const VtkGrid *grid, RawMesh *raw, Scanner *in)
{
    if (!is_consistent(grid))
        scan_fail(in, _("The lists of cells do not agree with one another. Export the mesh again."));
    const int first_node = (int)raw->points->len;
    g_array_append_vals(raw->points, grid->arrays[VTK_POINTS]->data, grid->arrays[VTK_POINTS]->len / 3);
    g_array_append_vals(raw->flat_points, grid->arrays[VTK_FLAT_POINTS]->data,
                        grid->arrays[VTK_FLAT_POINTS]->len / 3);

    const bool is_tagged = has_tags(grid);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint cell = 0, next = 0; cell < grid->arrays[VTK_TYPES]->len && scan_ok(in); cell++) {
        g_array_set_size(nodes, (guint)value_at(grid, VTK_ENDS, cell) - next);
        for (guint k = 0; k < nodes->len; k++)
            g_array_index(nodes, int, k) = first_node + (int)value_at(grid, VTK_CONNECTIVITY, next++);
        const int type = (int)value_at(grid, VTK_TYPES, cell);
        const int dim = shape_dim(shape_of(type)), first = raw->simplices[dim].count;
        if (type != VTK_EMPTY_CELL)
            add_cell(raw, in, type, (const int *)nodes->data, (int)nodes->len);
        /* Gmsh writes −1 for a cell in no group. */
        if (is_tagged && value_at(grid, VTK_TAGS, cell) != -1)
            raw_mesh_tag(raw, dim, first, (int)value_at(grid, VTK_TAGS, cell));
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

int vtk_tag_rank(Word name, Scalar type)
{
    static const char *const usual[] = {FLAT_GROUP_ARRAY, "gmsh:physical", "medit:ref",
                                        "CellEntityIds",  "mat",           "attribute",
                                        "region",         "label",         "marker"};
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++)
        if (word_begins(name, usual[i]))
            return 2;
    return type < SCALAR_FLOAT32 && !word_begins(name, "vtk");
}

void scan_fail_structured(Scanner *in)
{
    scan_fail(in,
              _("This kind of VTK data set cannot be read. Save it as one unstructured grid; in ParaView, "
                "apply Merge Blocks or Tetrahedralize first."));
}
