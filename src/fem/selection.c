#include "fem/selection.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>

bool selection_test(const Formula *where, Vec3 centroid, const Mesh *mesh, bool *is_inside, GError **error)
{
    const double value = formula_at_inexact(where, centroid, mesh_round_off(mesh));
    *is_inside = value != 0;
    return isfinite(value) || fail(error, ERROR_FORMULA, _("The formula has no finite value at %s."),
                                   number_point(centroid, mesh->dim).text);
}

static bool is_candidate(EntryKind kind, const Mesh *mesh, int member)
{
    return kind == ENTRY_REGION || mesh_facet_is_boundary(mesh, member) == entry_kind_is_boundary(kind);
}

static bool add_by_formula(const Entry *entry, const Mesh *mesh, GArray *members, GError **error)
{
    const bool is_region = entry->kind == ENTRY_REGION;
    for (int i = 0; i < (is_region ? mesh->n_cells : mesh->n_facets); i++) {
        bool is_inside = false;
        if (is_candidate(entry->kind, mesh, i) &&
            !selection_test(entry->given[PROBLEM_WHERE],
                            is_region ? mesh_cell_centroid(mesh, i) : mesh_facet_centroid(mesh, i), mesh,
                            &is_inside, error))
            return false;
        if (is_inside)
            g_array_append_val(members, i);
    }
    return true;
}

static void add_group(EntryKind kind, const MeshGroup *group, const Mesh *mesh, GArray *members)
{
    if (kind == ENTRY_CONTACT && group->kind == GROUP_OF_CELLS)
        mesh_group_add_border(group, mesh, members);
    else if ((kind == ENTRY_REGION) == (group->kind == GROUP_OF_CELLS))
        for (int m = 0; m < group->n_members; m++)
            if (is_candidate(kind, mesh, group->members[m]))
                g_array_append_val(members, group->members[m]);
}

bool selection_can_use(EntryKind kind, const MeshGroup *group, const Mesh *mesh)
{
    if (group->kind == GROUP_OF_CELLS)
        return kind == ENTRY_REGION || (kind == ENTRY_CONTACT && group->n_members < mesh->n_cells);
    for (int m = 0; kind != ENTRY_REGION && m < group->n_members; m++)
        if (is_candidate(kind, mesh, group->members[m]))
            return true;
    return false;
}

/* An accent may be one character or two, depending on the system that it was typed on. */
static bool is_called(const MeshGroup *group, const char *normalised_name, bool by_number)
{
    g_autofree char *own =
        by_number ? g_strdup_printf("%d", group->tag) : g_utf8_normalize(group->name, -1, G_NORMALIZE_NFC);
    return g_strcmp0(own, normalised_name) == 0;
}

/* Files number cells and facets apart, so a contact looks at groups of cells only if it finds no other. */
GPtrArray *selection_find_groups(EntryKind kind, const char *name, const Mesh *mesh, const MeshGroups *groups)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *normalised = g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
    GPtrArray *found = g_ptr_array_new();
    for (int pass = 0; pass < 4 && found->len == 0; pass++)
        for (int i = 0; i < groups->count; i++) {
            MeshGroup *group = &groups->groups[i];
            if (group->kind == (pass % 2 == 0 ? GROUP_OF_FACETS : GROUP_OF_CELLS) &&
                is_called(group, normalised, pass >= 2) && selection_can_use(kind, group, mesh))
                g_ptr_array_add(found, group);
        }
    return found;
}

bool selection_fail_unknown(EntryKind kind, const Mesh *mesh, const MeshGroups *groups, GError **error)
{
    const gsize longest_list = 400;
    g_autoptr(GString) list = g_string_new("");
    for (int i = 0; i < groups->count; i++) {
        const MeshGroup *group = &groups->groups[i];
        if (!selection_can_use(kind, group, mesh))
            continue;
        if (list->len > longest_list) {
            g_string_append(list, ", …");
            break;
        }
        g_string_append_printf(list, "%s“%s”", list->len > 0 ? ", " : "", group->name);
    }
    if (list->len > 0)
        return fail(error, ERROR_MESH, _("No such group can be used here. Choose one of %s."), list->str);
    return fail(error, ERROR_MESH, "%s",
                kind == ENTRY_REGION ? _("The mesh has no groups of cells. Use a formula instead.")
                : kind == ENTRY_CONTACT
                    ? _("The mesh has no groups inside it. Use a formula instead.")
                    : _("The mesh has no groups on its boundary. Use a formula instead."));
}

GArray *selection_members(const Entry *entry, const Mesh *mesh, const MeshGroups *groups, GError **error)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
    if (entry->selection == SELECT_BY_FORMULA)
        return add_by_formula(entry, mesh, members, error) ? g_steal_pointer(&members) : NULL;
    g_autoptr(GPtrArray) found = selection_find_groups(entry->kind, entry_where(entry), mesh, groups);
    if (found->len == 0) {
        selection_fail_unknown(entry->kind, mesh, groups, error);
        return NULL;
    }
    for (guint i = 0; i < found->len; i++)
        add_group(entry->kind, found->pdata[i], mesh, members);
    return g_steal_pointer(&members);
}
