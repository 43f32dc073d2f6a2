#include "mesh/edit/edit.h"

#include "base/error.h"
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"
#include "mesh/refine_uniform.h"

#include <glib/gi18n.h>

static int count_points(const Edit *edit, int dim)
{
    switch (edit->kind) {
    case EDIT_ADD_CELL:
        return dim + 1;
    case EDIT_ADD_VERTEX:
    case EDIT_MOVE_VERTEX:
        return 1;
    case EDIT_REFINE:
        return edit->cells ? 0 : 2;
    default:
        return 0;
    }
}

/* Checks the points that the edit reads, and drops the coordinates that the mesh does not have. */
static bool prepare_points(Edit *edit, int dim, GError **error)
{
    for (int i = 0; i < count_points(edit, dim); i++) {
        edit->points[i] = vec3(edit->points[i].x, dim > 1 ? edit->points[i].y : 0, 0);
        if (!point_check_range(edit->points[i], dim, error))
            return false;
    }
    return true;
}

static bool check_chosen(int chosen, int count, const char *hint, GError **error)
{
    return (chosen >= 0 && chosen < count) || fail(error, ERROR_MESH, "%s", hint);
}

static bool check_subject(const Mesh *mesh, const Edit *edit, GError **error)
{
    if (mesh->dim == 3 && edit->kind != EDIT_REFINE_ALL)
        return fail(error, ERROR_MESH, _("A 3D mesh can only be refined as a whole."));
    if (mesh->n_cells == 0 && edit->kind != EDIT_ADD_CELL)
        return fail(error, ERROR_MESH, _("The mesh is empty. Draw a first cell."));
    switch (edit->kind) {
    case EDIT_MOVE_VERTEX:
    case EDIT_DELETE_VERTEX:
        return check_chosen(edit->vertex, mesh->n_vertices, _("Point at a vertex."), error);
    case EDIT_DELETE_CELL:
        return check_chosen(edit->cell, mesh->n_cells, _("Point at a cell."), error);
    case EDIT_FLIP_EDGE:
        return mesh->dim == 1 ? fail(error, ERROR_MESH, _("A 1D mesh has no edges to flip."))
                              : check_chosen(edit->facet, mesh->n_facets, _("Point at an edge."), error);
    default:
        for (guint i = 0; edit->cells && i < edit->cells->len; i++)
            if (!check_chosen(g_array_index(edit->cells, int, i), mesh->n_cells, _("Point at a cell."),
                              error))
                return false;
        return true;
    }
}

/* Edits of the whole mesh are only checked here: they need no patch. */
static bool fill_patch(Patch *patch, const Edit *edit, GError **error)
{
    switch (edit->kind) {
    case EDIT_ADD_CELL:
        return add_cell(patch, edit, error);
    case EDIT_ADD_VERTEX:
        return add_vertex(patch, edit, error);
    case EDIT_MOVE_VERTEX:
        return move_vertex(patch, edit, error);
    case EDIT_DELETE_VERTEX:
        return delete_vertex(patch, edit, error);
    case EDIT_DELETE_CELL:
        return patch_remove_cell(patch, edit->cell);
    case EDIT_FLIP_EDGE:
        return flip_edge(patch, edit, error);
    case EDIT_REFINE:
        return refine_locally(patch, edit, error);
    case EDIT_REFINE_ALL:
        return refine_all_check(patch->mesh, error);
    case EDIT_SMOOTH:
        return smooth_check(patch->mesh, edit->is_kept, error);
    }
    g_return_val_if_reached(false);
}

static bool plan(Patch *patch, Edit edit, GError **error)
{
    const Mesh *mesh = patch->mesh;
    if (!check_subject(mesh, &edit, error) || !prepare_points(&edit, mesh->dim, error))
        return false;
    patch->target = edit.points[0];
    return fill_patch(patch, &edit, error) &&
           mesh_check_size((double)mesh->n_cells + patch->added->len - patch->removed->len, error);
}

void edit_preview_clear(EditPreview *preview)
{
    g_clear_pointer(&preview->added, g_array_unref);
    g_clear_pointer(&preview->removed, g_array_unref);
}

/* An array that is there is used again: fresh pages would cost more than a wide brush's geometry. */
static Simplex *resize(GArray **simplices, guint count)
{
    if (!*simplices)
        *simplices = g_array_new(FALSE, FALSE, sizeof(Simplex));
    return (Simplex *)g_array_set_size(*simplices, count)->data;
}

static void fill_preview(EditPreview *preview, const Patch *patch)
{
    Simplex *added = resize(&preview->added, patch->added->len);
    for (guint i = 0; i < patch->added->len; i++)
        added[i] = patch_simplex(patch, patch_cell(patch, i)->vertices);
    Simplex *removed = resize(&preview->removed, patch->removed->len);
    for (guint i = 0; i < patch->removed->len; i++)
        removed[i] = mesh_cell_simplex(patch->mesh, patch_removed(patch, i));
    preview->point = patch->target;
}

bool edit_check(const CellIndex *index, const Edit *edit, EditPreview *preview, GError **error)
{
    g_auto(Patch) patch = patch_new(index);
    const bool is_allowed = plan(&patch, *edit, error);
    if (preview)
        fill_preview(preview, &patch);
    return is_allowed;
}

MeshChange *edit_apply(const CellIndex *index, const Edit *edit, GError **error)
{
    g_auto(Patch) patch = patch_new(index);
    if (!plan(&patch, *edit, error))
        return NULL;
    if (edit->kind == EDIT_REFINE_ALL)
        return refine_uniform(patch.mesh, error);
    return edit->kind == EDIT_SMOOTH ? smooth(patch.mesh, edit->is_kept, error) : patch_apply(&patch, error);
}
