/* The data arrays of a legacy VTK file. Nothing marks their ends, so each type must be stepped over exactly.
 */
#include "io/read/vtk_legacy.h"
#include "model/project_warnings.h"

#include <string.h>

typedef enum { ON_DATA_SET, ON_POINTS, ON_CELLS } Place;

typedef enum { STORED_NUMBERS, STORED_COLOURS, STORED_BITS, STORED_STRINGS, STORED_VARIANTS } Stored;

typedef struct {
    Word name;
    Place place;
    Stored stored;
    Scalar type;
    int n_components, n_tuples;
    bool is_numbering;
} Attribute;

static int scan_size(Scanner *in)
{
    return scan_bounded(in, SCALAR_INT32, 0, G_MAXINT);
}

/* Names and strings in text have %20 for a space, and so on. */
static char *unescape(Word word)
{
    g_autoptr(GBytes) bytes = g_uri_unescape_bytes(word.text, (gssize)word.length, NULL, NULL);
    if (bytes && g_bytes_get_size(bytes) > 0)
        word = (Word){g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)};
    return word_to_text(word);
}

/* Takes the next word if it is `keyword`; else stays, even before a # or binary data. */
static bool accept_or_stay(Scanner *in, const char *keyword)
{
    const char *before = in->at;
    if (scan_accept(in, keyword))
        return true;
    in->at = scan_ok(in) ? before : in->end;
    return false;
}

/* Up to `most` lines with a string each, which may be blank. Every line that begins an array has spaces, and
 * a string has none unless it was typed by hand. */
static void skip_metadata_strings(Scanner *in, gint64 most, bool may_have_spaces)
{
    for (; most > 0 && in->at < in->end; most--) {
        const char *before = in->at;
        const Word line = scan_rest_of_line(in);
        const bool has_spaces = memchr(line.text, ' ', line.length) || memchr(line.text, '\t', line.length);
        if ((has_spaces && !may_have_spaces) || word_is(line, "NULL_ARRAY")) {
            in->at = before;
            return;
        }
        may_have_spaces = may_have_spaces && line.length > 0;
    }
}

/* An entry is a NAME line and a DATA line. For a list of strings, DATA gives the number of lines to come. */
static void skip_information(Scanner *in)
{
    for (int left = scan_size(in); left > 0 && accept_or_stay(in, "NAME"); left--) {
        scan_rest_of_line(in);
        scan_expect(in, "DATA");
        const Word data = scan_rest_of_line(in);
        g_auto(Scanner) count = scanner_new(in->name, data.text, data.length, NULL);
        skip_metadata_strings(in, scan_integer(&count), false);
    }
}

void vtk_begin_values(Vtk *vtk)
{
    if (vtk->is_binary)
        scan_rest_of_line(vtk->in);
    vtk->in->is_binary = vtk->is_binary;
}

void vtk_end_values(Vtk *vtk, int n_components)
{
    Scanner *in = vtk->in;
    in->is_binary = false;
    if (!accept_or_stay(in, "METADATA"))
        return;
    for (;;)
        if (accept_or_stay(in, "COMPONENT_NAMES")) {
            scan_rest_of_line(in);
            skip_metadata_strings(in, n_components, true);
        } else if (accept_or_stay(in, "INFORMATION")) {
            skip_information(in);
        } else {
            return;
        }
}

/* The two highest bits of the length say whether it takes 8, 4, 2 or 1 bytes. */
static Word scan_binary_string(Scanner *in)
{
    const gint64 first = scan_integer_as(in, SCALAR_UINT8);
    gint64 length = first & 0x3f;
    for (int left = (8 >> (first >> 6)) - 1; left > 0; left--)
        length = length << 8 | scan_integer_as(in, SCALAR_UINT8);
    if (length > in->end - in->at) {
        scan_fail_cut_short(in);
        length = 0;
    }
    in->at += length;
    return (Word){in->at - length, length};
}

/* Text has a line for each string. Variants are text even in a binary file. `tags` may be NULL. */
static void read_strings(Scanner *in, Stored stored, gint64 count, VtkTags *tags)
{
    if (!in->is_binary)
        scan_rest_of_line(in);
    const bool is_text = !in->is_binary || stored == STORED_VARIANTS;
    for (int left = scan_check_count(in, count, 1); left > 0 && scan_ok(in); left--) {
        const Word string = is_text ? scan_rest_of_line(in) : scan_binary_string(in);
        g_autofree char *text = tags && is_text ? unescape(string) : NULL;
        if (tags)
            vtk_tags_add_label(tags, text ? (Word){text, strlen(text)} : string);
    }
}

/* VTK writes a byte array that is the active scalar as a colour, in text as a share of 255. */
static void read_values(Scanner *in, const Attribute *array, VtkTags *tags)
{
    const gint64 count = (gint64)array->n_components * array->n_tuples;
    if (array->stored == STORED_STRINGS || array->stored == STORED_VARIANTS)
        read_strings(in, array->stored, count, tags);
    else if (!tags)
        scan_skip(in, array->type, array->stored == STORED_BITS && in->is_binary ? (count + 7) / 8 : count);
    else
        for (gint64 i = 0; i < count && scan_ok(in); i++) {
            const double value = scan_real_as(in, array->type);
            vtk_tags_add_number(tags, array->stored == STORED_COLOURS && !in->is_binary ? round(255 * value)
                                                                                        : value);
        }
}

static void read_array(Vtk *vtk, const Attribute *array)
{
    g_autofree char *name = unescape(array->name);
    const bool is_single = array->place != ON_DATA_SET && array->n_components == 1 && !array->is_numbering &&
                           array->stored != STORED_BITS && array->stored != STORED_VARIANTS;
    const VtkValues values = array->stored == STORED_STRINGS ? VTK_STRINGS : vtk_values_of(array->type);
    vtk_begin_values(vtk);
    if (is_single && array->stored == STORED_NUMBERS && vtk_is_ghost_array(name)) {
        vtk_grid_scan_ghosts(&vtk->grid, array->place == ON_CELLS ? VTK_CELL_GHOSTS : VTK_POINT_GHOSTS, name,
                             vtk->in, array->type, array->n_tuples);
    } else if (is_single && array->place == ON_CELLS && vtk_array_may_hold_tags(name, values)) {
        VtkTags *tags = vtk_tags_new(name, values);
        read_values(vtk->in, array, tags);
        vtk_grid_offer_tags(&vtk->grid, tags);
    } else {
        read_values(vtk->in, array, NULL);
    }
    vtk_end_values(vtk, array->n_components);
}

static bool scan_storage(Scanner *in, Attribute *array)
{
    const Word type = scan_word(in);
    array->stored = word_is(type, "string") || word_is(type, "utf8_string") ? STORED_STRINGS
                    : word_is(type, "variant")                              ? STORED_VARIANTS
                    : word_is(type, "bit")                                  ? STORED_BITS
                                                                            : STORED_NUMBERS;
    return vtk_scalar_named(type, &array->type) || array->stored != STORED_NUMBERS;
}

/* A name may begin with #. A comment does too, but goes on with neither a number nor a type. */
static Word scan_name(Scanner *in)
{
    g_auto(Scanner) ahead = scanner_new(in->name, in->at, in->end - in->at, NULL);
    const bool is_marked = word_begins(scan_literal_word(&ahead), "#");
    ahead.stays_on_line = true;
    return is_marked && (scan_has_number(&ahead) || scan_storage(&ahead, &(Attribute){0}))
               ? scan_literal_word(in)
               : scan_word(in);
}

static bool read_field(Vtk *vtk, Place place)
{
    Scanner *in = vtk->in;
    scan_name(in);
    for (int left = scan_size(in); left > 0 && scan_ok(in); left--) {
        Attribute array = {scan_name(in), place};
        if (word_is(array.name, "NULL_ARRAY"))
            continue;
        array.n_components = scan_size(in);
        array.n_tuples = scan_size(in);
        if (!scan_storage(in, &array))
            return false;
        read_array(vtk, &array);
    }
    return true;
}

bool vtk_skip_field(Vtk *vtk)
{
    return read_field(vtk, ON_DATA_SET);
}

/* Reads the line or two that begin an array. False at a type that is not known. */
static bool scan_heading(Scanner *in, Word keyword, Attribute *array)
{
    array->name = scan_name(in);
    if (word_is(keyword, "LOOKUP_TABLE") || word_is(keyword, "COLOR_SCALARS")) {
        const bool is_table = word_is(keyword, "LOOKUP_TABLE");
        array->stored = STORED_COLOURS;
        array->type = SCALAR_UINT8;
        array->n_tuples = is_table ? scan_size(in) : array->n_tuples;
        array->n_components = is_table ? 4 : scan_size(in);
        return true;
    }
    array->is_numbering = word_is(keyword, "GLOBAL_IDS") || word_is(keyword, "PEDIGREE_IDS");
    array->n_components = word_is(keyword, "VECTORS") || word_is(keyword, "NORMALS") ? 3
                          : word_is(keyword, "TENSORS")                              ? 9
                          : word_is(keyword, "TENSORS6")                             ? 6
                          : word_is(keyword, "TEXTURE_COORDINATES")                  ? scan_size(in)
                                                                                     : 1;
    if (!scan_storage(in, array))
        return false;
    if (word_is(keyword, "SCALARS")) {
        in->stays_on_line = true;
        array->n_components = scan_has_more(in) ? scan_size(in) : 1;
        in->stays_on_line = false;
        if (accept_or_stay(in, "LOOKUP_TABLE"))
            scan_word(in);
    }
    return true;
}

/* The mesh is whole by now, so data that we cannot step over just ends the search for groups. */
void vtk_read_attributes(Vtk *vtk, GPtrArray *warnings)
{
    Scanner *in = vtk->in;
    Attribute section = {.place = ON_DATA_SET};
    bool goes_on = true;
    while (goes_on && scan_has_more(in)) {
        const Word keyword = scan_word(in);
        Attribute array = section;
        if (word_is(keyword, "POINT_DATA") || word_is(keyword, "CELL_DATA"))
            section = (Attribute){.place = word_is(keyword, "CELL_DATA") ? ON_CELLS : ON_POINTS,
                                  .n_tuples = scan_size(in)};
        else if (word_is(keyword, "FIELD"))
            goes_on = read_field(vtk, section.place);
        else if (scan_heading(in, keyword, &array))
            read_array(vtk, &array);
        else
            goes_on = false;
    }
    if (goes_on)
        return;
    if (!scan_has_more(in))
        scan_fail_cut_short(in);
    else if (section.place == ON_CELLS || scan_find(in, "CELL_DATA"))
        warn(warnings, _("A data array is of a type that is not known, so groups after it were not read. "
                         "Export the mesh without that array."));
}
