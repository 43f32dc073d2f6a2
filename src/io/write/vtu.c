/* VTK's XML unstructured grid, as text. */
#include "io/write/subsets.h"
#include "io/write/writers.h"

static void open_array(Output *out, const char *type, const char *name, const char *more)
{
    g_string_append_printf(out->text, "<DataArray type=\"%s\" Name=\"%s\"%s format=\"ascii\">\n", type, name,
                           more);
}

static void close_array(Output *out)
{
    g_string_append(out->text, "</DataArray>\n");
}

/* The format has no names for groups, so each becomes an array of its tag and dimension, as in meshio. */
static void write_group_name(Output *out, const char *name, int tag, int dim)
{
    g_autofree char *escaped = g_markup_escape_text(name, -1);
    open_array(out, "Int32", escaped, " NumberOfTuples=\"2\"");
    output_integer(out, tag, ' ');
    output_integer(out, dim, '\n');
    close_array(out);
}

static void write_group_names(Output *out, const Listing *listing, const GArray *subsets)
{
    g_string_append(out->text, "<FieldData>\n");
    for (int i = 0; i < listing->count; i++)
        if (listing_begins_group(listing, i))
            write_group_name(out, flat_group_name(listing->elements[i].group), listing->elements[i].group,
                             listing->elements[i].dim);
    for (guint i = 0; i < subsets->len; i++) {
        const Subset *subset = &g_array_index(subsets, Subset, i);
        write_group_name(out, subset->name, subset->tag, subset->dim);
    }
    g_string_append(out->text, "</FieldData>\n");
}

static void write_positions(Output *out, const char *name, const Listing *listing)
{
    open_array(out, "Float64", name, " NumberOfComponents=\"3\"");
    for (int node = 0; output_goes_on(out, node, listing->flat->n_nodes); node++)
        output_point(out, listing_point(listing, node));
    close_array(out);
}

static void write_point_data(Output *out, const Listing *listing)
{
    g_string_append(out->text, listing->values ? "<PointData Scalars=\"u\">\n" : "<PointData>\n");
    if (listing->values) {
        open_array(out, "Float64", "u", "");
        for (int node = 0; output_goes_on(out, node, listing->flat->n_nodes); node++)
            output_real(out, listing->values[node], '\n');
        close_array(out);
    }
    if (listing->thick_points)
        write_positions(out, FLAT_POSITION_NAME, &(Listing){.flat = listing->flat});
    g_string_append(out->text, "</PointData>\n");
}

static bool has_room(const int *layer, const GArray *elements)
{
    for (guint i = 0; i < elements->len; i++)
        if (layer[g_array_index(elements, int, i)] != 0)
            return false;
    return true;
}

/* Of int [count], with a subset's tag or 0 for each element. Subsets that overlap go into different arrays.
 */
static GPtrArray *pack_subsets(const Listing *listing, const GArray *subsets)
{
    GPtrArray *layers = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < subsets->len; i++) {
        const Subset *subset = &g_array_index(subsets, Subset, i);
        guint layer = 0;
        while (layer < layers->len && !has_room(layers->pdata[layer], subset->elements))
            layer++;
        if (layer == layers->len)
            g_ptr_array_add(layers, g_new0(int, listing->count));
        for (guint m = 0; m < subset->elements->len; m++)
            ((int *)layers->pdata[layer])[g_array_index(subset->elements, int, m)] = subset->tag;
    }
    return layers;
}

static void write_cell_data(Output *out, const Listing *listing, const GArray *subsets)
{
    g_autoptr(GPtrArray) layers = pack_subsets(listing, subsets);
    g_string_append(out->text, "<CellData>\n");
    open_array(out, "Int32", FLAT_GROUP_ARRAY, "");
    for (int i = 0; output_goes_on(out, i, listing->count); i++)
        output_integer(out, listing->elements[i].group, '\n');
    close_array(out);
    for (guint layer = 0; layer < layers->len; layer++) {
        g_autofree char *name = g_strdup_printf("subset_%u", layer + 1);
        const int *tags = layers->pdata[layer];
        open_array(out, "Int32", name, "");
        for (int i = 0; output_goes_on(out, i, listing->count); i++)
            output_integer(out, tags[i], '\n');
        close_array(out);
    }
    g_string_append(out->text, "</CellData>\n");
}

static void write_cells(Output *out, const Listing *listing)
{
    static const int type_of_dim[] = {1, 3, 5, 10};
    const ListedElement *elements = listing->elements;
    g_string_append(out->text, "<Cells>\n");
    open_array(out, "Int32", "connectivity", "");
    for (int i = 0; output_goes_on(out, i, listing->count); i++)
        for (int k = 0; k <= elements[i].dim; k++)
            output_integer(out, elements[i].nodes[k], k < elements[i].dim ? ' ' : '\n');
    close_array(out);
    open_array(out, "Int32", "offsets", "");
    for (int i = 0, end = 0; output_goes_on(out, i, listing->count); i++) {
        end += elements[i].dim + 1;
        output_integer(out, end, '\n');
    }
    close_array(out);
    open_array(out, "UInt8", "types", "");
    for (int i = 0; output_goes_on(out, i, listing->count); i++)
        output_integer(out, type_of_dim[elements[i].dim], '\n');
    close_array(out);
    g_string_append(out->text, "</Cells>\n");
}

void write_vtu(Output *out, const Listing *listing)
{
    g_string_append(out->text,
                    "<?xml version=\"1.0\"?>\n"
                    "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n"
                    "<UnstructuredGrid>\n");
    g_autoptr(GArray) subsets = subsets_new(listing);
    write_group_names(out, listing, subsets);
    g_string_append_printf(out->text, "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n",
                           listing->flat->n_nodes, listing->count);
    write_point_data(out, listing);
    write_cell_data(out, listing, subsets);
    g_string_append(out->text, "<Points>\n");
    write_positions(out, "Points", listing);
    g_string_append(out->text, "</Points>\n");
    write_cells(out, listing);
    g_string_append(out->text, "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
}
