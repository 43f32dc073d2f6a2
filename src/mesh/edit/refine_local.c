/* Red–green–blue refinement. All edges of the chosen triangles are halved, and so is the longest edge of any
 * triangle that has a halved edge. Cutting that edge first keeps the angles from dwindling (Rivara). */
#include "base/error.h"
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

typedef struct {
    Patch *patch;
    int *midpoint; /* [n_facets] a new vertex, or 0 for an edge that stays whole */
} Refinement;

static int add_midpoint(Patch *patch, int a, int b)
{
    const Vec3 *points = patch->mesh->points;
    return patch_add_vertex(patch, vec3_scale(vec3_add(points[a], points[b]), 0.5), (VertexOrigin){a, b});
}

static int corner_opposite_longest(const Mesh *mesh, int cell)
{
    int best = 0;
    double longest = 0;
    for (int k = 0; k < 3; k++) {
        const TriangleSide side = side_opposite(mesh, cell, k);
        const Vec3 edge = vec3_sub(mesh->points[side.to], mesh->points[side.from]);
        if (vec3_dot(edge, edge) > longest) {
            longest = vec3_dot(edge, edge);
            best = k;
        }
    }
    return best;
}

/* The cells on either side join the removed ones, which serve as the list of work. */
static void halve(Refinement *refinement, int facet)
{
    if (refinement->midpoint[facet] != 0)
        return;
    const Facet *edge = &refinement->patch->mesh->facets[facet];
    refinement->midpoint[facet] = add_midpoint(refinement->patch, edge->vertices[0], edge->vertices[1]);
    for (int k = 0; k < 2 && edge->cells[k] != NONE; k++)
        patch_remove_cell(refinement->patch, edge->cells[k]);
}

/* Adds the triangle (a, b, apex), in two if ab has a midpoint. */
static void add_halves(Patch *patch, int a, int midpoint, int b, int apex, int parent)
{
    if (midpoint != 0)
        patch_add_cell(patch, (PatchCell){{a, midpoint, apex}, parent});
    patch_add_cell(patch, (PatchCell){{midpoint != 0 ? midpoint : a, b, apex}, parent});
}

static void split_triangle(const Refinement *refinement, int cell)
{
    Patch *patch = refinement->patch;
    const int first = corner_opposite_longest(patch->mesh, cell);
    int v[3], m[3]; /* the corners, and the midpoints opposite them */
    for (int k = 0; k < 3; k++) {
        v[k] = mesh_cell(patch->mesh, cell)[(first + k) % 3];
        m[k] = refinement->midpoint[mesh_cell_facets(patch->mesh, cell)[(first + k) % 3]];
    }
    if (m[1] != 0 && m[2] != 0) {
        for (int k = 0; k < 3; k++)
            patch_add_cell(patch, (PatchCell){{v[k], m[(k + 2) % 3], m[(k + 1) % 3]}, cell});
        patch_add_cell(patch, (PatchCell){{m[0], m[1], m[2]}, cell});
    } else {
        add_halves(patch, v[0], m[2], v[1], m[0], cell);
        add_halves(patch, v[2], m[1], v[0], m[0], cell);
    }
}

static void refine_triangles(Patch *patch)
{
    const Mesh *mesh = patch->mesh;
    g_autofree int *midpoint = g_new0(int, mesh->n_facets);
    Refinement refinement = {patch, midpoint};
    const guint n_chosen = patch->removed->len;
    for (guint i = 0; i < patch->removed->len; i++) {
        const int cell = patch_removed(patch, i), *facets = mesh_cell_facets(mesh, cell);
        if (i >= n_chosen)
            halve(&refinement, facets[corner_opposite_longest(mesh, cell)]);
        for (int k = 0; i < n_chosen && k < 3; k++)
            halve(&refinement, facets[k]);
    }
    for (guint i = 0; i < patch->removed->len; i++)
        split_triangle(&refinement, patch_removed(patch, i));
}

static void refine_intervals(Patch *patch)
{
    for (guint i = 0; i < patch->removed->len; i++) {
        const int cell = patch_removed(patch, i), *ends = mesh_cell(patch->mesh, cell);
        add_halves(patch, ends[0], add_midpoint(patch, ends[0], ends[1]), ends[1], NONE, cell);
    }
}

static bool refuse_too_fine(GError **error)
{
    return fail(error, ERROR_LIMIT, _("Some cells are too small or too flat to be refined further."));
}

bool refine_locally(Patch *patch, const Edit *edit, GError **error)
{
    g_autoptr(GArray) brushed =
        edit->cells ? NULL
                    : cell_index_near_segment(patch->index, edit->points[0], edit->points[1], edit->radius);
    const GArray *cells = edit->cells ? edit->cells : brushed;
    for (guint i = 0; i < cells->len; i++)
        patch_remove_cell(patch, g_array_index(cells, int, i));
    if (cells->len == 0)
        return fail(error, ERROR_MESH, _("There is no cell under the brush."));
    if (patch->mesh->dim == 1)
        refine_intervals(patch);
    else
        refine_triangles(patch);
    return patch_check_shapes(patch, NULL) || refuse_too_fine(error);
}

/* A cell that is flat already, as in the method's own examples, may have flat children. */
bool refine_all_check(const Mesh *mesh, GError **error)
{
    if (!mesh_check_size(ldexp(mesh->n_cells, mesh->dim), error))
        return false;
    const double surely_enough = 4 * round_off_near((const Vec3[]){mesh->low, mesh->high}, 2) * mesh->h;
    for (int cell = 0; mesh->dim < 3 && cell < mesh->n_cells; cell++) {
        const int *v = mesh_cell(mesh, cell);
        const Vec3 *p = mesh->points;
        if (mesh->dim == 2 && twice_area(p[v[0]], p[v[1]], p[v[2]]) > surely_enough)
            continue;
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        if (simplex_thickness(&simplex) <= 2 * round_off_near(simplex.corners, simplex.n_corners) &&
            !mesh_cell_is_degenerate(mesh, cell))
            return refuse_too_fine(error);
    }
    return true;
}
