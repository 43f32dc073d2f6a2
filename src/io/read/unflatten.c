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

static bool has_named_group(const RawSimplices *simplices, FlatGroup group)
{
    return g_strcmp0(g_hash_table_lookup(simplices->names, GINT_TO_POINTER(group)), flat_group_name(group)) ==
           0;
}

/* [count] whether each simplex is in the group */
static bool *members_of(const RawSimplices *simplices, FlatGroup group)
{
    bool *is_member = g_new0(bool, simplices->count + 1);
    for (guint r = 0; r < simplices->runs->len; r++) {
        const Run run = g_array_index(simplices->runs, Run, r);
        for (int i = 0; run.tag == (int)group && i < run.count; i++)
            is_member[run.first + i] = true;
    }
    return is_member;
}

static gint64 edge_key(const RawMesh *raw, int a, int b)
{
    return (gint64)MIN(a, b) * raw->points->len + MAX(a, b);
}

/* The flat triangles that stand on a seam's facets must join no nodes, or a stitched slit would be welded.
 * They are shrunk to a point, so that they are dropped like the others. */
static void collapse_seam_triangles(RawMesh *raw, GArray *flat_elements)
{
    if (!has_named_group(&raw->simplices[1], FLAT_GROUP_SEAM) ||
        !has_named_group(&raw->simplices[2], FLAT_GROUP_FLAT))
        return;
    g_autofree bool *is_seam = members_of(&raw->simplices[1], FLAT_GROUP_SEAM);
    g_autofree bool *is_flat = members_of(&raw->simplices[2], FLAT_GROUP_FLAT);
    g_autofree gint64 *keys = g_new(gint64, raw->simplices[1].count + 1);
    g_autoptr(GHashTable) edges = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (int i = 0; i < raw->simplices[1].count; i++) {
        keys[i] = edge_key(raw, raw_mesh_simplex(raw, 1, i)[0], raw_mesh_simplex(raw, 1, i)[1]);
        if (is_seam[i])
            g_hash_table_add(edges, &keys[i]);
    }
    for (int i = 0; i < raw->simplices[2].count; i++) {
        int *nodes = raw_mesh_simplex(raw, 2, i);
        for (int k = 0; k < 3 && is_flat[i]; k++)
            if (g_hash_table_contains(edges, &(gint64){edge_key(raw, nodes[k], nodes[(k + 1) % 3])})) {
                nodes[1] = nodes[2] = nodes[0];
                g_array_append_vals(flat_elements, nodes, 3);
                break;
            }
    }
}

/* Only flat elements join nodes, so a slit in the base mesh stays one. */
GArray *collapse_flat_elements(RawMesh *raw, int dim)
{
    GArray *flat_elements = g_array_new(FALSE, FALSE, sizeof(int));
    if (dim == 2)
        collapse_seam_triangles(raw, flat_elements);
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

static void recover_seams(Document *document)
{
    if (!find_exported(document->groups, GROUP_OF_FACETS, FLAT_GROUP_SEAM))
        return;
    g_autoptr(Seams) seams = seams_find(document->mesh);
    document_set_seams(document, seams);
}

static bool can_be_broken(const Painting *painting, const Mesh *mesh, int facet)
{
    const FacetKind kind = painting_facet_kind(painting, mesh, facet);
    return !facet_kind_is_natural(kind) && kind != FACET_SEAM;
}

/* A cell is DG if all its facets that can be broken are. Rules for single facets make up the rest. */
void recover_painting(Document *document, const GArray *flat_elements, const int *vertex_of)
{
    if (flat_elements->len == 0 && !is_our_export(document->groups))
        return;
    recover_seams(document);
    recover_neumann(document);
    const Mesh *mesh = document->mesh;
    Painting *painting = document->painting;
    g_autofree bool *is_broken = g_new0(bool, mesh->n_facets);
    for (guint i = 0; i < flat_elements->len; i += mesh->dim + 1) {
        const int facet = facet_under(mesh, &g_array_index(flat_elements, int, i), vertex_of);
        if (facet != NONE && !placement_is_seam(painting->placement, facet))
            is_broken[facet] = true;
    }
    for (int f = 0; f < mesh->n_facets; f++)
        for (int side = 0; side < 2; side++)
            if (!is_broken[f] && can_be_broken(painting, mesh, f) && mesh->facets[f].cells[side] != NONE)
                painting->is_dg[mesh->facets[f].cells[side]] = false;
    for (int f = 0; f < mesh->n_facets; f++)
        if (is_broken[f] && !painting_has_dg_beside(painting, mesh, f))
            painting->facet_rule[f] = FACET_BROKEN;
}
