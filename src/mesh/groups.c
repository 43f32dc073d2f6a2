#include "mesh/groups.h"

#include <stdlib.h>

static void mesh_groups_clear(MeshGroups *groups)
{
    for (int i = 0; i < groups->count; i++) {
        g_free(groups->groups[i].name);
        g_free(groups->groups[i].members);
    }
    g_free(groups->groups);
}

DEFINE_SHARED(MeshGroups, mesh_groups)

MeshGroups *mesh_groups_new(void)
{
    return g_atomic_rc_box_new0(MeshGroups);
}

static int compare_members(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

void mesh_groups_add(MeshGroups *groups, GroupKind kind, int tag, const char *name, const int *members,
                     int n_members)
{
    if (n_members == 0)
        return;
    MeshGroup group = {kind, tag, g_strdup(name), 0, g_memdup2(members, n_members * sizeof *members)};
    int n_in_order = 1;
    while (n_in_order < n_members && members[n_in_order - 1] <= members[n_in_order])
        n_in_order++;
    if (n_in_order < n_members)
        qsort(group.members, n_members, sizeof *members, compare_members);
    for (int i = 0; i < n_members; i++)
        if (i == 0 || group.members[i] != group.members[i - 1])
            group.members[group.n_members++] = group.members[i];
    groups->groups = g_renew(MeshGroup, groups->groups, groups->count + 1);
    groups->groups[groups->count++] = group;
}

void mesh_groups_add_like(MeshGroups *groups, const MeshGroup *like, const int *members, int n_members)
{
    mesh_groups_add(groups, like->kind, like->tag, like->name, members, n_members);
    if (n_members > 0)
        groups->groups[groups->count - 1].is_by_hand = like->is_by_hand;
}

bool mesh_group_has(const MeshGroup *group, int member)
{
    return bsearch(&member, group->members, group->n_members, sizeof member, compare_members) != NULL;
}

void mesh_group_add_border(const MeshGroup *group, const Mesh *mesh, GArray *facets)
{
    for (int m = 0; m < group->n_members; m++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int facet = mesh_cell_facets(mesh, group->members[m])[k];
            const int *sides = mesh->facets[facet].cells;
            if (sides[1] != NONE && !mesh_group_has(group, sides[sides[0] == group->members[m]]))
                g_array_append_val(facets, facet);
        }
}

/* The children of each old cell or facet, as linked lists. */
typedef struct {
    int *first; /* [old count] */
    int *next;  /* [new count] */
} Children;

static Children children_new(const int *parent, int new_count, int old_count)
{
    const Children children = {g_new(int, old_count), g_new(int, new_count)};
    for (int i = 0; i < old_count; i++)
        children.first[i] = NONE;
    for (int child = new_count - 1; child >= 0; child--)
        if (parent[child] != NONE) {
            children.next[child] = children.first[parent[child]];
            children.first[parent[child]] = child;
        }
    return children;
}

MeshGroups *mesh_groups_inherit(const MeshGroups *groups, const Mesh *old, const MeshChange *change)
{
    if (groups->count == 0)
        return mesh_groups_ref(groups);
    const Children of_kind[] = {
        [GROUP_OF_CELLS] = children_new(change->cell_parent, change->mesh->n_cells, old->n_cells),
        [GROUP_OF_FACETS] = children_new(change->facet_parent, change->mesh->n_facets, old->n_facets),
    };
    MeshGroups *inherited = mesh_groups_new();
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        const Children *children = &of_kind[group->kind];
        g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
        for (int m = 0; m < group->n_members; m++)
            for (int child = children->first[group->members[m]]; child != NONE; child = children->next[child])
                g_array_append_val(members, child);
        mesh_groups_add_like(inherited, group, (const int *)members->data, (int)members->len);
    }
    for (size_t kind = 0; kind < G_N_ELEMENTS(of_kind); kind++) {
        g_free(of_kind[kind].first);
        g_free(of_kind[kind].next);
    }
    return inherited;
}
