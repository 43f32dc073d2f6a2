#include "app/state/mesh_part.h"

static void mesh_part_clear(MeshPart *part)
{
    mesh_unref(part->mesh);
    g_array_unref(part->members);
}

DEFINE_SHARED(MeshPart, mesh_part)

static int compare_ints(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

MeshPart *mesh_part_new(const Mesh *mesh, GroupKind kind, GArray *members)
{
    g_autoptr(MeshPart) part = g_atomic_rc_box_new(MeshPart);
    *part = (MeshPart){mesh_ref(mesh), kind, members};
    int *all = (int *)members->data;
    bool is_sorted = true;
    for (guint i = 1; i < members->len; i++)
        is_sorted = is_sorted && all[i - 1] <= all[i];
    if (!is_sorted)
        g_array_sort(members, compare_ints);
    guint count = 0;
    for (guint i = 0; i < members->len; i++)
        if (count == 0 || all[i] != all[count - 1])
            all[count++] = all[i];
    g_array_set_size(members, count);
    return count > 0 ? g_steal_pointer(&part) : NULL;
}

MeshPart *mesh_part_of_group(const Mesh *mesh, const MeshGroup *group)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
    return mesh_part_new(mesh, group->kind, g_array_append_vals(members, group->members, group->n_members));
}

static bool holds_in_cell(const Placement *placement, int entry, int cell)
{
    const Material *m = &placement->materials[placement_material(placement, cell)];
    return m->region == entry || m->diffusion == entry || m->source == entry || m->reaction == entry;
}

MeshPart *mesh_part_of_entry(const Document *document, int entry)
{
    const Mesh *mesh = document->mesh;
    const Placement *placement = document_placement(document);
    const bool is_region = entry != NONE && document->problem->entries[entry]->kind == ENTRY_REGION;
    GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < (is_region ? mesh->n_cells : mesh->n_facets); i++)
        if (is_region ? holds_in_cell(placement, entry, i)
                      : placement_facet_entry(placement, i) == entry &&
                            (entry != NONE || placement_is_boundary(placement, mesh, i)))
            g_array_append_val(members, i);
    return mesh_part_new(mesh, is_region ? GROUP_OF_CELLS : GROUP_OF_FACETS, members);
}

bool mesh_part_has(const MeshPart *part, int member)
{
    return g_array_binary_search(part->members, &member, compare_ints, NULL);
}
