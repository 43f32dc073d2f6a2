/* A point outside the mesh is joined to the nearest boundary side, and then to the sides next to that for as
 * long as they would be left in a notch. Joining it to all it can see would give slivers. */
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

#define WIDEST_NOTCH (110 * G_PI / 180)
/* At a corner of the mesh that points at the apex, both sides are wanted unless they give a sliver. */
#define WIDEST_AT_CORNER (150 * G_PI / 180)
enum { MOST_SIDES_EACH_WAY = 16 };

typedef enum { BACKWARD, FORWARD } Direction;

static PatchCell triangle_on(TriangleSide side, int apex)
{
    return (PatchCell){{side.to, side.from, apex}, side.cell};
}

static bool fits(const Patch *patch, const PatchCell *cell)
{
    const Simplex simplex = patch_simplex(patch, cell->vertices);
    return simplex_is_sound(&simplex) && room_among_added(patch, cell, NULL) &&
           room_among_old(patch, cell, NULL);
}

/* Of the boundary sides that go on from `vertex` and face the apex, the one at the least angle to the apex,
 * if that is below *angle. There are several where parts of the mesh meet in a point. */
static TriangleSide next_side(const Patch *patch, int vertex, int apex, Direction direction, double *angle)
{
    const Mesh *mesh = patch->mesh;
    g_autoptr(GArray) star = vertex_star(patch->index, vertex);
    TriangleSide best = {NONE};
    for (guint i = 0; i < star->len; i++) {
        const int cell = g_array_index(star, int, i), corner = mesh_corner_of(mesh, cell, vertex);
        const TriangleSide side = side_opposite(mesh, cell, (corner + (direction == FORWARD ? 2 : 1)) % 3);
        const Vec3 here = mesh->points[vertex], tip = patch_point(patch, apex);
        const double opening = direction == FORWARD ? angle_at(here, tip, mesh->points[side.to])
                                                    : angle_at(here, mesh->points[side.from], tip);
        if (mesh_facet_is_boundary(mesh, side.facet) && opening > 0 && opening < *angle) {
            *angle = opening;
            best = side;
        }
    }
    return best;
}

/* `corner` is the vertex nearest to the apex if no other point of the boundary is nearer, else NONE. */
static TriangleSide first_side(const Patch *patch, int apex, int *corner)
{
    const Mesh *mesh = patch->mesh;
    const Vec3 tip = patch_point(patch, apex);
    const int facet = cell_index_nearest_facet(patch->index, tip, INFINITY);
    TriangleSide best = side_on(mesh, mesh->facets[facet].cells[0], facet);
    const Vec3 from = mesh->points[best.from], to = mesh->points[best.to],
               foot = segment_nearest(from, to, tip);
    *corner = points_equal(foot, from) ? best.from : points_equal(foot, to) ? best.to : NONE;

    double angle = G_PI;
    for (Direction direction = BACKWARD; *corner != NONE && direction <= FORWARD; direction++) {
        const TriangleSide side = next_side(patch, *corner, apex, direction, &angle);
        best = side.cell != NONE ? side : best;
    }
    return best;
}

static void spread(Patch *patch, int vertex, int apex, Direction direction, int corner)
{
    for (int step = 0; step < MOST_SIDES_EACH_WAY; step++) {
        double angle = vertex == corner ? WIDEST_AT_CORNER : WIDEST_NOTCH;
        const TriangleSide side = next_side(patch, vertex, apex, direction, &angle);
        const PatchCell cell = triangle_on(side, apex);
        if (side.cell == NONE || !fits(patch, &cell))
            return;
        patch_add_cell(patch, cell);
        vertex = direction == FORWARD ? side.to : side.from;
    }
}

bool extend_to(Patch *patch, int apex, GError **error)
{
    int corner = NONE;
    const TriangleSide side = first_side(patch, apex, &corner);
    const PatchCell cell = triangle_on(side, apex);
    patch_add_cell(patch, cell);
    if (!patch_check_shapes(patch, error) || !room_among_old(patch, &cell, error))
        return false;
    spread(patch, side.to, apex, FORWARD, corner);
    spread(patch, side.from, apex, BACKWARD, corner);
    return true;
}
