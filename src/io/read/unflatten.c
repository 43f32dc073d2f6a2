#include "io/read/unflatten.h"

#include "base/disjoint_sets.h"
#include "io/read/flat_names.h"
#include "model/entries.h"

#include <float.h>

static double largest_component(Vec3 a)
{
    return MAX(fabs(a.x), MAX(fabs(a.y), fabs(a.z)));
}

/* Coincident means apart by no more than the round-off of the element's coordinates. */
static bool merge_coincident_nodes(const RawMesh *raw, const int *nodes, int count, int *sets)
{
    Vec3 corners[MAX_CORNERS];
    double size = 0;
    for (int i = 0; i < count; i++) {
        corners[i] = raw_mesh_point(raw, nodes[i]);
        size = MAX(size, largest_component(corners[i]));
    }
    bool is_flat = false;
    for (int i = 1; i < count; i++)
        for (int j = 0; j < i; j++)
            if (nodes[i] != nodes[j] &&
                largest_component(vec3_sub(corners[i], corners[j])) <= 2 * DBL_EPSILON * size) {
                disjoint_sets_merge(sets, nodes[i], nodes[j]);
                is_flat = true;
            }
    return is_flat;
}

static void replace_nodes(int *nodes, int count, int *sets)
{
    for (int i = 0; i < count; i++)
        nodes[i] = disjoint_sets_find(sets, nodes[i]);
}

/* Only flat elements join nodes, so a slit in the base mesh stays one. */
GArray *collapse_flat_elements(RawMesh *raw, int dim)
{
    GArray *flat_elements = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree int *sets = disjoint_sets_new((int)raw->points->len);
    for (int i = 0; i < raw->simplices[dim].count; i++)
        if (merge_coincident_nodes(raw, raw_mesh_simplex(raw, dim, i), dim + 1, sets))
            g_array_append_vals(flat_elements, raw_mesh_simplex(raw, dim, i), dim + 1);
    if (flat_elements->len > 0) {
        replace_nodes((int *)flat_elements->data, (int)flat_elements->len, sets);
        replace_nodes(raw->simplices[dim].nodes, raw->simplices[dim].count * (dim + 1), sets);
        replace_nodes(raw->simplices[dim - 1].nodes, raw->simplices[dim - 1].count * dim, sets);
    }
    return flat_elements;
}

/* NONE for an element that fills the hole at a vertex or along an edge. */
static int facet_under(const Mesh *mesh, const int *nodes, const int *vertex_of)
{
    int vertices[MAX_CORNERS] = {0}, count = 0;
    for (int i = 0; i <= mesh->dim; i++) {
        int first = 0;
        while (nodes[first] != nodes[i])
            first++;
        if (first == i)
            vertices[count++] = vertex_of[nodes[i]];
    }
    return count == mesh->dim ? mesh_find_facet(mesh, vertices) : NONE;
}

static const MeshGroup *find_exported(const MeshGroups *groups, GroupKind kind, FlatGroup wanted)
{
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        if (group->kind == kind && group->tag == (int)wanted &&
            g_str_equal(group->name, flat_group_name(wanted)))
            return group;
    }
    return NULL;
}

static bool is_our_export(const MeshGroups *groups)
{
    return find_exported(groups, GROUP_OF_CELLS, FLAT_GROUP_THICK) &&
           (find_exported(groups, GROUP_OF_FACETS, FLAT_GROUP_DIRICHLET) ||
            find_exported(groups, GROUP_OF_FACETS, FLAT_GROUP_NEUMANN) ||
            find_exported(groups, GROUP_OF_FACETS, FLAT_GROUP_ROBIN));
}

bool has_thick_flat_elements(const MeshGroups *groups)
{
    return is_our_export(groups) && find_exported(groups, GROUP_OF_CELLS, FLAT_GROUP_FLAT);
}

/* The data of conditions are not in the file, so a Robin side comes back as a Neumann one. */
static void recover_neumann(Document *document)
{
    for (FlatGroup group = FLAT_GROUP_NEUMANN; group <= FLAT_GROUP_ROBIN; group++)
        if (is_our_export(document->groups) && find_exported(document->groups, GROUP_OF_FACETS, group))
            document_mark_neumann_group(document, flat_group_name(group), NULL);
}

/* A cell is DG if all its facets that can be broken are. Rules for single facets make up the rest. */
void recover_painting(Document *document, const GArray *flat_elements, const int *vertex_of)
{
    if (flat_elements->len == 0 && !is_our_export(document->groups))
        return;
    recover_neumann(document);
    const Mesh *mesh = document->mesh;
    Painting *painting = document->painting;
    g_autofree bool *is_broken = g_new0(bool, mesh->n_facets);
    for (guint i = 0; i < flat_elements->len; i += mesh->dim + 1) {
        const int facet = facet_under(mesh, &g_array_index(flat_elements, int, i), vertex_of);
        if (facet != NONE)
            is_broken[facet] = true;
    }
    for (int f = 0; f < mesh->n_facets; f++)
        for (int side = 0; side < 2; side++)
            if (!is_broken[f] && !facet_kind_is_natural(painting_facet_kind(painting, mesh, f)) &&
                mesh->facets[f].cells[side] != NONE)
                painting->is_dg[mesh->facets[f].cells[side]] = false;
    for (int f = 0; f < mesh->n_facets; f++)
        if (is_broken[f] && !painting_has_dg_beside(painting, mesh, f))
            painting->facet_rule[f] = FACET_BROKEN;
}
