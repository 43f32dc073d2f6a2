#include "io/read/vtu_outline.h"

#include "io/read/flat_names.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    Scanner *in;
    VtuOutline outline;
    GString *text;   /* of the open array, if we want that */
    char *point_ids; /* the name of the array with the global numbers of this piece's points */
} Parse;

/* An opening tag. Faults go to `here`, which knows its line. */
typedef struct {
    const char **names, **values;
    Scanner *here;
} Tag;

Scanner scanner_at_line(const Scanner *in, int line, Word text)
{
    Scanner part = scanner_new(in->name, text.text, text.length, in->progress);
    part.first_line = line;
    return part;
}

static Word attribute(Tag tag, const char *name)
{
    for (int i = 0; tag.names[i]; i++)
        if (g_str_equal(tag.names[i], name))
            return (Word){tag.values[i], strlen(tag.values[i])};
    return (Word){"", 0};
}

static void fail_attribute(Tag tag, const char *name)
{
    g_autofree char *value = word_to_text(attribute(tag, name));
    scan_fail(tag.here,
              _("%s=\"%.40s\" cannot be read. Export the mesh again, as ASCII or compressed by zlib."), name,
              value);
}

/* A `fallback` of NONE makes the attribute necessary. */
static gint64 number_attribute(Tag tag, const char *name, gint64 fallback)
{
    const Word value = attribute(tag, name);
    g_auto(Scanner) digits = scanner_new("", value.text, value.length, NULL);
    const gint64 number = value.length > 0 ? scan_integer(&digits) : fallback;
    if (!scan_ok(&digits) || number < 0)
        fail_attribute(tag, name);
    return number;
}

static void open_file(VtuOutline *outline, Tag tag)
{
    VtuEncoding *encoding = &outline->encoding;
    outline->is_polydata = word_is(attribute(tag, "type"), "PolyData");
    if (!outline->is_polydata && !word_is(attribute(tag, "type"), "UnstructuredGrid"))
        scan_fail_structured(tag.here);
    encoding->is_swapped =
        word_is(attribute(tag, "byte_order"), "BigEndian") != (G_BYTE_ORDER == G_BIG_ENDIAN);
    encoding->header = word_is(attribute(tag, "header_type"), "UInt64") ? SCALAR_UINT64 : SCALAR_UINT32;
    encoding->is_compressed = attribute(tag, "compressor").length > 0;
    if (encoding->is_compressed && !word_is(attribute(tag, "compressor"), "vtkZLibDataCompressor"))
        fail_attribute(tag, "compressor");
}

static void clear_array(void *data)
{
    VtuArray *array = data;
    g_clear_pointer(&array->name, g_free);
    if (array->text)
        g_string_free(g_steal_pointer(&array->text), TRUE);
}

static void clear_piece(void *data)
{
    VtuPiece *piece = data;
    VtuArray *singles[] = {&piece->points, &piece->flat_points, &piece->point_ids, &piece->point_ghosts,
                           &piece->cell_ghosts};
    for (size_t i = 0; i < G_N_ELEMENTS(singles); i++)
        clear_array(singles[i]);
    for (VtuCellList *list = piece->lists; list < piece->lists + N_VTK_CELL_LISTS; list++) {
        clear_array(&list->connectivity);
        clear_array(&list->offsets);
        clear_array(&list->types);
    }
    g_array_unref(piece->tag_arrays);
}

static void open_piece(VtuOutline *outline, Tag tag)
{
    VtuPiece piece = {.n_points = number_attribute(tag, "NumberOfPoints", NONE),
                      .tag_arrays = g_array_new(FALSE, TRUE, sizeof(VtuArray)),
                      .line = tag.here->first_line};
    g_array_set_clear_func(piece.tag_arrays, clear_array);
    for (int i = 0; i < N_VTK_CELL_LISTS; i++) {
        g_autofree char *name = g_strconcat("NumberOf", vtk_cell_lists[i].element, NULL);
        if (outline->is_polydata == (vtk_cell_lists[i].type != NONE))
            piece.lists[i].n_cells = number_attribute(tag, name, outline->is_polydata ? 0 : NONE);
        piece.n_cells += piece.lists[i].n_cells;
    }
    g_array_append_val(outline->pieces, piece);
}

static bool find_values(Tag tag, VtkValues *values, Scalar *type)
{
    const bool is_numbers = vtk_scalar_named(attribute(tag, "type"), type);
    *values = is_numbers ? vtk_values_of(*type) : VTK_STRINGS;
    return is_numbers || word_is(attribute(tag, "type"), "String");
}

static VtuArray *place_in_cell_data(VtuPiece *piece, Tag tag)
{
    const guint most_candidates = 200;
    const char *name = attribute(tag, "Name").text;
    if (vtk_is_ghost_array(name))
        return &piece->cell_ghosts;
    VtkValues values = VTK_INTEGERS;
    if (piece->tag_arrays->len == most_candidates || !find_values(tag, &values, &(Scalar){0}) ||
        number_attribute(tag, "NumberOfComponents", 1) != 1 || !vtk_array_may_hold_tags(name, values))
        return NULL;
    g_array_set_size(piece->tag_arrays, piece->tag_arrays->len + 1);
    return &g_array_index(piece->tag_arrays, VtuArray, piece->tag_arrays->len - 1);
}

/* NULL for an array that we have no use for. */
static VtuArray *place_of(const Parse *parse, VtuPiece *piece, const char *parent, Tag tag)
{
    const Word name = attribute(tag, "Name");
    if (g_str_equal(parent, "Points"))
        return &piece->points;
    if (g_str_equal(parent, "CellData"))
        return place_in_cell_data(piece, tag);
    if (g_str_equal(parent, "PointData"))
        return word_is(name, FLAT_POSITION_NAME)                                ? &piece->flat_points
               : vtk_is_ghost_array(name.text)                                  ? &piece->point_ghosts
               : name.length > 0 && g_strcmp0(name.text, parse->point_ids) == 0 ? &piece->point_ids
                                                                                : NULL;
    for (int i = 0; i < N_VTK_CELL_LISTS; i++)
        if (g_str_equal(parent, vtk_cell_lists[i].element))
            return word_is(name, "connectivity") ? &piece->lists[i].connectivity
                   : word_is(name, "offsets")    ? &piece->lists[i].offsets
                   : word_is(name, "types")      ? &piece->lists[i].types
                                                 : NULL;
    return NULL;
}

static bool is_array(const char *element)
{
    return g_strcmp0(element, "DataArray") == 0 || g_strcmp0(element, "Array") == 0;
}

static void open_array(Parse *parse, const char *parent, Tag tag)
{
    GArray *pieces = parse->outline.pieces;
    if (g_str_equal(parent, "FieldData") &&
        word_is(attribute(tag, "Name"), flat_group_name(FLAT_GROUP_THICK)))
        parse->outline.is_flat_export = true;
    VtuPiece *piece = pieces->len > 0 ? &g_array_index(pieces, VtuPiece, pieces->len - 1) : NULL;
    parse->text = NULL;
    VtuArray *array = piece ? place_of(parse, piece, parent, tag) : NULL;
    if (!array)
        return;

    clear_array(array);
    array->name = g_strdup(attribute(tag, "Name").text);
    const Word format = attribute(tag, "format");
    array->storage = word_is(format, "appended") ? VTU_APPENDED
                     : word_is(format, "binary") ? VTU_BINARY
                                                 : VTU_ASCII;
    if (!find_values(tag, &array->values, &array->type) ||
        (array->values == VTK_STRINGS && !g_str_equal(parent, "CellData")))
        fail_attribute(tag, "type");
    array->n_components = number_attribute(tag, "NumberOfComponents", 3);
    if (array == &piece->points && (array->n_components < 1 || array->n_components > MAX_DIM))
        fail_attribute(tag, "NumberOfComponents");
    array->offset = array->storage == VTU_APPENDED ? number_attribute(tag, "offset", NONE) : 0;
    array->line = tag.here->first_line;
    parse->text = array->text = g_string_new("");
}

static int current_line(GMarkupParseContext *context)
{
    int line = 0, column = 0;
    g_markup_parse_context_get_position(context, &line, &column);
    /* GMarkup is a character ahead, and counts a line as soon as it stands on the break before it. */
    return line > 1 && column == 1 ? line - 1 : line;
}

static void open_element(GMarkupParseContext *context, const char *element, const char **names,
                         const char **values, void *data, GError **error)
{
    Parse *parse = data;
    Scanner here = scanner_at_line(parse->in, current_line(context), (Word){0});
    const Tag tag = {names, values, &here};
    const GSList *parent = g_markup_parse_context_get_element_stack(context)->next;
    if (g_str_equal(element, "VTKFile")) {
        open_file(&parse->outline, tag);
    } else if (g_str_equal(element, "Piece")) {
        open_piece(&parse->outline, tag);
    } else if (g_str_equal(element, "PointData")) {
        g_free(parse->point_ids);
        parse->point_ids = g_strdup(attribute(tag, "GlobalIds").text);
    } else if (is_array(element) && parent) {
        open_array(parse, parent->data, tag);
    } else if (g_str_equal(element, "AppendedData")) {
        parse->outline.encoding.is_base64 = word_is(attribute(tag, "encoding"), "base64");
    }
    if (here.error)
        g_propagate_error(error, here.error);
}

static void close_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *element, void *data,
                          G_GNUC_UNUSED GError **error)
{
    if (is_array(element))
        ((Parse *)data)->text = NULL;
}

static void add_text(GMarkupParseContext *context, const char *text, gsize length, void *data,
                     G_GNUC_UNUSED GError **error)
{
    const Parse *parse = data;
    if (parse->text && is_array(g_markup_parse_context_get_element(context)))
        g_string_append_len(parse->text, text, (gssize)length);
}

/* Appended data is no XML, so the XML is taken to end with the tag that opens it. */
static const char *split_appended(const Scanner *in, Word *appended)
{
    g_auto(Scanner) rest = scanner_new(in->name, in->at, in->end - in->at, NULL);
    if (!scan_find(&rest, "<AppendedData") || !scan_find(&rest, ">"))
        return in->end;
    const char *end_of_xml = rest.at + 1;
    if (scan_find(&rest, "_"))
        *appended = (Word){rest.at + 1, rest.end - rest.at - 1};
    return end_of_xml;
}

/* Names in another encoding than UTF-8 must not stop the parser; all that we need is ASCII. */
static bool feed(GMarkupParseContext *context, Scanner *in, const char *end, GError **error)
{
    char chunk[1 << 14];
    while (in->at < end) {
        const size_t length = MIN(sizeof chunk, (size_t)(end - in->at));
        for (size_t i = 0; i < length; i++)
            chunk[i] = (guchar)in->at[i] > 127 || in->at[i] == '\0' ? '?' : in->at[i];
        in->at += length;
        if (!g_markup_parse_context_parse(context, chunk, (gssize)length, error) ||
            !progress_step(in->progress, _("Opening"), (double)(in->at - in->start) / (end - in->start),
                           error))
            return false;
    }
    return true;
}

VtuOutline vtu_outline_read(Scanner *in)
{
    static const GMarkupParser parser = {open_element, close_element, add_text};
    Parse parse = {in,
                   {.encoding.header = SCALAR_UINT32, .pieces = g_array_new(FALSE, FALSE, sizeof(VtuPiece))}};
    g_array_set_clear_func(parse.outline.pieces, clear_piece);
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &parse, NULL);
    const char *end_of_xml = split_appended(in, &parse.outline.appended);
    g_autoptr(GError) error = NULL;
    if (feed(context, in, end_of_xml, &error)) {
        if (end_of_xml == in->end && !g_markup_parse_context_end_parse(context, NULL))
            scan_fail_cut_short(in);
    } else if (error->domain == G_MARKUP_ERROR) {
        Scanner here = scanner_at_line(in, current_line(context), (Word){0});
        scan_fail(&here, _("The XML is not well formed. Correct it, or export the mesh again."));
        scan_adopt_error(in, &here.error);
    }
    scan_adopt_error(in, &error);
    g_free(parse.point_ids);
    return parse.outline;
}

void vtu_outline_clear(VtuOutline *outline)
{
    g_array_unref(outline->pieces);
}
