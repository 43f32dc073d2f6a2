/* MSH 2: plain lists. An element's first tag is its physical group. */
#include "io/read/gmsh.h"

void gmsh2_read_nodes(Gmsh *gmsh, bool is_parametric)
{
    Scanner *in = gmsh->in;
    const int count = scan_count(in, SCALAR_INT32, 8);
    gmsh_begin_data(gmsh);
    for (int i = 0; i < count && scan_ok(in); i++) {
        const gint64 tag = scan_integer_as(in, SCALAR_INT32);
        raw_mesh_scan_point(gmsh->raw, in, 3);
        node_tags_add(&gmsh->tags, gmsh->raw, in, tag);
        if (is_parametric) {
            const int dim = scan_bounded(in, SCALAR_INT32, 0, MAX_DIM);
            scan_tag(in);
            scan_skip(in, SCALAR_FLOAT64, dim < 3 ? dim : 0);
        }
    }
}

static void read_element(Gmsh *gmsh, ElementType type, int n_tags)
{
    Scanner *in = gmsh->in;
    const int physical = n_tags > 0 ? scan_tag(in) : 0;
    for (int k = 1; k < n_tags && scan_ok(in); k++)
        scan_integer_as(in, SCALAR_INT32);
    const int dim = shape_dim(type.shape), first = gmsh->raw->simplices[dim].count;
    node_tags_scan_element(&gmsh->tags, gmsh->raw, in, type, SCALAR_INT32);
    if (physical != 0)
        raw_mesh_tag(gmsh->raw, dim, first, ABS(physical));
}

/* A binary file gives the type and the number of tags once for a block of elements. */
void gmsh2_read_elements(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    int left = scan_count(in, SCALAR_INT32, 8);
    gmsh_begin_data(gmsh);
    while (left > 0 && scan_ok(in)) {
        if (!gmsh->is_binary)
            scan_integer(in);
        const ElementType type = gmsh_scan_type(in);
        const int count = gmsh->is_binary ? scan_bounded(in, SCALAR_INT32, 0, left) : 1;
        const int n_tags = scan_bounded(in, SCALAR_INT32, 0, G_MAXINT);
        for (int i = 0; i < count && scan_ok(in); i++) {
            if (gmsh->is_binary)
                scan_tag(in);
            read_element(gmsh, type, n_tags);
        }
        left -= count;
    }
}
