/* Gmsh's MSH files: the header and the sections. */
#include "io/read/gmsh.h"

#include "io/read/flat_names.h"
#include "io/read/readers.h"

#include <glib/gi18n.h>

static void read_header(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    const double version = scan_real_as(in, SCALAR_FLOAT64);
    if (!(version >= 2 && version < 3) && version != 4 && version != 4.1)
        scan_fail(in,
                  _("This version of the MSH format cannot be read. Save the mesh as version 4.1 or 2.2."));
    gmsh->version = version < 3 ? MSH_2 : version == 4 ? MSH_4_0 : MSH_4_1;
    gmsh->is_binary = scan_bounded(in, SCALAR_INT32, 0, 1);
    gmsh->size = scan_integer(in) == 4 ? SCALAR_UINT32 : SCALAR_UINT64;
    gmsh_begin_data(gmsh);

    /* The number 1 shows the order of bytes. */
    if (gmsh->is_binary) {
        in->is_swapped = false;
        const guint32 one = (guint32)scan_integer_as(in, SCALAR_UINT32);
        in->is_swapped = one != 1;
        if (in->is_swapped && GUINT32_SWAP_LE_BE(one) != 1)
            scan_fail_expecting(in, "1");
    }
}

static void read_names(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    gmsh->raw->declares_groups = true;
    for (int left = scan_count(in, SCALAR_INT32, 4); left > 0 && scan_ok(in); left--) {
        const int first = scan_tag(in);
        /* Version 2.0 gives no dimension. */
        const bool has_dim = scan_has_number(in);
        const int tag = abs(has_dim ? scan_tag(in) : first);
        Word name = scan_rest_of_line(in);
        if (word_begins(name, "\""))
            while (name.length > 1 && name.text[name.length - 1] != '"')
                name.length--;
        for (int dim = 0; dim <= MAX_DIM; dim++)
            if (!has_dim || dim == first)
                raw_mesh_name(gmsh->raw, dim, tag, name);
    }
}

static void read_flat_positions(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    for (int left = scan_count(in, SCALAR_INT32, 6); left > 0 && scan_ok(in); left--) {
        Vec3 point;
        for (int k = 0; k < MAX_DIM; k++)
            point.axis[k] = scan_real_as(in, SCALAR_FLOAT64);
        g_array_append_val(gmsh->raw->flat_points, point);
    }
}

/* Of our own exports, which list the elements of the highest dimension and then their facets. */
static void read_subsets(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    RawSimplices *simplices = gmsh->raw->simplices;
    int dim = MAX_DIM;
    while (dim > 1 && simplices[dim].count == 0)
        dim--;
    const int n_cells = simplices[dim].count;
    for (int left = scan_count(in, SCALAR_INT32, 4); left > 0 && scan_ok(in); left--) {
        const int element = scan_bounded(in, SCALAR_INT32, 1, n_cells + simplices[dim - 1].count) - 1;
        const Run run = {element < n_cells ? element : element - n_cells, 1,
                         scan_bounded(in, SCALAR_INT32, FLAT_FIRST_SUBSET_TAG, G_MAXINT)};
        if (scan_ok(in))
            g_array_append_val(simplices[element < n_cells ? dim : dim - 1].runs, run);
    }
}

/* Only whether there are links matters. Binary files store their number in several ways, so there the length
 * of the section tells. */
static void read_periodic(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    const char *first = in->at;
    if (!scan_find(in, "$EndPeriodic"))
        scan_fail_cut_short(in);
    g_auto(Scanner) body = scanner_new(in->name, first, in->at - first, NULL);
    const ptrdiff_t longest_count = sizeof "\r\n" + sizeof(guint64) + sizeof "\r\n";
    if (gmsh->is_binary ? body.end - body.start > longest_count : scan_integer(&body) > 0)
        gmsh->raw->is_periodic = true;
}

/* False for a section that we have no use for. */
static bool read_section(Gmsh *gmsh, Word section)
{
    const bool is_old = gmsh->version == MSH_2;
    if (word_is(section, "MeshFormat"))
        read_header(gmsh);
    else if (word_is(section, "PhysicalNames"))
        read_names(gmsh);
    else if (word_is(section, "Periodic"))
        read_periodic(gmsh);
    else if (word_is(section, FLAT_POSITION_NAME))
        read_flat_positions(gmsh);
    else if (word_is(section, FLAT_SUBSETS_NAME))
        read_subsets(gmsh);
    else if (is_old && (word_is(section, "Nodes") || word_is(section, "ParametricNodes")))
        gmsh2_read_nodes(gmsh, !word_is(section, "Nodes"));
    else if (is_old && word_is(section, "Elements"))
        gmsh2_read_elements(gmsh);
    else if (!is_old && (word_is(section, "Entities") || word_is(section, "PartitionedEntities")))
        gmsh4_read_entities(gmsh, !word_is(section, "Entities"));
    else if (word_is(section, "Nodes"))
        gmsh4_read_nodes(gmsh);
    else if (word_is(section, "Elements"))
        gmsh4_read_elements(gmsh);
    else
        return false;
    return true;
}

bool is_gmsh(Scanner *in)
{
    const int most_lines_before = 1000;
    for (int line = 0; line < most_lines_before && scan_has_more(in); line++, scan_next_line(in))
        if (scan_accept(in, "$MeshFormat"))
            return true;
    return false;
}

void read_gmsh(Scanner *in, RawMesh *raw)
{
    Gmsh gmsh = {.in = in, .raw = raw, .tags = node_tags_new(in)};
    for (int dim = 0; dim <= MAX_DIM; dim++)
        gmsh.physicals[dim] = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);

    /* Like Gmsh, pass over text between sections. */
    bool has_elements = false;
    is_gmsh(in);
    for (in->at = in->token; scan_ok(in) && scan_has_more(in); scan_next_line(in)) {
        const Word word = scan_word(in), section = {word.text + 1, word.length - 1};
        if (!word_begins(word, "$"))
            continue;
        g_autofree char *name = word_to_text(section);
        g_autofree char *closing = g_strconcat("$End", name, NULL);
        if (!read_section(&gmsh, section) && !scan_find(in, closing))
            scan_fail_cut_short(in);
        in->is_binary = false;
        scan_expect(in, closing);
        has_elements = has_elements || word_is(section, "Elements");
    }
    if (!has_elements)
        scan_fail_cut_short(in);

    node_tags_clear(&gmsh.tags);
    for (int dim = 0; dim <= MAX_DIM; dim++)
        g_hash_table_unref(gmsh.physicals[dim]);
}
