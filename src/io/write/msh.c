/* MSH 2.2 as text: the version that the most codes read, and the easiest to read by hand. */
#include "io/write/subsets.h"
#include "io/write/writers.h"

static void write_names(Output *out, const Listing *listing, const GArray *subsets)
{
    g_autoptr(GString) lines = g_string_new("");
    int count = (int)subsets->len;
    for (int i = 0; i < listing->count; i++)
        if (listing_begins_group(listing, i)) {
            const ListedElement *first = &listing->elements[i];
            g_string_append_printf(lines, "%d %d \"%s\"\n", first->dim, first->group,
                                   flat_group_name(first->group));
            count++;
        }
    for (guint i = 0; i < subsets->len; i++) {
        const Subset *subset = &g_array_index(subsets, Subset, i);
        g_string_append_printf(lines, "%d %d \"%s\"\n", subset->dim, subset->tag, subset->name);
    }
    g_string_append_printf(out->text, "$PhysicalNames\n%d\n%s$EndPhysicalNames\n", count, lines->str);
}

static void write_nodes(Output *out, const Listing *listing)
{
    g_string_append_printf(out->text, "$Nodes\n%d\n", listing->flat->n_nodes);
    for (int node = 0; output_goes_on(out, node, listing->flat->n_nodes); node++) {
        output_integer(out, node + 1, ' ');
        output_point(out, listing_point(listing, node));
    }
    g_string_append(out->text, "$EndNodes\n");
}

/* [count] An element's entity is its last subset, or else its group. Gmsh gives all of an entity the same
 * physical groups, so a subset that lies in several does not count. */
static int *choose_entities(const Listing *listing, const GArray *subsets)
{
    int *entities = g_new0(int, listing->count);
    for (int i = 0; i < listing->count; i++)
        entities[i] = (int)listing->elements[i].group;
    for (guint i = 0; i < subsets->len; i++) {
        const Subset *subset = &g_array_index(subsets, Subset, i);
        const int *elements = (const int *)subset->elements->data;
        bool is_in_one_group = true;
        for (guint m = 1; m < subset->elements->len; m++)
            is_in_one_group = is_in_one_group &&
                              listing->elements[elements[m]].group == listing->elements[elements[0]].group;
        for (guint m = 0; is_in_one_group && m < subset->elements->len; m++)
            entities[elements[m]] = subset->tag;
    }
    return entities;
}

static void write_elements(Output *out, const Listing *listing, const GArray *subsets)
{
    g_autofree int *entities = choose_entities(listing, subsets);
    static const int type_of_dim[] = {15, 1, 2, 4};
    g_string_append_printf(out->text, "$Elements\n%d\n", listing->count);
    for (int i = 0; output_goes_on(out, i, listing->count); i++) {
        const ListedElement *element = &listing->elements[i];
        /* Gmsh keeps one node for each point entity. */
        const int entity = element->dim == 0 ? i + 1 : entities[i];
        const int head[] = {i + 1, type_of_dim[element->dim], 2, element->group, entity};
        for (size_t k = 0; k < G_N_ELEMENTS(head); k++)
            output_integer(out, head[k], ' ');
        for (int k = 0; k <= element->dim; k++)
            output_integer(out, element->nodes[k] + 1, k < element->dim ? ' ' : '\n');
    }
    g_string_append(out->text, "$EndElements\n");
}

/* The tags say: the name u, the time 0; the step 0, one component, and the number of values. */
static void write_values(Output *out, const Listing *listing)
{
    g_string_append_printf(out->text, "$NodeData\n1\n\"u\"\n1\n0\n3\n0\n1\n%d\n", listing->flat->n_nodes);
    for (int node = 0; output_goes_on(out, node, listing->flat->n_nodes); node++) {
        output_integer(out, node + 1, ' ');
        output_real(out, listing->values[node], '\n');
    }
    g_string_append(out->text, "$EndNodeData\n");
}

/* meshio 5.0 fails on $ElementData, but passes over a section that it does not know. */
static void write_subsets(Output *out, const GArray *subsets)
{
    guint count = 0;
    for (guint i = 0; i < subsets->len; i++)
        count += g_array_index(subsets, Subset, i).elements->len;
    g_string_append_printf(out->text, "$" FLAT_SUBSETS_NAME "\n%u\n", count);
    for (guint i = 0; i < subsets->len; i++) {
        const Subset *subset = &g_array_index(subsets, Subset, i);
        for (int m = 0; output_goes_on(out, m, (int)subset->elements->len); m++) {
            output_integer(out, g_array_index(subset->elements, int, m) + 1, ' ');
            output_integer(out, subset->tag, '\n');
        }
    }
    g_string_append(out->text, "$End" FLAT_SUBSETS_NAME "\n");
}

static void write_flat_positions(Output *out, const FlatMesh *flat)
{
    g_string_append_printf(out->text, "$" FLAT_POSITION_NAME "\n%d\n", flat->n_nodes);
    for (int node = 0; output_goes_on(out, node, flat->n_nodes); node++)
        output_point(out, flat_mesh_point(flat, node));
    g_string_append(out->text, "$End" FLAT_POSITION_NAME "\n");
}

void write_msh(Output *out, const Listing *listing)
{
    g_string_append(out->text, "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    g_autoptr(GArray) subsets = subsets_new(listing);
    write_names(out, listing, subsets);
    write_nodes(out, listing);
    write_elements(out, listing, subsets);
    if (listing->values)
        write_values(out, listing);
    if (subsets->len > 0)
        write_subsets(out, subsets);
    if (listing->thick_points)
        write_flat_positions(out, listing->flat);
}
