/* VTK's XML unstructured grid (.vtu) and polydata (.vtp), in any number of pieces. */
#include "io/read/flat_names.h"
#include "io/read/readers.h"
#include "io/read/vtu_outline.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    Scanner *in;
    VtuOutline outline;
    VtkGrid grid;
} Vtu;

bool is_vtu(Scanner *in)
{
    return word_begins(scan_peek(in), "<") && scan_find(in, "<VTKFile");
}

/* Points with fewer than three coordinates get zeros. */
static void scan_tuples(VtkGrid *grid, VtkArray role, const VtuArray *array, gint64 count, Scanner *values)
{
    if (role == VTK_POINT_GHOSTS || role == VTK_CELL_GHOSTS) {
        vtk_grid_scan_ghosts(grid, role, array->name, values, array->type, count);
        return;
    }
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

/* `values` may borrow from `bytes`. */
typedef struct {
    Scanner values;
    GBytes *bytes;
} OpenArray;

static OpenArray open_array(const Vtu *vtu, const VtuArray *array)
{
    OpenArray open = {scanner_at_line(vtu->in, array->line, (Word){array->text->str, array->text->len})};
    open.bytes = array->storage == VTU_ASCII ? NULL : decode(&vtu->outline, array, &open.values);
    if (open.bytes) {
        open.values = scanner_at_line(
            vtu->in, array->line, (Word){g_bytes_get_data(open.bytes, NULL), g_bytes_get_size(open.bytes)});
        open.values.is_binary = open.values.is_one_line = true;
        open.values.is_swapped = vtu->outline.encoding.is_swapped;
    }
    return open;
}

static void close_array(const Vtu *vtu, OpenArray *open)
{
    vtu->in->has_decimal_comma = vtu->in->has_decimal_comma || open->values.has_decimal_comma;
    scan_adopt_error(vtu->in, &open->values.error);
    g_clear_pointer(&open->bytes, g_bytes_unref);
}

/* False if the array should have values but is absent. */
static bool read_array(Vtu *vtu, const VtuArray *array, VtkArray role, gint64 count)
{
    if (count <= 0 || !scan_ok(vtu->in))
        return true;
    if (array->storage == VTU_ABSENT)
        return false;
    OpenArray open = open_array(vtu, array);
    scan_tuples(&vtu->grid, role, array, count, &open.values);
    close_array(vtu, &open);
    return true;
}

/* The name of an array that is missing, or NULL. */
static const char *read_cell_list(Vtu *vtu, const VtuCellList *list, int type)
{
    const GArray *ends = vtu->grid.arrays[VTK_ENDS];
    if (type == NONE && !read_array(vtu, &list->types, VTK_TYPES, list->n_cells))
        return "types";
    if (!read_array(vtu, &list->offsets, VTK_ENDS, list->n_cells))
        return "offsets";
    if (type != NONE)
        vtk_grid_fill_types(&vtu->grid, type);
    const gint64 end = ends->len > 0 ? (gint64)g_array_index(ends, double, ends->len - 1) : 0;
    return read_array(vtu, &list->connectivity, VTK_CONNECTIVITY,
                      end - vtu->grid.arrays[VTK_CONNECTIVITY]->len)
               ? NULL
               : "connectivity";
}

static void read_piece(Vtu *vtu, const VtuPiece *piece)
{
    vtk_grid_begin_piece(&vtu->grid);
    const char *missing = read_array(vtu, &piece->points, VTK_POINTS, piece->n_points) ? NULL : "Points";
    for (int i = 0; i < N_VTK_CELL_LISTS && !missing; i++)
        missing = read_cell_list(vtu, &piece->lists[i], vtk_cell_lists[i].type);
    if (missing) {
        Scanner here = scanner_at_line(vtu->in, piece->line, (Word){0});
        scan_fail(&here, _("The array “%s” is missing. Export the mesh again."), missing);
        scan_adopt_error(vtu->in, &here.error);
    }
    read_array(vtu, &piece->flat_points, VTK_FLAT_POINTS, piece->n_points);
    read_array(vtu, &piece->point_ids, VTK_POINT_IDS, piece->n_points);
    read_array(vtu, &piece->point_ghosts, VTK_POINT_GHOSTS, piece->n_points);
    read_array(vtu, &piece->cell_ghosts, VTK_CELL_GHOSTS, piece->n_cells);
}

/* A string is its bytes and a zero, even in text. */
static void scan_label(Scanner *values, VtkTags *tags)
{
    g_autoptr(GString) label = g_string_new("");
    for (gint64 byte = 0; (byte = scan_integer_as(values, SCALAR_UINT8)) != 0;)
        g_string_append_c(label, (char)byte);
    vtk_tags_add_label(tags, (Word){label->str, label->len});
}

/* The cells of a piece that lacks the array are in no group. */
static void read_tags(const Vtu *vtu, const VtuPiece *piece, VtkTags *tags)
{
    for (guint i = 0; i < piece->tag_arrays->len; i++) {
        const VtuArray *array = &g_array_index(piece->tag_arrays, VtuArray, i);
        if (array->values != tags->values || !g_str_equal(array->name, tags->array_name))
            continue;
        OpenArray open = open_array(vtu, array);
        for (gint64 left = piece->n_cells; left > 0 && scan_ok(&open.values); left--)
            if (array->values == VTK_STRINGS)
                scan_label(&open.values, tags);
            else
                vtk_tags_add_number(tags, scan_real_as(&open.values, array->type));
        close_array(vtu, &open);
        return;
    }
    for (gint64 left = piece->n_cells; left > 0; left--)
        vtk_tags_add_number(tags, VTK_NO_TAG);
}

/* An array is judged over all pieces, since each may lie within one group. */
static void find_groups(Vtu *vtu)
{
    const GArray *pieces = vtu->outline.pieces, *candidates = NULL;
    for (guint p = 0; p < pieces->len; p++) {
        const GArray *own = g_array_index(pieces, VtuPiece, p).tag_arrays;
        candidates = !candidates || own->len > candidates->len ? own : candidates;
    }
    for (guint i = 0; candidates && i < candidates->len && scan_ok(vtu->in); i++) {
        const VtuArray *array = &g_array_index(candidates, VtuArray, i);
        VtkTags *tags = vtk_tags_new(array->name, array->values);
        for (guint p = 0; p < pieces->len && scan_ok(vtu->in); p++)
            if (g_array_index(pieces, VtuPiece, p).n_cells > 0)
                read_tags(vtu, &g_array_index(pieces, VtuPiece, p), tags);
        vtk_grid_offer_tags(&vtu->grid, tags);
    }
}

void read_vtu(Scanner *in, RawMesh *raw)
{
    Vtu vtu = {in, vtu_outline_read(in), vtk_grid_new()};
    const GArray *pieces = vtu.outline.pieces;
    for (guint i = 0; i < pieces->len && scan_ok(in); i++)
        read_piece(&vtu, &g_array_index(pieces, VtuPiece, i));
    find_groups(&vtu);
    if (scan_ok(in) && pieces->len > 0) {
        Scanner here = scanner_at_line(in, g_array_index(pieces, VtuPiece, 0).line, (Word){0});
        vtk_grid_add_to(&vtu.grid, raw, &here);
        scan_adopt_error(in, &here.error);
    }
    for (FlatGroup group = FLAT_GROUP_THICK; vtu.outline.is_flat_export && group <= FLAT_GROUP_SEAM; group++)
        for (int dim = 0; dim <= MAX_DIM; dim++)
            raw_mesh_name(raw, dim, group, (Word){flat_group_name(group), strlen(flat_group_name(group))});
    vtu_outline_clear(&vtu.outline);
    vtk_grid_clear(&vtu.grid);
}
