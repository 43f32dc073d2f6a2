#include "io/read/raw_groups.h"

#include "io/read/flat_names.h"
#include "model/project_warnings.h"

/* Beyond these, tags are more likely numbers of elements than groups. */
enum { MAX_GROUPS = 10000, MAX_MEMBERS = 10 * MESH_MAX_CELLS };

static int compare_runs(const void *first, const void *second)
{
    const Run *a = first, *b = second;
    return (a->tag > b->tag) - (a->tag < b->tag);
}

static bool are_too_many(const GArray *sorted_runs)
{
    gint64 n_groups = 0, n_members = 0;
    for (guint i = 0; i < sorted_runs->len; i++) {
        const Run *run = &g_array_index(sorted_runs, Run, i);
        n_groups += i == 0 || run[-1].tag != run->tag;
        n_members += run->count;
    }
    return n_groups > MAX_GROUPS || n_members > MAX_MEMBERS;
}

static void add_group(MeshGroups *groups, GroupKind kind, int tag, GHashTable *names, const GArray *members)
{
    g_autofree char *number = g_strdup_printf("%d", tag);
    const char *name = g_hash_table_lookup(names, GINT_TO_POINTER(tag));
    mesh_groups_add(groups, kind, tag, name && *name ? name : number, (const int *)members->data,
                    (int)members->len);
}

static void append_members(GArray *members, const int *candidates, int count)
{
    guint length = members->len;
    g_array_set_size(members, length + count);
    for (int k = 0; k < count; k++)
        if (candidates[k] != NONE)
            g_array_index(members, int, length++) = candidates[k];
    g_array_set_size(members, length);
}

/* `member_of` maps what the runs count to cells or facets. The tag 0 means “none”, except where it tells some
 * cells from others. */
static void add_groups(MeshGroups *groups, GroupKind kind, GArray *runs, GHashTable *names,
                       const int *member_of, GPtrArray *warnings)
{
    g_array_sort(runs, compare_runs);
    if (are_too_many(runs)) {
        warn(warnings, _("The file has too many groups, so they were left out. The limit is %d."),
             MAX_GROUPS);
        return;
    }
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = &g_array_index(runs, Run, i);
        append_members(members, member_of + run->first, run->count);
        if (i + 1 < runs->len && run[1].tag == run->tag)
            continue;
        const bool is_only_tag =
            g_array_index(runs, Run, 0).tag == g_array_index(runs, Run, runs->len - 1).tag;
        if (run->tag != 0 || (kind == GROUP_OF_CELLS && !is_only_tag))
            add_group(groups, kind, run->tag, names, members);
        g_array_set_size(members, 0);
    }
}

static int *match_facets(const RawMesh *raw, const Mesh *mesh, const int *vertex_of, GPtrArray *warnings)
{
    const int d = mesh->dim, count = raw->simplices[d - 1].count;
    int *facet_of = g_new0(int, count + 1);
    int n_stray = 0;
    for (int i = 0; i < count; i++) {
        const int *nodes = raw_mesh_simplex(raw, d - 1, i);
        int vertices[MAX_DIM] = {0};
        for (int k = 0; k < d; k++)
            vertices[k] = vertex_of[nodes[k]];
        facet_of[i] = mesh_find_facet(mesh, vertices);
        n_stray += facet_of[i] == NONE && (d == 1 || nodes[0] != nodes[1]);
    }
    if (n_stray > 0)
        warn(warnings,
             ngettext("%d element of lower dimension is no facet of a cell, and was left out.",
                      "%d elements of lower dimension are no facets of cells, and were left out.", n_stray),
             n_stray);
    return facet_of;
}

/* A boundary facet has the marker that all its nodes have. */
static void add_marker_groups(MeshGroups *groups, const RawMesh *raw, const Mesh *mesh, const int *vertex_of,
                              GPtrArray *warnings)
{
    g_autofree int *marker = g_new0(int, mesh->n_vertices);
    for (guint node = 0; node < raw->markers->len; node++)
        if (vertex_of[node] != NONE)
            marker[vertex_of[node]] = g_array_index(raw->markers, int, node);

    g_autoptr(GArray) runs = g_array_new(FALSE, FALSE, sizeof(Run));
    g_autofree int *facet_of = g_new0(int, mesh->n_facets);
    for (int f = 0; f < mesh->n_facets; f++) {
        const int *vertices = mesh->facets[f].vertices;
        bool is_marked = mesh_facet_is_boundary(mesh, f);
        for (int k = 1; k < mesh->dim; k++)
            is_marked = is_marked && marker[vertices[k]] == marker[vertices[0]];
        if (is_marked)
            g_array_append_vals(runs, &(Run){f, 1, marker[vertices[0]]}, 1);
        facet_of[f] = f;
    }
    add_groups(groups, GROUP_OF_FACETS, runs, raw->simplices[mesh->dim - 1].names, facet_of, warnings);
}

static int compare_tags(const void *a, const void *b)
{
    return (GPOINTER_TO_INT(a) > GPOINTER_TO_INT(b)) - (GPOINTER_TO_INT(a) < GPOINTER_TO_INT(b));
}

static GHashTable *names_in_use(const RawMesh *raw)
{
    GHashTable *used = g_hash_table_new(g_str_hash, g_str_equal);
    for (int dim = 0; dim <= MAX_DIM; dim++)
        for (guint i = 0; i < raw->simplices[dim].runs->len; i++) {
            const int tag = g_array_index(raw->simplices[dim].runs, Run, i).tag;
            char *name = g_hash_table_lookup(raw->simplices[dim].names, GINT_TO_POINTER(tag));
            if (name)
                g_hash_table_add(used, name);
        }
    return used;
}

/* Only groups of cells and of facets could have been used. Other tools keep the names of an export's subsets,
 * but not their members. */
static void report_empty_groups(const RawMesh *raw, int mesh_dim, GPtrArray *warnings)
{
    const int most_listed = 8;
    g_autoptr(GHashTable) settled = names_in_use(raw);
    g_autoptr(GString) list = g_string_new("");
    const bool is_export =
        g_strcmp0(g_hash_table_lookup(raw->simplices[mesh_dim].names, GINT_TO_POINTER(FLAT_GROUP_THICK)),
                  flat_group_name(FLAT_GROUP_THICK)) == 0;
    int count = 0;
    for (int dim = mesh_dim; dim >= mesh_dim - 1; dim--) {
        g_autoptr(GList) tags = g_list_sort(g_hash_table_get_keys(raw->simplices[dim].names), compare_tags);
        for (const GList *tag = tags; tag; tag = tag->next) {
            char *name = g_hash_table_lookup(raw->simplices[dim].names, tag->data);
            if (*name == '\0' || (is_export && GPOINTER_TO_INT(tag->data) >= FLAT_FIRST_SUBSET_TAG) ||
                !g_hash_table_add(settled, name))
                continue;
            if (count < most_listed)
                g_string_append_printf(list, "%s“%s”", count > 0 ? ", " : "", name);
            else if (count == most_listed)
                g_string_append(list, ", …");
            count++;
        }
    }
    if (count > 0)
        warn(warnings,
             ngettext("%d named group is empty, and was left out: %s. Give it elements; in Gmsh, save as MSH "
                      "4.1, or without “Save all elements” (Mesh.SaveAll).",
                      "%d named groups are empty, and were left out: %s. Give them elements; in Gmsh, save "
                      "as MSH 4.1, or without “Save all elements” (Mesh.SaveAll).",
                      count),
             count, list->str);
}

MeshGroups *raw_mesh_groups(const RawMesh *raw, const Mesh *mesh, const int *cell_of, const int *vertex_of,
                            GPtrArray *warnings)
{
    const RawSimplices *cells = &raw->simplices[mesh->dim], *facets = &raw->simplices[mesh->dim - 1];
    MeshGroups *groups = mesh_groups_new();
    add_groups(groups, GROUP_OF_CELLS, cells->runs, cells->names, cell_of, warnings);
    g_autofree int *facet_of = match_facets(raw, mesh, vertex_of, warnings);
    if (facets->runs->len == 0 && raw->markers->len == raw->points->len)
        add_marker_groups(groups, raw, mesh, vertex_of, warnings);
    else
        add_groups(groups, GROUP_OF_FACETS, facets->runs, facets->names, facet_of, warnings);
    if (raw->declares_groups)
        report_empty_groups(raw, mesh->dim, warnings);
    return groups;
}
