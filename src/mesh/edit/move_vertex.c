#include "mesh/edit/operations.h"

#include <string.h>

static bool has_boundary_facet_at(const Mesh *mesh, int cell, int vertex)
{
    for (int k = 0; k <= mesh->dim; k++)
        if (mesh_cell(mesh, cell)[k] != vertex &&
            mesh_facet_is_boundary(mesh, mesh_cell_facets(mesh, cell)[k]))
            return true;
    return false;
}

/* The cells around an inner vertex cover the same region as long as none turns over. Those around a boundary
 * vertex may run into others; or into each other, which takes one that ends a fan. */
bool move_vertex(Patch *patch, const Edit *edit, GError **error)
{
    const Mesh *mesh = patch->mesh;
    patch->moved = edit->vertex;
    patch_remove_star(patch, edit->vertex);
    bool is_on_boundary = false;
    for (guint i = 0; i < patch->removed->len; i++) {
        PatchCell cell = {.parent = patch_removed(patch, i)};
        memcpy(cell.vertices, mesh_cell(mesh, cell.parent), (mesh->dim + 1) * sizeof(int));
        patch_add_cell(patch, cell);
        is_on_boundary = is_on_boundary || has_boundary_facet_at(mesh, cell.parent, edit->vertex);
    }
    if (!patch_check_shapes(patch, error))
        return false;
    for (guint i = 0; is_on_boundary && i < patch->added->len; i++) {
        const PatchCell *cell = patch_cell(patch, i);
        if (!room_among_old(patch, cell, error) || (has_boundary_facet_at(mesh, cell->parent, edit->vertex) &&
                                                    !room_among_added(patch, cell, error)))
            return false;
    }
    return true;
}
