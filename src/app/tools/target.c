#include "app/tools/target.h"

#include "mesh/sides.h"

void target_clear(Target *target)
{
    mesh_part_unref(target->part);
    entry_unref(target->entry);
    g_free(target->group);
    *target = (Target){0};
}

/* Its index, or NONE. What was picked by hand is reached through its entry. */
static int smallest_group(const MeshGroups *groups, GroupKind kind, int member)
{
    int found = NONE;
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        if (group->kind == kind && !group->is_by_hand && mesh_group_has(group, member) &&
            (found == NONE || group->n_members < groups->groups[found].n_members))
            found = i;
    }
    return found;
}

/* Cells of one material have the same region and the same smallest group. */
static int material_label(int cell, gconstpointer data)
{
    const Document *document = data;
    return (smallest_group(document->groups, GROUP_OF_CELLS, cell) + 1) * (PROBLEM_MAX_ENTRIES + 1) +
           placement_region(document_placement(document), cell);
}

static bool is_interface(const Document *document, int facet)
{
    const int *cells = document->mesh->facets[facet].cells;
    return cells[1] != NONE && material_label(cells[0], document) != material_label(cells[1], document);
}

bool facet_stands_out(const Document *document, int facet)
{
    return mesh_facet_is_boundary(document->mesh, facet) ||
           placement_is_contact(document_placement(document), facet) || is_interface(document, facet) ||
           smallest_group(document->groups, GROUP_OF_FACETS, facet) != NONE;
}

static bool has_facets_named(const MeshGroups *groups, const char *name)
{
    for (int i = 0; i < groups->count; i++)
        if (groups->groups[i].kind == GROUP_OF_FACETS && g_str_equal(groups->groups[i].name, name))
            return true;
    return false;
}

/* A contact on the whole border of a group is known by its name, and so follows it when a shape moves. */
static char *group_with_border(const Document *document, int facet, const MeshPart *interface)
{
    const int *cells = document->mesh->facets[facet].cells;
    const int sides[] = {smallest_group(document->groups, GROUP_OF_CELLS, cells[0]),
                         smallest_group(document->groups, GROUP_OF_CELLS, cells[1])};
    for (int index = MAX(sides[0], sides[1]), k = 0; k < 2 && index != NONE && sides[0] != sides[1]; k++) {
        const MeshGroup *group = &document->groups->groups[index];
        g_autoptr(GArray) border = g_array_new(FALSE, FALSE, sizeof(int));
        mesh_group_add_border(group, document->mesh, border);
        if (border->len == interface->members->len && !has_facets_named(document->groups, group->name))
            return g_strdup(group->name);
        index = MIN(sides[0], sides[1]);
    }
    return NULL;
}

/* Those of `facets` that are on the boundary if `facet` is, and else inside or on a seam. */
static Target target_like(const Document *document, int facet, const int *facets, int count)
{
    const Mesh *mesh = document->mesh;
    const Placement *placement = document_placement(document);
    const bool is_outer = placement_is_boundary(placement, mesh, facet);
    GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < count; i++)
        if (placement_is_boundary(placement, mesh, facets[i]) == is_outer)
            g_array_append_val(members, facets[i]);
    return (Target){mesh_part_new(mesh, GROUP_OF_FACETS, members),
                    is_outer ? ENTRY_DIRICHLET : ENTRY_CONTACT};
}

Target target_along_facet(const Document *document, int facet)
{
    const Mesh *mesh = document->mesh;
    g_autoptr(GArray) run = mesh_facet_is_boundary(mesh, facet) ? mesh_side(mesh, facet)
                            : is_interface(document, facet)
                                ? mesh_interface(mesh, facet, material_label, document)
                                : mesh_straight_run(mesh, facet);
    return target_like(document, facet, (const int *)run->data, (int)run->len);
}

/* An entry on all of the mesh is a background, which a click does not edit but paints over. */
static bool is_clickable(const Document *document, int entry)
{
    return entry != NONE && !g_str_equal(entry_where(document->problem->entries[entry]), "all");
}

static Target target_of_entry(const Document *document, int index)
{
    const Entry *entry = document->problem->entries[index];
    return (Target){mesh_part_of_entry(document, index), entry->kind, entry_ref(entry)};
}

Target target_at_facet(const Document *document, int facet)
{
    const int entry = placement_facet_entry(document_placement(document), facet);
    if (is_clickable(document, entry))
        return target_of_entry(document, entry);
    const int index = smallest_group(document->groups, GROUP_OF_FACETS, facet);
    if (index == NONE) {
        Target along = target_along_facet(document, facet);
        along.group = is_interface(document, facet) ? group_with_border(document, facet, along.part) : NULL;
        return along;
    }
    const MeshGroup *group = &document->groups->groups[index];
    Target named = target_like(document, facet, group->members, group->n_members);
    named.group = g_strdup(group->name);
    return named;
}

Target target_at_cell(const Document *document, int cell)
{
    const int entry = placement_region(document_placement(document), cell);
    if (is_clickable(document, entry))
        return target_of_entry(document, entry);
    const int index = smallest_group(document->groups, GROUP_OF_CELLS, cell);
    const MeshGroup *group = index == NONE ? NULL : &document->groups->groups[index];
    if (!group || group->n_members == document->mesh->n_cells)
        return (Target){0};
    return (Target){mesh_part_of_group(document->mesh, group), ENTRY_REGION, .group = g_strdup(group->name)};
}
