#include "model/edit/pick_group.h"

#include "base/error.h"

#include <glib/gi18n.h>

static bool counts(const MeshGroup *group, const Mesh *mesh, int member)
{
    return group->kind == GROUP_OF_CELLS || mesh_facet_is_boundary(mesh, member);
}

void document_pick_group(Document *document, const MeshGroup *group, bool on)
{
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    for (int m = 0; m < group->n_members; m++)
        if (group->kind == GROUP_OF_CELLS)
            painting_set_cell(painting, group->members[m], on);
        else if (counts(group, document->mesh, group->members[m]))
            painting_set_neumann(painting, group->members[m], on);
    document_set_painting(document, painting);
}

bool group_can_be_picked(const MeshGroup *group, const Mesh *mesh)
{
    for (int m = 0; m < group->n_members; m++)
        if (counts(group, mesh, group->members[m]))
            return true;
    return false;
}

bool document_group_is_picked(const Document *document, const MeshGroup *group)
{
    const bool *is_on =
        group->kind == GROUP_OF_CELLS ? document->painting->is_dg : document->painting->is_neumann;
    for (int m = 0; m < group->n_members; m++)
        if (counts(group, document->mesh, group->members[m]) && !is_on[group->members[m]])
            return false;
    return group_can_be_picked(group, document->mesh);
}

static bool is_offered(const Document *document, const MeshGroup *group, GroupKind kind)
{
    return group->kind == kind && group_can_be_picked(group, document->mesh);
}

static bool fail_unknown(const Document *document, GroupKind kind, GError **error)
{
    const gsize longest_list = 400;
    g_autoptr(GString) list = g_string_new("");
    for (int i = 0; i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        if (!is_offered(document, group, kind))
            continue;
        if (list->len > longest_list) {
            g_string_append(list, ", …");
            break;
        }
        g_string_append_printf(list, "%s“%s”", list->len > 0 ? ", " : "", group->name);
    }
    if (list->len == 0)
        return fail(error, ERROR_MESH, "%s",
                    kind == GROUP_OF_CELLS
                        ? _("The mesh has no groups of cells. Use a formula instead.")
                        : _("The mesh has no groups on its boundary. Use a formula instead."));
    return fail(error, ERROR_MESH, _("No such group can be used here. Choose one of %s."), list->str);
}

/* An accent may be one character or two, depending on the system that it was typed on. */
static bool is_called(const MeshGroup *group, const char *name, bool by_number)
{
    g_autofree char *own =
        by_number ? g_strdup_printf("%d", group->tag) : g_utf8_normalize(group->name, -1, G_NORMALIZE_NFC);
    g_autofree char *given = g_utf8_normalize(name, -1, G_NORMALIZE_NFC);
    return g_strcmp0(own, given) == 0;
}

bool document_pick_named_group(Document *document, GroupKind kind, const char *name, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    bool is_found = false;
    for (int by_number = 0; by_number <= 1 && !is_found; by_number++)
        for (int i = 0; i < document->groups->count; i++) {
            const MeshGroup *group = &document->groups->groups[i];
            if (is_offered(document, group, kind) && is_called(group, valid, by_number)) {
                document_pick_group(document, group, true);
                is_found = true;
            }
        }
    return is_found || fail_unknown(document, kind, error);
}
