/* FreeFEM's .msh: three counts, then a line for each vertex, cell and boundary facet, ending in its label.
 * Only the lengths of the lines tell the dimension. */
#include "io/read/readers.h"

bool is_freefem(Scanner *in)
{
    const int n_counts = scan_count_tokens(in);
    for (int k = 0; k < n_counts; k++)
        scan_bounded(in, SCALAR_INT32, k == 0, G_MAXINT);
    return scan_ok(in) && n_counts == 3 && scan_count_tokens(in) <= 4;
}

static void read_simplices(Scanner *in, RawMesh *raw, int dim, int count)
{
    static const ElementShape shapes[] = {ELEMENT_POINT, ELEMENT_SEGMENT, ELEMENT_TRIANGLE,
                                          ELEMENT_TETRAHEDRON};
    for (int i = 0; i < count && scan_ok(in); i++, scan_next_line(in)) {
        raw_mesh_scan_element(raw, in, (ElementType){shapes[dim], dim + 1}, 1);
        raw_mesh_tag(raw, dim, i, scan_tag(in));
    }
}

void read_freefem(Scanner *in, RawMesh *raw)
{
    const int n_vertices = scan_count(in, SCALAR_INT32, 6);
    const int n_cells = scan_count(in, SCALAR_INT32, 6);
    const int n_facets = scan_count(in, SCALAR_INT32, 4);
    in->stays_on_line = true;
    scan_next_line(in);

    const int n_coordinates = scan_count_tokens(in) > 3 ? 3 : 2;
    for (int i = 0; i < n_vertices && scan_ok(in); i++, scan_next_line(in)) {
        raw_mesh_scan_point(raw, in, n_coordinates);
        const int label = scan_tag(in);
        g_array_append_val(raw->markers, label);
    }
    const int n_corners = scan_count_tokens(in) - 1;
    const int dim = n_coordinates == 2 ? 2 : CLAMP(n_corners - 1, 1, MAX_DIM);
    read_simplices(in, raw, dim, n_cells);
    read_simplices(in, raw, dim - 1, n_facets);
}
