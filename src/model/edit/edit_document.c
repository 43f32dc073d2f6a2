#include "model/edit/edit_document.h"

#include "mesh/edit/round_boundary.h"

/* A facet of the group's border is met once on a walk over its cells; one inside it, twice. */
static void keep_border(const MeshGroup *group, const Mesh *mesh, bool *is_odd, bool *is_kept)
{
    for (int i = 0; i < group->n_members; i++)
        for (int k = 0; k <= mesh->dim; k++)
            is_odd[mesh_cell_facets(mesh, group->members[i])[k]] ^= true;
    for (int i = 0; i < group->n_members; i++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int facet = mesh_cell_facets(mesh, group->members[i])[k];
            if (is_odd[facet] && !mesh_facet_is_boundary(mesh, facet))
                is_kept[facet] = true;
            is_odd[facet] = false;
        }
}

bool *document_kept_facets(const Document *document)
{
    const Mesh *mesh = document->mesh;
    const Painting *painting = document->painting;
    bool *is_kept = g_new0(bool, mesh->n_facets + 1);
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int *cells = mesh->facets[facet].cells;
        is_kept[facet] = painting->facet_rule[facet] != FACET_FOLLOWS_CELLS ||
                         (cells[1] != NONE && painting->is_dg[cells[0]] != painting->is_dg[cells[1]]);
    }
    g_autofree bool *is_odd = g_new0(bool, mesh->n_facets + 1);
    for (int g = 0; g < document->groups->count; g++) {
        const MeshGroup *group = &document->groups->groups[g];
        if (group->kind == GROUP_OF_CELLS)
            keep_border(group, mesh, is_odd, is_kept);
        for (int i = 0; group->kind == GROUP_OF_FACETS && i < group->n_members; i++)
            is_kept[group->members[i]] = true;
    }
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

bool document_check_edit(const Document *document, const CellIndex *index, const Edit *edit,
                         EditPreview *preview, GError **error)
{
    g_return_val_if_fail(cell_index_mesh(index) == document->mesh, false);
    Edit complete = *edit;
    g_autofree G_GNUC_UNUSED bool *is_kept = supply_kept_facets(document, &complete);
    return edit_check(index, &complete, preview, error);
}

static bool was_boundary(const Mesh *old, const MeshChange *change, int facet)
{
    return change->facet_parent[facet] != NONE && mesh_facet_is_boundary(old, change->facet_parent[facet]);
}

static bool is_lost_boundary_neumann(const Document *old, const MeshChange *change)
{
    g_autofree bool *lives_on = g_new0(bool, old->mesh->n_facets + 1);
    for (int facet = 0; facet < change->mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(change->mesh, facet) && was_boundary(old->mesh, change, facet))
            lives_on[change->facet_parent[facet]] = true;
    int n_lost = 0, n_neumann = 0;
    for (int facet = 0; facet < old->mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(old->mesh, facet) && !lives_on[facet]) {
            n_lost++;
            n_neumann += old->painting->is_neumann[facet];
        }
    return n_lost > 0 && n_neumann == n_lost;
}

Document *document_edited(const Document *document, const CellIndex *index, const Edit *edit, GError **error)
{
    g_return_val_if_fail(cell_index_mesh(index) == document->mesh, NULL);
    Edit complete = *edit;
    g_autofree G_GNUC_UNUSED bool *is_kept = supply_kept_facets(document, &complete);
    g_autoptr(MeshChange) change = edit_apply(index, &complete, error);
    if (!change)
        return NULL;
    if (edit->kind == EDIT_REFINE || edit->kind == EDIT_REFINE_ALL)
        round_boundary(change, document->mesh, document->outline);
    Document *edited = document_after_change(document, change);
    if (is_lost_boundary_neumann(document, change))
        for (int facet = 0; facet < change->mesh->n_facets; facet++)
            if (mesh_facet_is_boundary(change->mesh, facet) && !was_boundary(document->mesh, change, facet))
                edited->painting->is_neumann[facet] = true;
    return edited;
}

/* The old cell at the point, or else the nearest. */
static int cell_near(const CellIndex *index, Vec3 point)
{
    const int cell = cell_index_find(index, point);
    return cell != NONE
               ? cell
               : cell_index_mesh(index)->facets[cell_index_nearest_facet(index, point, INFINITY)].cells[0];
}

/* A new hole in the middle of the old mesh lies on no old boundary, and is Dirichlet. */
static bool is_neumann_near(const Document *old, const CellIndex *index, const Mesh *mesh, int facet)
{
    const Vec3 centre = mesh_facet_centroid(mesh, facet);
    const double reach = cell_index_find(index, centre) == NONE ? INFINITY : fmax(mesh->h, old->mesh->h) / 4;
    const int nearest = cell_index_nearest_boundary_facet(index, centre, reach);
    return nearest != NONE && old->painting->is_neumann[nearest];
}

static void paint_by_position(Painting *painting, const Mesh *mesh, const Document *old)
{
    if (old->mesh->n_cells == 0)
        return;
    const int n_dg = painting_count_dg(old->painting, old->mesh);
    const bool is_uniform = n_dg == 0 || n_dg == old->mesh->n_cells;
    const bool has_positions = old->mesh->dim == mesh->dim && mesh->dim < 3;
    g_autoptr(CellIndex) index = cell_index_new(old->mesh);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        painting->is_dg[cell] = is_uniform || !has_positions
                                    ? n_dg > 0
                                    : old->painting->is_dg[cell_near(index, mesh_cell_centroid(mesh, cell))];
    for (int facet = 0; has_positions && facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet))
            painting->is_neumann[facet] = is_neumann_near(old, index, mesh, facet);
}

Document *document_remeshed(const Document *document, const Outline *outline, const Mesh *mesh)
{
    Document *remeshed = document_new(mesh);
    document_set_outline(remeshed, outline);
    document_set_problem(remeshed, document->problem);
    remeshed->method = document->method;
    if (outline && !document->outline)
        remeshed->penalty = penalty_fitted(mesh->dim);
    else if (mesh->dim == document->mesh->dim)
        remeshed->penalty = document->penalty;
    paint_by_position(remeshed->painting, mesh, document);

    /* A formula that has no value somewhere on the new mesh leaves the marks by position. */
    const Painting *old = document->painting;
    if (old->dg_formula)
        document_paint_dg(remeshed, old->dg_formula, NULL);
    if (old->neumann_formula)
        document_mark_neumann(remeshed, old->neumann_formula, NULL);
    return remeshed;
}
