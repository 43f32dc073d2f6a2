#include "model/edit/edit_document.h"

#include "base/error.h"
#include "mesh/edit/round_boundary.h"
#include "model/edit/carry_groups.h"
#include "model/edit/shape_groups.h"
#include "model/entries.h"

#include <glib/gi18n.h>

static bool parts_cells(const Painting *painting, const int *cells)
{
    return painting->is_dg[cells[0]] != painting->is_dg[cells[1]] ||
           placement_material(painting->placement, cells[0]) !=
               placement_material(painting->placement, cells[1]);
}

bool *document_kept_facets(const Document *document)
{
    const Mesh *mesh = document->mesh;
    const Painting *painting = document->painting;
    bool *is_kept = g_new0(bool, mesh->n_facets + 1);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        is_kept[facet] =
            painting->facet_rule[facet] != FACET_FOLLOWS_CELLS ||
            placement_is_contact(painting->placement, facet) ||
            (!mesh_facet_is_boundary(mesh, facet) && parts_cells(painting, mesh->facets[facet].cells));
    g_autoptr(GArray) grouped = g_array_new(FALSE, FALSE, sizeof(int));
    for (int g = 0; g < document->groups->count; g++) {
        const MeshGroup *group = &document->groups->groups[g];
        if (group->kind == GROUP_OF_CELLS)
            mesh_group_add_border(group, mesh, grouped);
        else
            g_array_append_vals(grouped, group->members, group->n_members);
    }
    for (guint i = 0; i < grouped->len; i++)
        is_kept[g_array_index(grouped, int, i)] = true;
    return is_kept;
}

/* Returns what must be freed once the edit is done with. */
static bool *supply_kept_facets(const Document *document, Edit *edit)
{
    const bool is_needed =
        edit->kind == EDIT_ADD_VERTEX || edit->kind == EDIT_DELETE_VERTEX || edit->kind == EDIT_SMOOTH;
    if (edit->is_kept || !is_needed)
        return NULL;
    bool *is_kept = document_kept_facets(document);
    edit->is_kept = is_kept;
    return is_kept;
}

/* The common ways to open a seam, which can be told while the pointer moves. */
static bool spares_seams(const Document *document, const Edit *edit, GError **error)
{
    for (int i = 0; document->seams && i < document->seams->count; i++) {
        const SeamFacet *own = &document->seams->facets[i];
        if (edit->kind == EDIT_MOVE_VERTEX &&
            (edit->vertex == own->edge.start || edit->vertex == own->edge.end))
            return fail(error, ERROR_MESH, _("A vertex on a seam cannot be moved."));
        if (edit->kind == EDIT_DELETE_CELL && document->mesh->facets[own->facet].cells[0] == edit->cell)
            return refuse_open_seam(error);
    }
    return true;
}

bool document_check_edit(const Document *document, const CellIndex *index, const Edit *edit,
                         EditPreview *preview, GError **error)
{
    g_return_val_if_fail(cell_index_mesh(index) == document->mesh, false);
    Edit complete = *edit;
    g_autofree G_GNUC_UNUSED bool *is_kept = supply_kept_facets(document, &complete);
    const bool spares = spares_seams(document, edit, error);
    return edit_check(index, &complete, preview, spares ? error : NULL) && spares;
}

Document *document_edited(const Document *document, const CellIndex *index, const Edit *edit, GError **error)
{
    g_return_val_if_fail(cell_index_mesh(index) == document->mesh, NULL);
    Edit complete = *edit;
    g_autofree G_GNUC_UNUSED bool *is_kept = supply_kept_facets(document, &complete);
    g_autoptr(MeshChange) change =
        spares_seams(document, edit, error) ? edit_apply(index, &complete, error) : NULL;
    if (!change)
        return NULL;
    if (edit->kind == EDIT_REFINE || edit->kind == EDIT_REFINE_ALL)
        round_boundary(change, document->mesh, document->outline);
    g_autoptr(MeshGroups) groups = groups_after_edit(document->groups, document->mesh, change);
    g_autoptr(Document) edited = document_after_change_with(document, change, groups);
    document_drop_lost_entries(edited, document, LOST_CONTACT_GOES);
    return document_check_seams(edited, document, error) ? g_steal_pointer(&edited) : NULL;
}

static void carry_by_position(Document *remeshed, const Document *old)
{
    const Mesh *mesh = remeshed->mesh;
    if (old->mesh->n_cells == 0)
        return;
    const int n_dg = painting_count_dg(old->painting, old->mesh);
    const bool is_uniform = n_dg == 0 || n_dg == old->mesh->n_cells;
    const bool has_positions = old->mesh->dim == mesh->dim && mesh->dim < 3;
    g_autoptr(CellIndex) index = cell_index_new(old->mesh);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        remeshed->painting->is_dg[cell] =
            is_uniform || !has_positions
                ? n_dg > 0
                : old->painting->is_dg[cell_near(index, mesh_cell_centroid(mesh, cell))];
    g_autoptr(MeshGroups) groups =
        has_positions ? groups_by_position(old, index, remeshed->outline, mesh) : mesh_groups_new();
    document_set_groups(remeshed, groups);
}

Document *document_remeshed(const Document *document, const Outline *outline, const Mesh *mesh,
                            const MeshGroups *shape_cells)
{
    Document *remeshed = document_new(mesh);
    document_set_outline(remeshed, outline);
    remeshed->method = document->method;
    if (outline && !document->outline)
        remeshed->penalty = penalty_fitted(mesh->dim);
    else if (mesh->dim == document->mesh->dim)
        remeshed->penalty = document->penalty;
    carry_by_position(remeshed, document);
    if (shape_cells)
        document_set_shape_groups(remeshed, shape_cells);
    document_set_problem(remeshed, document->problem);
    const bool has_lost_a_shape =
        outline && document->outline && outline->n_shapes < document->outline->n_shapes;
    document_drop_lost_entries(
        remeshed, document, has_lost_a_shape || mesh->n_cells == 0 ? LOST_CONTACT_GOES : LOST_CONTACT_STAYS);

    /* A formula that has no value somewhere on the new mesh leaves the paint by position. */
    if (document->painting->dg_formula)
        document_paint_dg(remeshed, document->painting->dg_formula, NULL);
    return remeshed;
}
