/* Whether there is room for a cell. */
#include "base/error.h"
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

/* In rising order of gravity. */
typedef enum { CLASH_NONE, CLASH_VERTICES, CLASH_HANGING, CLASH_OVERLAP } Clash;

static bool stays(const Patch *patch, int vertex)
{
    return vertex < patch->mesh->n_vertices && vertex != patch->moved;
}

static bool is_at(Vec3 point, Vec3 corner, const Simplex *cell)
{
    return vec3_distance(point, corner) <= simplex_tolerance(cell);
}

/* The two banks of a slit touch, and that is not the edit's fault. */
static bool touched_before(const Patch *patch, int vertex, const int *ends, const Simplex *edge)
{
    if (!stays(patch, vertex))
        return false;
    for (int k = 0; k < 2; k++)
        if (stays(patch, ends[k]) && points_equal(patch->mesh->points[vertex], edge->corners[k]))
            return true;
    return stays(patch, ends[0]) && stays(patch, ends[1]) && mesh_find_facet(patch->mesh, ends) != NONE;
}

static Clash vertex_against_triangle(const Patch *patch, int vertex, const int *corners,
                                     const Simplex *triangle)
{
    if (vertex == corners[0] || vertex == corners[1] || vertex == corners[2])
        return CLASH_NONE;
    const Vec3 point = patch_point(patch, vertex);
    bool is_on_edge = false;
    for (int k = 0; k < 3; k++) {
        const Simplex edge = {2, {triangle->corners[k], triangle->corners[(k + 1) % 3]}};
        if (!segment_touches(edge.corners[0], edge.corners[1], point))
            continue;
        is_on_edge = true;
        if (!touched_before(patch, vertex, (const int[]){corners[k], corners[(k + 1) % 3]}, &edge))
            return is_at(point, edge.corners[0], &edge) || is_at(point, edge.corners[1], &edge)
                       ? CLASH_VERTICES
                       : CLASH_HANGING;
    }
    return !is_on_edge && triangle_contains(triangle, point) ? CLASH_OVERLAP : CLASH_NONE;
}

/* Touching comes first, since round-off may turn it into a crossing. */
static Clash triangles_clash(const Patch *patch, const int *first, const int *second)
{
    const Simplex a = patch_simplex(patch, first), b = patch_simplex(patch, second);
    Clash worst = triangle_contains(&b, simplex_centroid(&a)) ? CLASH_OVERLAP : CLASH_NONE;
    for (int k = 0; k < 3; k++) {
        const Clash one_way = vertex_against_triangle(patch, first[k], second, &b);
        const Clash other_way = vertex_against_triangle(patch, second[k], first, &a);
        worst = MAX(worst, MAX(one_way, other_way));
    }
    for (int i = 0; i < 3 && worst == CLASH_NONE; i++)
        for (int j = 0; j < 3; j++)
            if (segments_cross(a.corners[i], a.corners[(i + 1) % 3], b.corners[j], b.corners[(j + 1) % 3]))
                return CLASH_OVERLAP;
    return worst;
}

static Clash intervals_clash(const Patch *patch, const int *first, const int *second)
{
    const bool is_first_left = patch_point(patch, first[0]).x < patch_point(patch, second[0]).x;
    const int end = is_first_left ? first[1] : second[1], start = is_first_left ? second[0] : first[0];
    const double gap = patch_point(patch, start).x - patch_point(patch, end).x;
    const Simplex interval = patch_simplex(patch, first);
    if (fabs(gap) > simplex_tolerance(&interval))
        return gap > 0 ? CLASH_NONE : CLASH_OVERLAP;
    return end == start || (stays(patch, end) && stays(patch, start)) ? CLASH_NONE : CLASH_VERTICES;
}

typedef struct {
    const Patch *patch;
    const PatchCell *cell;
    Clash worst;
    int n_clashes;
} Trial;

/* True once the reason for a refusal is known well enough. */
static bool try_against(Trial *trial, const int *other)
{
    const int enough_clashes = 32;
    const Clash clash = trial->patch->mesh->dim == 1
                            ? intervals_clash(trial->patch, trial->cell->vertices, other)
                            : triangles_clash(trial->patch, trial->cell->vertices, other);
    trial->worst = MAX(trial->worst, clash);
    trial->n_clashes += clash != CLASH_NONE;
    return clash == CLASH_OVERLAP || trial->n_clashes == enough_clashes;
}

static bool verdict(const Trial *trial, GError **error)
{
    switch (trial->worst) {
    case CLASH_NONE:
        return true;
    case CLASH_VERTICES:
        return fail(error, ERROR_MESH, _("Two vertices would be in the same place."));
    case CLASH_HANGING:
        return fail(error, ERROR_MESH,
                    _("A vertex would hang on another triangle’s edge. Split that edge first."));
    default:
        return fail(error, ERROR_MESH, "%s",
                    trial->patch->mesh->dim == 1 ? _("Intervals would overlap.")
                                                 : _("Triangles would overlap."));
    }
}

static bool try_old_cell(int cell, void *context)
{
    Trial *trial = context;
    return !trial->patch->is_removed[cell] && try_against(trial, mesh_cell(trial->patch->mesh, cell));
}

bool room_among_old(const Patch *patch, const PatchCell *cell, GError **error)
{
    const Mesh *mesh = patch->mesh;
    const Simplex simplex = patch_simplex(patch, cell->vertices);
    const double reach =
        simplex_tolerance(&simplex) + simplex_tolerance(&(Simplex){2, {mesh->low, mesh->high}});
    Trial trial = {patch, cell};
    box_tree_search(cell_index_tree(patch->index), &simplex, &reach, try_old_cell, &trial);
    return verdict(&trial, error);
}

bool room_among_added(const Patch *patch, const PatchCell *cell, GError **error)
{
    Trial trial = {patch, cell};
    for (guint i = 0; i < patch->added->len; i++)
        if (patch_cell(patch, i) != cell && try_against(&trial, patch_cell(patch, i)->vertices))
            break;
    return verdict(&trial, error);
}
