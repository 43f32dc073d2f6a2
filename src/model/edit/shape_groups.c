#include "model/edit/shape_groups.h"

#include <string.h>

/* Not translated: regions refer to it in files. */
#define NAME_PREFIX "Shape "

static bool is_of_a_shape(const MeshGroup *group)
{
    if (group->kind != GROUP_OF_CELLS || !g_str_has_prefix(group->name, NAME_PREFIX))
        return false;
    const char *number = group->name + strlen(NAME_PREFIX);
    return *number != '\0' && number[strspn(number, "0123456789")] == '\0';
}

static bool has_cells_named(const MeshGroups *groups, const char *name)
{
    for (int i = 0; i < groups->count; i++)
        if (groups->groups[i].kind == GROUP_OF_CELLS && g_str_equal(groups->groups[i].name, name))
            return true;
    return false;
}

static bool has_cells_tagged(const MeshGroups *groups, int tag)
{
    for (int i = 0; i < groups->count; i++)
        if (groups->groups[i].kind == GROUP_OF_CELLS && groups->groups[i].tag == tag)
            return true;
    return false;
}

static int count_materials(const Outline *outline)
{
    int count = 0;
    for (int s = 0; s < outline->n_shapes; s++)
        count += outline->shapes[s].role != ROLE_HOLE;
    return count;
}

void document_set_shape_groups(Document *document, const MeshGroups *cells)
{
    const MeshGroups *old = document->groups;
    const Outline *outline = document->outline;
    g_autoptr(MeshGroups) groups = mesh_groups_new();
    for (int i = 0; i < old->count; i++) {
        const MeshGroup *group = &old->groups[i];
        if (!is_of_a_shape(group))
            mesh_groups_add_like(groups, group, group->members, group->n_members);
    }
    for (int i = 0; outline && i < cells->count; i++) {
        const MeshGroup *group = &cells->groups[i];
        g_return_if_fail(group->tag >= 1 && group->tag <= outline->n_shapes);
        const int number = outline->shapes[group->tag - 1].number;
        g_autofree char *name = g_strdup_printf(NAME_PREFIX "%d", number);
        int tag = number;
        while (has_cells_tagged(groups, tag))
            tag = MAX(tag, outline->last_number) + 1;
        if (count_materials(outline) > 1 || has_cells_named(old, name))
            mesh_groups_add(groups, GROUP_OF_CELLS, tag, name, group->members, group->n_members);
    }
    document_set_groups(document, groups);
}
