/* Legacy VTK up to version 5.1: UNSTRUCTURED_GRID and POLYDATA. Binary numbers are big-endian. */
#include "io/read/readers.h"
#include "io/read/vtk_grid.h"

#include <glib/gi18n.h>

typedef struct {
    Scanner *in;
    VtkGrid grid;
    bool is_binary;
    gint64 n_tuples; /* of each array in the current POINT_DATA or CELL_DATA */
    bool is_cell_data;
    int tag_rank; /* of the array in the grid's tags */
} Vtk;

bool is_vtk(Scanner *in)
{
    Word line = {0};
    while (line.length == 0 && in->at < in->end)
        line = scan_rest_of_line(in);
    return word_begins(line, "# vtk DataFile");
}

static void begin_data(Vtk *vtk)
{
    if (vtk->is_binary)
        scan_rest_of_line(vtk->in);
    vtk->in->is_binary = vtk->is_binary;
}

static Scalar scan_type(Scanner *in)
{
    Scalar type;
    if (!vtk_scalar_named(scan_word(in), &type))
        scan_fail_expecting(in, _("a type of number"));
    return type;
}

/* It ends with a blank line. */
static void skip_metadata(Scanner *in)
{
    in->is_binary = false;
    if (!scan_accept(in, "METADATA"))
        return;
    scan_rest_of_line(in);
    while (scan_rest_of_line(in).length > 0)
        continue;
}

static void read_array(Vtk *vtk, VtkArray array, Scalar type, gint64 count)
{
    begin_data(vtk);
    vtk_grid_scan(&vtk->grid, array, vtk->in, type, count);
    skip_metadata(vtk->in);
}

/* From version 5 on: where each cell begins, one more for the end, and then the points. */
static void read_offset_cells(Vtk *vtk, int n_offsets, int size)
{
    GArray *ends = vtk->grid.arrays[VTK_ENDS];
    const guint first = ends->len, shift = vtk->grid.arrays[VTK_CONNECTIVITY]->len;
    read_array(vtk, VTK_ENDS, scan_type(vtk->in), n_offsets);
    if (ends->len > first)
        g_array_remove_index(ends, first);
    for (guint i = first; i < ends->len; i++)
        g_array_index(ends, double, i) += shift;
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
        begin_data(vtk);
        for (int cell = 0; cell < count && scan_ok(in); cell++) {
            vtk_grid_scan(grid, VTK_CONNECTIVITY, in, SCALAR_INT32, scan_integer_as(in, SCALAR_INT32));
            vtk_grid_append(grid, VTK_ENDS, grid->arrays[VTK_CONNECTIVITY]->len);
        }
        skip_metadata(in);
    }
    while (type != NONE && grid->arrays[VTK_TYPES]->len < grid->arrays[VTK_ENDS]->len)
        vtk_grid_append(grid, VTK_TYPES, type);
}

static void read_attribute(Vtk *vtk, Word name, Scalar type, int n_components, gint64 n_tuples)
{
    const int rank = vtk->is_cell_data && n_components == 1 ? vtk_tag_rank(name, type) : 0;
    if (rank > vtk->tag_rank) {
        vtk->tag_rank = rank;
        g_array_set_size(vtk->grid.arrays[VTK_TAGS], 0);
        read_array(vtk, VTK_TAGS, type, n_tuples);
        return;
    }
    begin_data(vtk);
    scan_skip(vtk->in, type, n_components * n_tuples);
    skip_metadata(vtk->in);
}

static int scan_size(Scanner *in)
{
    return scan_bounded(in, SCALAR_INT32, 0, G_MAXINT);
}

/* False at an array of strings or bits. */
static bool read_field(Vtk *vtk)
{
    Scanner *in = vtk->in;
    scan_word(in);
    for (int left = scan_size(in); left > 0 && scan_ok(in); left--) {
        const Word name = scan_word(in);
        if (word_is(name, "NULL_ARRAY"))
            continue;
        const int n_components = scan_size(in), n_tuples = scan_size(in);
        Scalar type;
        if (!vtk_scalar_named(scan_word(in), &type))
            return false;
        read_attribute(vtk, name, type, n_components, n_tuples);
    }
    return true;
}

/* False at anything but numbers. */
static bool read_named_attribute(Vtk *vtk, Word keyword)
{
    Scanner *in = vtk->in;
    const Word name = scan_word(in);
    if (word_is(keyword, "LOOKUP_TABLE") || word_is(keyword, "COLOR_SCALARS")) {
        const gint64 n_values = scan_size(in) * (word_is(keyword, "LOOKUP_TABLE") ? 4 : vtk->n_tuples);
        read_attribute(vtk, (Word){"vtk", 3}, SCALAR_UINT8, 1, n_values);
        return true;
    }
    int n_components = word_is(keyword, "VECTORS") || word_is(keyword, "NORMALS") ? 3
                       : word_is(keyword, "TENSORS")                              ? 9
                       : word_is(keyword, "TENSORS6")                             ? 6
                       : word_is(keyword, "TEXTURE_COORDINATES")                  ? scan_size(in)
                                                                                  : 1;
    Scalar type;
    if (!vtk_scalar_named(scan_word(in), &type))
        return false;
    if (word_is(keyword, "SCALARS")) {
        in->stays_on_line = true;
        n_components = scan_has_more(in) ? scan_size(in) : 1;
        in->stays_on_line = false;
        const char *end_of_line = in->at;
        if (scan_accept(in, "LOOKUP_TABLE"))
            scan_word(in);
        else if (scan_ok(in))
            in->at = end_of_line;
    }
    read_attribute(vtk, name, type, n_components, vtk->n_tuples);
    return true;
}

static bool read_geometry(Vtk *vtk)
{
    static const struct {
        const char *keyword;
        int type;
    } lists[] = {{"CELLS", NONE},
                 {"VERTICES", VTK_POLY_VERTEX},
                 {"LINES", VTK_POLY_LINE},
                 {"POLYGONS", VTK_POLYGON},
                 {"TRIANGLE_STRIPS", VTK_TRIANGLE_STRIP}};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        if (scan_accept(vtk->in, lists[i].keyword)) {
            read_cells(vtk, lists[i].type);
            return true;
        }
    if (!scan_accept(vtk->in, "CELL_TYPES"))
        return false;
    read_array(vtk, VTK_TYPES, SCALAR_INT32, scan_integer(vtk->in));
    return true;
}

/* The mesh is whole by now, so data that we cannot step over just ends the search for groups. */
static void read_attributes(Vtk *vtk)
{
    for (bool goes_on = true; goes_on && scan_has_more(vtk->in);) {
        const Word keyword = scan_word(vtk->in);
        if (word_is(keyword, "POINT_DATA") || word_is(keyword, "CELL_DATA")) {
            vtk->is_cell_data = word_is(keyword, "CELL_DATA");
            vtk->n_tuples = scan_size(vtk->in);
        } else {
            goes_on = word_is(keyword, "FIELD") ? read_field(vtk) : read_named_attribute(vtk, keyword);
        }
        if (!goes_on && !scan_has_more(vtk->in))
            scan_fail_cut_short(vtk->in);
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
    if (scan_accept(in, "FIELD") && !read_field(vtk))
        scan_find(in, "\nPOINTS");
}

void read_vtk(Scanner *in, RawMesh *raw)
{
    Vtk vtk = {.in = in, .grid = vtk_grid_new()};
    read_header(&vtk);
    scan_expect(in, "POINTS");
    const gint64 n_points = scan_size(in);
    read_array(&vtk, VTK_POINTS, scan_type(in), 3 * n_points);
    while (read_geometry(&vtk))
        continue;
    if (vtk.grid.arrays[VTK_TYPES]->len < vtk.grid.arrays[VTK_ENDS]->len)
        scan_fail_expecting(in, "CELL_TYPES");
    else if (scan_has_more(in) && !word_is(scan_peek(in), "CELL_DATA") && !word_is(scan_peek(in), "FIELD") &&
             !word_is(scan_peek(in), "POINT_DATA"))
        scan_fail_expecting(in, "CELLS, CELL_DATA, POINT_DATA");

    const char *end_of_cells = in->token;
    read_attributes(&vtk);
    in->token = end_of_cells;
    vtk_grid_add_to(&vtk.grid, raw, in);
    vtk_grid_clear(&vtk.grid);
}
