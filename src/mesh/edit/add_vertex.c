/* The new vertex is first joined to the sides around it: a fan of triangles (a, b, vertex). Then Lawson's
 * flips replace each side ab that is not Delaunay by the two beyond it. */
#include "base/error.h"
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

/* The triangle beyond the first side of a fan's triangle, if they should be flipped; or its cell is NONE. */
static TriangleSide side_to_flip(const Patch *patch, const PatchCell *cell, const bool *is_kept)
{
    const Mesh *mesh = patch->mesh;
    const int facet = mesh_find_facet(mesh, cell->vertices);
    const TriangleSide none = {NONE};
    if (is_kept && is_kept[facet])
        return none;
    /* On an extension the parent itself lies beyond. */
    const int *cells = mesh->facets[facet].cells;
    const int beyond = patch->is_removed[cells[0]] ? cells[1] : cells[0];
    if (beyond == NONE || patch->is_removed[beyond])
        return none;

    const TriangleSide side = side_on(mesh, beyond, facet);
    const Simplex near = patch_simplex(patch, cell->vertices);
    const Vec3 a = near.corners[0], b = near.corners[1], apex = near.corners[2],
               far = mesh->points[side.opposite];
    const bool is_better = orientation(a, b, apex) > 0 && in_circle(a, b, apex, far) > 0 &&
                           simplex_is_sound(&(Simplex){3, {a, far, apex}}) &&
                           simplex_is_sound(&(Simplex){3, {far, b, apex}});
    return is_better ? side : none;
}

static void restore_delaunay(Patch *patch, const bool *is_kept)
{
    for (guint i = 0; i < patch->added->len;) {
        const PatchCell cell = *patch_cell(patch, i);
        const TriangleSide side = side_to_flip(patch, &cell, is_kept);
        if (side.cell == NONE) {
            i++;
            continue;
        }
        const int *v = cell.vertices;
        patch_remove_cell(patch, side.cell);
        g_array_index(patch->added, PatchCell, i) = (PatchCell){{v[0], side.opposite, v[2]}, side.cell};
        patch_add_cell(patch, (PatchCell){{side.opposite, v[1], v[2]}, side.cell});
    }
}

/* `split` is the facet that the vertex lies on, or NONE. */
static void fan_out(Patch *patch, int cell, int vertex, int split)
{
    patch_remove_cell(patch, cell);
    for (int k = 0; k < 3; k++) {
        const TriangleSide side = side_opposite(patch->mesh, cell, k);
        if (side.facet != split)
            patch_add_cell(patch, (PatchCell){{side.from, side.to, vertex}, cell});
    }
}

static bool refuse_twin(GError **error)
{
    return fail(error, ERROR_MESH, _("There is a vertex here already."));
}

static bool split_edge(Patch *patch, int facet, GError **error)
{
    const Facet *edge = &patch->mesh->facets[facet];
    const Simplex ends = mesh_facet_simplex(patch->mesh, facet);
    /* A grid point that is on the edge to round-off keeps its digits. */
    const Vec3 foot = segment_nearest(ends.corners[0], ends.corners[1], patch->target);
    if (vec3_distance(foot, patch->target) > round_off_near(ends.corners, 2))
        patch->target = foot;
    for (int k = 0; k < 2; k++)
        if (vec3_distance(foot, ends.corners[k]) <= simplex_tolerance(&ends))
            return refuse_twin(error);

    const int vertex =
        patch_add_vertex(patch, patch->target, (VertexOrigin){edge->vertices[0], edge->vertices[1]});
    for (int k = 0; k < 2 && edge->cells[k] != NONE; k++)
        fan_out(patch, edge->cells[k], vertex, facet);
    return true;
}

static bool join_to_triangles(Patch *patch, double radius, GError **error)
{
    const Vec3 point = patch->target;
    const int facet = cell_index_nearest_facet(patch->index, point, INFINITY);
    const Simplex edge = mesh_facet_simplex(patch->mesh, facet);
    if (segment_distance(edge.corners[0], edge.corners[1], point) <= fmax(radius, simplex_tolerance(&edge)))
        return split_edge(patch, facet, error);

    const int vertex = patch_add_vertex(patch, point, (VertexOrigin){NONE, NONE});
    const int cell = cell_index_find(patch->index, point);
    if (cell == NONE)
        return extend_to(patch, vertex, error);
    fan_out(patch, cell, vertex, NONE);
    return true;
}

static bool add_node(Patch *patch, GError **error)
{
    const Mesh *mesh = patch->mesh;
    const Facet *nearest = &mesh->facets[cell_index_nearest_facet(patch->index, patch->target, INFINITY)];
    const int end = nearest->vertices[0];
    const Simplex neighbour = mesh_cell_simplex(mesh, nearest->cells[0]);
    const double offset = patch->target.x - mesh->points[end].x;
    if (fabs(offset) <= simplex_tolerance(&neighbour))
        return refuse_twin(error);

    const int node = patch_add_vertex(patch, patch->target, (VertexOrigin){NONE, NONE});
    const int cell = cell_index_find(patch->index, patch->target);
    if (cell == NONE) {
        patch_add_cell(patch,
                       (PatchCell){{offset > 0 ? end : node, offset > 0 ? node : end}, nearest->cells[0]});
        return true;
    }
    patch_remove_cell(patch, cell);
    patch_add_cell(patch, (PatchCell){{mesh_cell(mesh, cell)[0], node}, cell});
    patch_add_cell(patch, (PatchCell){{node, mesh_cell(mesh, cell)[1]}, cell});
    return true;
}

bool add_vertex(Patch *patch, const Edit *edit, GError **error)
{
    if (patch->mesh->dim == 1)
        return add_node(patch, error) && patch_check_shapes(patch, error);
    if (!join_to_triangles(patch, edit->radius, error))
        return false;
    restore_delaunay(patch, edit->is_kept);
    return patch_check_shapes(patch, error);
}
