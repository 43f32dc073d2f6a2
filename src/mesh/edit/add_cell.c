#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

/* The cell across one of its facets, else one at a corner, else NONE. */
static int neighbour_of(const Patch *patch, const int *vertices)
{
    const Mesh *mesh = patch->mesh;
    for (int k = 0; k <= mesh->dim; k++) {
        const int facet =
            mesh_find_facet(mesh, (const int[]){vertices[k], vertices[(k + 1) % (mesh->dim + 1)]});
        if (facet != NONE)
            return mesh->facets[facet].cells[0];
    }
    for (int k = 0; k <= mesh->dim; k++)
        if (vertices[k] < mesh->n_vertices)
            return cell_index_find(patch->index, mesh->points[vertices[k]]);
    return NONE;
}

bool add_cell(Patch *patch, const Edit *edit, GError **error)
{
    const int d = patch->mesh->dim;
    const Simplex drawn = {d + 1, {edit->points[0], edit->points[1], edit->points[2]}};
    const bool is_inverted = simplex_thickness(&drawn) < 0;
    PatchCell cell = {0};
    for (int k = 0; k <= d; k++) {
        const Vec3 point = drawn.corners[is_inverted ? d - k : k];
        const int vertex = cell_index_nearest_vertex(patch->index, point, simplex_tolerance(&drawn));
        cell.vertices[k] =
            vertex != NONE ? vertex : patch_add_vertex(patch, point, (VertexOrigin){NONE, NONE});
    }
    cell.parent = neighbour_of(patch, cell.vertices);
    patch_add_cell(patch, cell);
    return patch_check_shapes(patch, error) && room_among_old(patch, &cell, error);
}
