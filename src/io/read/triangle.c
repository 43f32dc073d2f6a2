/* Triangle and TetGen: NAME.node and NAME.ele, with boundary markers from .edge, .poly or .face if present.
 * A record is a line, which begins with its own number. */
#include "base/error.h"
#include "io/read/file_bytes.h"
#include "io/read/node_tags.h"
#include "io/read/readers.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    RawMesh *raw;
    NodeTags tags;
    int n_coordinates;
    int dim; /* of the cells */
} Triangle;

bool is_triangle(Scanner *in)
{
    static const char *const suffixes[] = {".node", ".ele", ".edge", ".face", ".poly"};
    for (size_t i = 0; i < G_N_ELEMENTS(suffixes); i++)
        if (path_has_suffix(in->name, suffixes[i]))
            return scan_has_number(in);
    return false;
}

static int scan_optional(Scanner *in, int lowest, int highest, int fallback)
{
    return scan_has_more(in) ? scan_bounded(in, SCALAR_INT32, lowest, highest) : fallback;
}

static void read_nodes(Scanner *in, Triangle *set)
{
    node_tags_clear(&set->tags);
    set->tags = node_tags_new(in);
    const int count = scan_count(in, SCALAR_INT32, 4);
    set->n_coordinates = scan_optional(in, 1, MAX_DIM, 2);
    const int n_attributes = scan_optional(in, 0, G_MAXINT, 0);
    const bool has_markers = scan_optional(in, 0, G_MAXINT, 0);
    for (int i = 0; i < count && scan_ok(in); i++) {
        scan_next_line(in);
        const gint64 tag = scan_integer(in);
        raw_mesh_scan_point(set->raw, in, set->n_coordinates);
        node_tags_add(&set->tags, set->raw, in, tag);
        scan_skip(in, SCALAR_FLOAT64, n_attributes);
        const int marker = has_markers ? scan_optional(in, -G_MAXINT, G_MAXINT, 0) : 0;
        if (has_markers)
            g_array_append_val(set->raw->markers, marker);
    }
}

static ElementShape cell_shape(int n_coordinates, int n_nodes)
{
    if (n_nodes == 2 || (n_coordinates == 1 && n_nodes == 3))
        return ELEMENT_SEGMENT;
    if (n_nodes == 3 || n_nodes == 6)
        return ELEMENT_TRIANGLE;
    if (n_coordinates == 2)
        return n_nodes == 4 ? ELEMENT_QUADRANGLE : n_nodes == 10 ? ELEMENT_TRIANGLE : ELEMENT_UNKNOWN;
    return n_nodes == 4 || n_nodes == 10 ? ELEMENT_TETRAHEDRON
           : n_nodes == 8                ? ELEMENT_OTHER_SOLID
                                         : ELEMENT_UNKNOWN;
}

/* The last attribute is the region, if it is a whole number throughout. */
static void read_cells(Scanner *in, Triangle *set)
{
    const int count = scan_count(in, SCALAR_INT32, 6);
    const int n_nodes = scan_optional(in, 2, 10, set->n_coordinates + 1);
    const ElementType type = {cell_shape(set->n_coordinates, n_nodes), n_nodes};
    raw_mesh_check_type(in, type, n_nodes);
    const int n_attributes = scan_optional(in, 0, G_MAXINT, 0);
    set->dim = shape_dim(type.shape);
    RawSimplices *cells = &set->raw->simplices[set->dim];
    bool has_regions = true;
    for (int i = 0; i < count && scan_ok(in); i++) {
        const int first = cells->count;
        scan_next_line(in);
        scan_integer(in);
        node_tags_scan_element(&set->tags, set->raw, in, type, SCALAR_INT32);
        scan_skip(in, SCALAR_FLOAT64, n_attributes - 1);
        const double region = n_attributes > 0 ? scan_real_as(in, SCALAR_FLOAT64) : NAN;
        has_regions = has_regions && region == floor(region) && fabs(region) <= G_MAXINT;
        if (has_regions)
            raw_mesh_tag(set->raw, set->dim, first, (int)region);
    }
    if (!has_regions)
        g_array_set_size(cells->runs, 0);
}

static void read_facets(Scanner *in, Triangle *set)
{
    const int d = set->dim, count = scan_count(in, SCALAR_INT32, 6);
    const bool has_markers = scan_optional(in, 0, G_MAXINT, 0);
    const ElementType type = {d == 2 ? ELEMENT_SEGMENT : ELEMENT_TRIANGLE, d};
    for (int i = 0; has_markers && i < count && scan_ok(in); i++) {
        const int first = set->raw->simplices[d - 1].count, n_midpoints = d == 2 ? 1 : 3;
        scan_next_line(in);
        scan_integer(in);
        node_tags_scan_element(&set->tags, set->raw, in, type, SCALAR_INT32);
        if (set->raw->has_higher_order && scan_count_tokens(in) > n_midpoints)
            scan_skip(in, SCALAR_INT32, n_midpoints);
        raw_mesh_tag(set->raw, d - 1, first, scan_optional(in, -G_MAXINT, G_MAXINT, 0));
    }
}

/* A .poly with vertices of its own is the mesher's input, whose segments are not the mesh's edges. */
static void read_segments(Scanner *in, Triangle *set)
{
    if (scan_integer(in) != 0)
        return;
    scan_next_line(in);
    read_facets(in, set);
}

static char *sibling_path(const char *path, const char *suffix)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *stem = g_strndup(path, dot - path);
    g_autofree char *upper = g_ascii_strup(suffix, -1);
    g_autofree char *shouted = g_strconcat(stem, upper, NULL);
    char *plain = g_strconcat(stem, suffix, NULL);
    if (g_file_test(plain, G_FILE_TEST_EXISTS) || !g_file_test(shouted, G_FILE_TEST_EXISTS))
        return plain;
    g_free(plain);
    return g_steal_pointer(&shouted);
}

static GBytes *read_text(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = file_bytes_read(path, progress, error);
    return bytes ? file_bytes_decode(bytes, path, error) : NULL;
}

/* False if the set has no such file. `opened` is the one that the user named; it gets all errors. */
static bool read_part(Scanner *opened, const char *suffix, void (*read)(Scanner *, Triangle *), Triangle *set)
{
    const bool is_opened = path_has_suffix(opened->name, suffix);
    g_autofree char *path = is_opened ? g_strdup(opened->name) : sibling_path(opened->name, suffix);
    if (!scan_ok(opened) || (!is_opened && !g_file_test(path, G_FILE_TEST_EXISTS)))
        return false;
    GError *error = NULL;
    g_autoptr(GBytes) bytes = is_opened ? g_bytes_new_static(opened->start, opened->end - opened->start)
                                        : read_text(path, opened->progress, &error);
    if (bytes) {
        Scanner in = scanner_of_bytes(path, bytes, opened->progress);
        scan_has_more(&in);
        in.stays_on_line = true;
        read(&in, set);
        opened->has_decimal_comma = opened->has_decimal_comma || in.has_decimal_comma;
        error = in.error;
    }
    scan_adopt_error(opened, &error);
    return true;
}

static void need_part(Scanner *opened, const char *suffix, void (*read)(Scanner *, Triangle *), Triangle *set)
{
    if (read_part(opened, suffix, read, set))
        return;
    g_autofree char *path = sibling_path(opened->name, suffix);
    GError *error = NULL;
    error_set(&error, ERROR_FILE,
              _("“%s” is missing. A Triangle or TetGen mesh needs its .node and .ele files in one folder."),
              path);
    scan_adopt_error(opened, &error);
}

void read_triangle(Scanner *in, RawMesh *raw)
{
    Triangle set = {.raw = raw, .tags = node_tags_new(in)};
    need_part(in, ".node", read_nodes, &set);
    need_part(in, ".ele", read_cells, &set);
    if (set.dim == 3)
        read_part(in, ".face", read_facets, &set);
    if (set.dim == 2)
        read_part(in, ".edge", read_facets, &set);
    if (set.dim == 2 && raw->simplices[1].count == 0)
        read_part(in, ".poly", read_segments, &set);
    node_tags_clear(&set.tags);
}
