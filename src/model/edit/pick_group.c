#include "model/edit/pick_group.h"

#include "fem/selection.h"

void document_pick_group(Document *document, const MeshGroup *cells, bool is_dg)
{
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    for (int m = 0; m < cells->n_members; m++)
        painting_set_cell(painting, cells->members[m], is_dg);
    document_set_painting(document, painting);
}

bool document_group_is_picked(const Document *document, const MeshGroup *cells)
{
    for (int m = 0; m < cells->n_members; m++)
        if (!document->painting->is_dg[cells->members[m]])
            return false;
    return true;
}

bool document_pick_named_group(Document *document, const char *name, GError **error)
{
    g_autoptr(GPtrArray) found = selection_find_groups(ENTRY_REGION, name, document->mesh, document->groups);
    for (guint i = 0; i < found->len; i++)
        document_pick_group(document, found->pdata[i], true);
    return found->len > 0 || selection_fail_unknown(ENTRY_REGION, document->mesh, document->groups, error);
}
