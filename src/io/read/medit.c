/* Medit's .mesh, as also written by Gmsh, Mmg, BAMG and FreeFEM: keywords, each with a count and records that
 * end in a reference number. */
#include "io/read/readers.h"

#include <glib/gi18n.h>
#include <string.h>

enum { HIGHEST_ORDER = 10 };

/* Each may be followed by an order, as in TrianglesP2 and QuadrilateralsQ3. */
static const struct {
    const char *keyword;
    ElementShape shape;
} sections[] = {
    {"Edges", ELEMENT_SEGMENT},
    {"Triangles", ELEMENT_TRIANGLE},
    {"Quadrilaterals", ELEMENT_QUADRANGLE},
    {"Quadrangles", ELEMENT_QUADRANGLE},
    {"Tetrahedra", ELEMENT_TETRAHEDRON},
    {"Hexahedra", ELEMENT_OTHER_SOLID},
    {"Hexaedra", ELEMENT_OTHER_SOLID},
    {"Prisms", ELEMENT_OTHER_SOLID},
    {"Pentahedra", ELEMENT_OTHER_SOLID},
    {"Pyramids", ELEMENT_OTHER_SOLID},
};

bool is_medit(Scanner *in)
{
    return scan_accept(in, "MeshVersionFormatted");
}

static void read_vertices(Scanner *in, RawMesh *raw, int dim)
{
    const int count = scan_count(in, SCALAR_INT32, 2 * (dim + 1));
    /* Some writers announce two dimensions and give three. */
    const int n_coordinates = dim == 2 && scan_count_tokens(in) == 4 ? 3 : dim;
    for (int i = 0; i < count && scan_ok(in); i++) {
        raw_mesh_scan_point(raw, in, n_coordinates);
        const int reference = scan_tag(in);
        g_array_append_val(raw->markers, reference);
    }
}

/* 0 if the word does not begin a section of this kind. */
static int order_in_keyword(Word word, const char *keyword)
{
    if (!word_begins(word, keyword))
        return 0;
    const Word rest = {word.text + strlen(keyword), word.length - strlen(keyword)};
    if (rest.length == 2 && (word_begins(rest, "P") || word_begins(rest, "Q")))
        return MAX(g_ascii_digit_value(rest.text[1]), 0);
    return rest.length == 0;
}

static int count_nodes(ElementShape shape, int p)
{
    return shape == ELEMENT_SEGMENT      ? p + 1
           : shape == ELEMENT_TRIANGLE   ? (p + 1) * (p + 2) / 2
           : shape == ELEMENT_QUADRANGLE ? (p + 1) * (p + 1)
                                         : (p + 1) * (p + 2) * (p + 3) / 6;
}

/* An incomplete element has nodes on its edges only. */
static bool is_of_some_order(ElementType type)
{
    const int n_corners = shape_corners(type.shape);
    const int n_edges = type.shape == ELEMENT_QUADRANGLE ? 4 : n_corners * (n_corners - 1) / 2;
    for (int p = 1; p <= HIGHEST_ORDER; p++)
        if (type.n_nodes == count_nodes(type.shape, p) || type.n_nodes == n_corners + (p - 1) * n_edges)
            return true;
    return false;
}

static bool has_a_line_for_each(const Scanner *in, int count)
{
    g_auto(Scanner) ahead = scanner_new(in->name, in->at, in->end - in->at, NULL);
    int n_lines = 0;
    for (; n_lines <= count && scan_has_number(&ahead); n_lines++)
        scan_next_line(&ahead);
    return n_lines == count;
}

/* Gmsh writes all the nodes of an element, whatever order its keyword names, and one element on a line. The
 * format itself allows any line breaks. */
static ElementType type_of_records(const Scanner *in, ElementType named, int count)
{
    g_auto(Scanner) line = scanner_new(in->name, in->at, in->end - in->at, NULL);
    ElementType seen = {named.shape, -1};
    for (; scan_has_number(&line); line.stays_on_line = true, seen.n_nodes++)
        scan_word(&line);
    return seen.n_nodes != named.n_nodes && is_of_some_order(seen) && has_a_line_for_each(in, count) ? seen
                                                                                                     : named;
}

static void read_elements(Scanner *in, RawMesh *raw, ElementShape shape, int order)
{
    const int dim = shape_dim(shape), count = scan_count(in, SCALAR_INT32, 2 * (shape_corners(shape) + 1));
    if (count == 0 || !raw_mesh_check_type(in, (ElementType){shape}, 0))
        return;
    const ElementType type = type_of_records(in, (ElementType){shape, count_nodes(shape, order)}, count);
    for (int i = 0; i < count && scan_ok(in); i++) {
        const int first = raw->simplices[dim].count;
        raw_mesh_scan_element(raw, in, type, 1);
        raw_mesh_tag(raw, dim, first, scan_tag(in));
    }
    if (scan_has_number(in))
        scan_fail(in, _("This section has more numbers than its count announces. Correct it, or export the "
                        "mesh again."));
}

/* The numbers of a section that we have no use for are passed over as unknown words. */
void read_medit(Scanner *in, RawMesh *raw)
{
    int dim = MAX_DIM;
    while (scan_has_more(in) && !scan_accept(in, "End")) {
        const Word word = scan_word(in);
        if (word_is(word, "Dimension"))
            dim = scan_bounded(in, SCALAR_INT32, 1, MAX_DIM);
        else if (word_is(word, "Vertices"))
            read_vertices(in, raw, dim);
        else if (word_is(word, "PeriodicVertices"))
            raw->is_periodic = scan_integer(in) > 0;
        else if (word_begins(word, "\""))
            scan_rest_of_line(in);
        for (size_t i = 0; i < G_N_ELEMENTS(sections); i++) {
            const int order = order_in_keyword(word, sections[i].keyword);
            if (order > 0)
                read_elements(in, raw, sections[i].shape, order);
        }
    }
}
