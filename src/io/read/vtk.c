/* Legacy VTK up to version 5.1: UNSTRUCTURED_GRID and POLYDATA. Binary numbers are big-endian. */
#include "io/read/readers.h"
#include "io/read/vtk_legacy.h"

#include <glib/gi18n.h>

bool is_vtk(Scanner *in)
{
    Word line = {0};
    while (line.length == 0 && in->at < in->end)
        line = scan_rest_of_line(in);
    return word_begins(line, "# vtk DataFile");
}

static Scalar scan_type(Scanner *in)
{
    Scalar type;
    if (!vtk_scalar_named(scan_word(in), &type))
        scan_fail_expecting(in, _("a type of number"));
    return type;
}

static void read_array(Vtk *vtk, VtkArray array, Scalar type, gint64 count)
{
    vtk_begin_values(vtk);
    vtk_grid_scan(&vtk->grid, array, vtk->in, type, count);
    vtk_end_values(vtk, array == VTK_POINTS ? MAX_DIM : 1);
}

/* From version 5 on: where each cell begins, one more for the end, and then the points. */
static void read_offset_cells(Vtk *vtk, int n_offsets, int size)
{
    GArray *ends = vtk->grid.arrays[VTK_ENDS];
    const guint first = ends->len;
    read_array(vtk, VTK_ENDS, scan_type(vtk->in), n_offsets);
    if (ends->len > first)
        g_array_remove_index(ends, first);
    scan_expect(vtk->in, "CONNECTIVITY");
    read_array(vtk, VTK_CONNECTIVITY, scan_type(vtk->in), size);
}

/* POLYDATA's keywords give a `type`; CELLS gives NONE. */
static void read_cells(Vtk *vtk, int type)
{
    Scanner *in = vtk->in;
    VtkGrid *grid = &vtk->grid;
    const int count = scan_count(in, SCALAR_INT32, 2), size = scan_count(in, SCALAR_INT32, 1);
    const char *after_counts = in->at;
    if (scan_accept(in, "OFFSETS")) {
        read_offset_cells(vtk, count, size);
    } else if (scan_ok(in)) {
        in->at = after_counts;
        vtk_begin_values(vtk);
        for (int cell = 0; cell < count && scan_ok(in); cell++) {
            vtk_grid_scan(grid, VTK_CONNECTIVITY, in, SCALAR_INT32, scan_integer_as(in, SCALAR_INT32));
            vtk_grid_append(grid, VTK_ENDS, grid->arrays[VTK_CONNECTIVITY]->len);
        }
        vtk_end_values(vtk, 1);
    }
    if (type != NONE)
        vtk_grid_fill_types(grid, type);
}

static bool read_geometry(Vtk *vtk)
{
    for (int i = 0; i < N_VTK_CELL_LISTS; i++)
        if (scan_accept(vtk->in, vtk_cell_lists[i].keyword)) {
            read_cells(vtk, vtk_cell_lists[i].type);
            return true;
        }
    if (scan_accept(vtk->in, "FIELD")) {
        if (!vtk_skip_field(vtk))
            scan_fail_expecting(vtk->in, _("a type of number"));
        return true;
    }
    if (!scan_accept(vtk->in, "CELL_TYPES"))
        return false;
    vtk->has_cell_types = true;
    read_array(vtk, VTK_TYPES, SCALAR_INT32, scan_integer(vtk->in));
    return true;
}

/* POLYDATA's lists may come in any order, but its cell data is always in that of vtk_cell_lists. */
static void sort_polydata(VtkGrid *grid)
{
    static const VtkArray cell_arrays[] = {VTK_CONNECTIVITY, VTK_ENDS, VTK_TYPES};
    g_auto(VtkGrid) sorted = vtk_grid_new();
    for (int i = 0; i < N_VTK_CELL_LISTS; i++)
        for (guint cell = 0; cell < grid->arrays[VTK_TYPES]->len; cell++) {
            if (vtk_grid_value(grid, VTK_TYPES, cell) != vtk_cell_lists[i].type)
                continue;
            for (guint k = cell > 0 ? (guint)vtk_grid_value(grid, VTK_ENDS, cell - 1) : 0;
                 k < vtk_grid_value(grid, VTK_ENDS, cell); k++)
                vtk_grid_append(&sorted, VTK_CONNECTIVITY, vtk_grid_value(grid, VTK_CONNECTIVITY, k));
            vtk_grid_append(&sorted, VTK_ENDS, sorted.arrays[VTK_CONNECTIVITY]->len);
            vtk_grid_append(&sorted, VTK_TYPES, vtk_cell_lists[i].type);
        }
    for (size_t i = 0; i < G_N_ELEMENTS(cell_arrays); i++) {
        g_array_unref(grid->arrays[cell_arrays[i]]);
        grid->arrays[cell_arrays[i]] = g_array_ref(sorted.arrays[cell_arrays[i]]);
    }
}

static void read_header(Vtk *vtk)
{
    Scanner *in = vtk->in;
    is_vtk(in);
    /* The title is free text, and may be blank. */
    Word line = scan_rest_of_line(in);
    if (line.length == 0 && !word_is(scan_peek(in), "ASCII") && !word_is(scan_peek(in), "BINARY"))
        scan_rest_of_line(in);
    vtk->is_binary = scan_accept(in, "BINARY");
    if (!vtk->is_binary)
        scan_expect(in, "ASCII");
    in->is_swapped = G_BYTE_ORDER != G_BIG_ENDIAN;
    scan_expect(in, "DATASET");
    if (word_begins(scan_peek(in), "STRUCTURED_") || word_is(scan_peek(in), "RECTILINEAR_GRID"))
        scan_fail_structured(in);
    if (!scan_accept(in, "POLYDATA"))
        scan_expect(in, "UNSTRUCTURED_GRID");
    if (scan_accept(in, "FIELD") && !vtk_skip_field(vtk))
        scan_find(in, "\nPOINTS");
}

void read_vtk(Scanner *in, RawMesh *raw)
{
    Vtk vtk = {.in = in, .grid = vtk_grid_new()};
    read_header(&vtk);
    scan_expect(in, "POINTS");
    const gint64 n_points = scan_bounded(in, SCALAR_INT32, 0, G_MAXINT);
    read_array(&vtk, VTK_POINTS, scan_type(in), 3 * n_points);
    while (read_geometry(&vtk))
        continue;
    if (vtk.grid.arrays[VTK_TYPES]->len < vtk.grid.arrays[VTK_ENDS]->len)
        scan_fail_expecting(in, "CELL_TYPES");
    else if (scan_has_more(in) && !word_is(scan_peek(in), "CELL_DATA") &&
             !word_is(scan_peek(in), "POINT_DATA"))
        scan_fail_expecting(in, "CELLS, CELL_DATA, POINT_DATA");

    const char *end_of_cells = in->token;
    if (!vtk.has_cell_types && vtk_grid_check(&vtk.grid, in))
        sort_polydata(&vtk.grid);
    vtk_read_attributes(&vtk, raw->warnings);
    in->token = end_of_cells;
    vtk_grid_add_to(&vtk.grid, raw, in);
    vtk_grid_clear(&vtk.grid);
}
