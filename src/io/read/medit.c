/* Medit's .mesh, as also written by Gmsh, Mmg, BAMG and FreeFEM: keywords, each with a count and records that
 * end in a reference number. */
#include "io/read/readers.h"

static const struct {
    const char *keyword;
    ElementType type;
} sections[] = {
    {"Edges", {ELEMENT_SEGMENT, 2}},
    {"EdgesP2", {ELEMENT_SEGMENT, 3}},
    {"Triangles", {ELEMENT_TRIANGLE, 3}},
    {"TrianglesP2", {ELEMENT_TRIANGLE, 6}},
    {"Quadrilaterals", {ELEMENT_QUADRANGLE, 4}},
    {"Quadrangles", {ELEMENT_QUADRANGLE, 4}},
    {"QuadrilateralsQ2", {ELEMENT_QUADRANGLE, 9}},
    {"Tetrahedra", {ELEMENT_TETRAHEDRON, 4}},
    {"TetrahedraP2", {ELEMENT_TETRAHEDRON, 10}},
    {"Hexahedra", {ELEMENT_OTHER_SOLID}},
    {"HexahedraQ2", {ELEMENT_OTHER_SOLID}},
    {"Hexaedra", {ELEMENT_OTHER_SOLID}},
    {"Prisms", {ELEMENT_OTHER_SOLID}},
    {"Pentahedra", {ELEMENT_OTHER_SOLID}},
    {"Pyramids", {ELEMENT_OTHER_SOLID}},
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

static void read_elements(Scanner *in, RawMesh *raw, ElementType type)
{
    const int dim = shape_dim(type.shape), count = scan_count(in, SCALAR_INT32, 2 * (type.n_nodes + 1));
    for (int i = 0; i < count && raw_mesh_check_type(in, type, 0); i++) {
        const int first = raw->simplices[dim].count;
        raw_mesh_scan_element(raw, in, type, 1);
        raw_mesh_tag(raw, dim, first, scan_tag(in));
    }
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
        else if (word_begins(word, "\""))
            scan_rest_of_line(in);
        for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
            if (word_is(word, sections[i].keyword))
                read_elements(in, raw, sections[i].type);
    }
}
