/* VTK's XML unstructured grid, in any number of pieces. */
#include "io/read/flat_names.h"
#include "io/read/readers.h"
#include "io/read/vtu_outline.h"

#include <glib/gi18n.h>
#include <string.h>

bool is_vtu(Scanner *in)
{
    return word_begins(scan_peek(in), "<") && scan_find(in, "<VTKFile");
}

/* Points with fewer than three coordinates get zeros. */
static void scan_tuples(VtkGrid *grid, VtkArray role, const VtuArray *array, gint64 count, Scanner *values)
{
    if (role != VTK_POINTS && role != VTK_FLAT_POINTS) {
        vtk_grid_scan(grid, role, values, array->type, count);
        return;
    }
    for (int left = scan_check_count(values, count, 1); left > 0 && scan_ok(values); left--) {
        vtk_grid_scan(grid, role, values, array->type, MIN(array->n_components, MAX_DIM));
        for (gint64 k = array->n_components; k < MAX_DIM; k++)
            vtk_grid_append(grid, role, 0);
    }
}

static GBytes *decode(const VtuOutline *outline, const VtuArray *array, Scanner *here)
{
    VtuEncoding encoding = outline->encoding;
    Word stored = {array->text->str, array->text->len};
    if (array->storage == VTU_BINARY)
        encoding.is_base64 = true;
    else if ((guint64)array->offset < outline->appended.length)
        stored = (Word){outline->appended.text + array->offset, outline->appended.length - array->offset};
    return vtu_array_decode(stored, encoding, here);
}

static void read_array(Scanner *in, const VtuOutline *outline, const VtuArray *array, VtkGrid *grid,
                       VtkArray role, gint64 count)
{
    Scanner values = scanner_at_line(in, array->line, (Word){array->text->str, array->text->len});
    g_autoptr(GBytes) bytes = array->storage == VTU_ASCII ? NULL : decode(outline, array, &values);
    if (bytes) {
        values =
            scanner_at_line(in, array->line, (Word){g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)});
        values.is_binary = values.is_one_line = true;
        values.is_swapped = outline->encoding.is_swapped;
    }
    scan_tuples(grid, role, array, count, &values);
    in->has_decimal_comma = in->has_decimal_comma || values.has_decimal_comma;
    scan_adopt_error(in, &values.error);
}

static gint64 length_of(VtkArray role, const VtuPiece *piece, const VtkGrid *grid)
{
    const GArray *ends = grid->arrays[VTK_ENDS];
    if (role == VTK_CONNECTIVITY)
        return ends->len > 0 ? (gint64)g_array_index(ends, double, ends->len - 1) : 0;
    return role == VTK_POINTS || role == VTK_FLAT_POINTS ? piece->n_points : piece->n_cells;
}

static void read_piece(Scanner *in, const VtuOutline *outline, const VtuPiece *piece, RawMesh *raw)
{
    static const struct {
        VtkArray role;
        const char *name; /* NULL if it may be absent */
    } order[] = {{VTK_POINTS, "Points"}, {VTK_TYPES, "types"},
                 {VTK_ENDS, "offsets"},  {VTK_CONNECTIVITY, "connectivity"},
                 {VTK_TAGS, NULL},       {VTK_FLAT_POINTS, NULL}};
    g_auto(VtkGrid) grid = vtk_grid_new();
    Scanner here = scanner_at_line(in, piece->line, (Word){0});
    for (size_t i = 0; i < G_N_ELEMENTS(order) && scan_ok(in) && scan_ok(&here); i++) {
        const VtuArray *array = &piece->arrays[order[i].role];
        const gint64 count = length_of(order[i].role, piece, &grid);
        if (count > 0 && array->storage != VTU_ABSENT)
            read_array(in, outline, array, &grid, order[i].role, count);
        else if (count > 0 && order[i].name)
            scan_fail(&here, _("The array “%s” is missing. Export the mesh again."), order[i].name);
    }
    if (scan_ok(in))
        vtk_grid_add_to(&grid, raw, &here);
    scan_adopt_error(in, &here.error);
}

void read_vtu(Scanner *in, RawMesh *raw)
{
    g_auto(VtuOutline) outline = vtu_outline_read(in);
    for (guint i = 0; i < outline.pieces->len && scan_ok(in); i++)
        read_piece(in, &outline, &g_array_index(outline.pieces, VtuPiece, i), raw);
    for (FlatGroup group = FLAT_GROUP_THICK; outline.is_flat_export && group <= FLAT_GROUP_NEUMANN; group++)
        for (int dim = 0; dim <= MAX_DIM; dim++)
            raw_mesh_name(raw, dim, group, (Word){flat_group_name(group), strlen(flat_group_name(group))});
}
