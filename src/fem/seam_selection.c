#include "fem/seam_selection.h"

#include "base/error.h"

#include <glib/gi18n.h>

static bool drop_seam_facets(const Entry *entry, const Seams *seams, GArray *members, GError **error)
{
    int *facets = (int *)members->data;
    const guint n_selected = members->len;
    guint count = 0;
    for (guint i = 0; i < n_selected; i++)
        if (!seams_facet(seams, facets[i]))
            facets[count++] = facets[i];
    g_array_set_size(members, count);
    return count > 0 || n_selected == 0 || entry->is_neumann_mark ||
           fail(error, ERROR_MESH,
                _("It selects only facets of a seam, and a stitched seam is no boundary. Make it a contact, "
                  "or leave the mesh unstitched."));
}

static bool mark_by_formula(const Entry *entry, const Mesh *mesh, const Seams *seams, bool *is_marked,
                            GError **error)
{
    for (int i = 0; i < seams->count; i++)
        if (!selection_test(entry->given[PROBLEM_WHERE], mesh_facet_centroid(mesh, seams->facets[i].facet),
                            mesh, &is_marked[i], error))
            return false;
    return true;
}

/* A seam's own groups are those of a boundary. A group of cells stands for its border. */
static bool mark_by_group(const Entry *entry, const Mesh *mesh, const MeshGroups *groups, const Seams *seams,
                          bool *is_marked)
{
    g_autoptr(GPtrArray) found = selection_find_groups(ENTRY_CONTACT, entry_where(entry), mesh, groups);
    if (found->len == 0)
        g_ptr_array_extend_and_steal(
            found, selection_find_groups(ENTRY_DIRICHLET, entry_where(entry), mesh, groups));
    for (guint g = 0; g < found->len; g++)
        for (int i = 0; i < seams->count; i++) {
            const MeshGroup *group = found->pdata[g];
            const int facet = seams->facets[i].facet;
            is_marked[i] |= group->kind == GROUP_OF_FACETS
                                ? mesh_group_has(group, facet)
                                : mesh_group_has(group, mesh->facets[facet].cells[0]) !=
                                      mesh_group_has(group, seams_cell_beyond(seams, mesh, facet));
        }
    return found->len > 0;
}

static GArray *contact_members(const Entry *entry, const Mesh *mesh, const MeshGroups *groups,
                               const Seams *seams, GError **error)
{
    g_autofree bool *is_marked = g_new0(bool, seams->count);
    const bool by_formula = entry->selection == SELECT_BY_FORMULA;
    if (by_formula && !mark_by_formula(entry, mesh, seams, is_marked, error))
        return NULL;
    const bool is_known_group = !by_formula && mark_by_group(entry, mesh, groups, seams, is_marked);
    GArray *members = selection_members(entry, mesh, groups, is_known_group ? NULL : error);
    if (!members && is_known_group)
        members = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; members && i < seams->count; i++)
        if (is_marked[i] || is_marked[seams->index[seam_facet_across(&seams->facets[i])]])
            g_array_append_val(members, seams->facets[i].facet);
    return members;
}

GArray *seam_selection_members(const Entry *entry, const Mesh *mesh, const MeshGroups *groups,
                               const Seams *seams, GError **error)
{
    if (!seams || entry->kind == ENTRY_REGION)
        return selection_members(entry, mesh, groups, error);
    if (entry->kind == ENTRY_CONTACT)
        return contact_members(entry, mesh, groups, seams, error);
    g_autoptr(GArray) members = selection_members(entry, mesh, groups, error);
    return members && drop_seam_facets(entry, seams, members, error) ? g_steal_pointer(&members) : NULL;
}
