#include "app/tools/facet_picking.h"

#include "render/scene/pick.h"

double distance_to_facet(const Mesh *mesh, int facet, Vec3 point)
{
    const Simplex ends = mesh_facet_simplex(mesh, facet);
    if (mesh->dim == 1)
        return fabs(point.x - ends.corners[0].x);
    const Vec3 along = vec3_sub(ends.corners[1], ends.corners[0]);
    const double t = vec3_dot(vec3_sub(point, ends.corners[0]), along) / vec3_dot(along, along);
    return vec3_distance(point, vec3_lerp(ends.corners[0], ends.corners[1], fmin(fmax(t, 0), 1)));
}

/* On a fine mesh some inner edge is always nearer than the side or the interface that is meant. */
static int facet_in_plan(const ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    double reach = 1.5 * tool_reach(context);
    g_autoptr(GArray) cells = cell_index_near_segment(context->index, context->point, context->point, reach);
    int nearest = NONE;
    for (guint i = 0; i < cells->len; i++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int facet = mesh_cell_facets(mesh, g_array_index(cells, int, i))[k];
            const double distance = distance_to_facet(mesh, facet, context->point);
            if (distance <= reach && facet_stands_out(context->document, facet)) {
                nearest = facet;
                reach = distance;
            }
        }
    return nearest != NONE ? nearest
                           : cell_index_nearest_facet(context->index, context->point, tool_reach(context));
}

/* The least barycentric coordinate of a place in a face as it is drawn: positive inside. */
static double depth_in_face(const ToolContext *context, int facet, Point place)
{
    const Simplex face = mesh_facet_simplex(context->document->mesh, facet);
    double areas[3];
    for (int k = 0; k < 3; k++) {
        const Point a = project_mesh_point(&context->projection, face.corners[k]),
                    b = project_mesh_point(&context->projection, face.corners[(k + 1) % 3]);
        areas[k] = (a.x - place.x) * (b.y - place.y) - (a.y - place.y) * (b.x - place.x);
    }
    const double whole = areas[0] + areas[1] + areas[2];
    return fmin(areas[0] / whole, fmin(areas[1] / whole, areas[2] / whole));
}

static int facet_in_solid(const ToolContext *context, Point place)
{
    const Mesh *mesh = context->document->mesh;
    const FlatMesh *flat = context->surface->scene->flat;
    const int cell = pick_at(context->surface, place).element;
    if (cell == NONE || flat_mesh_is_flat(flat, cell))
        return cell == NONE ? NONE : flat_mesh_facet_of(flat, cell);
    int best = NONE;
    double best_depth = -INFINITY;
    for (int k = 0; k < 4; k++) {
        const int facet = mesh_cell_facets(mesh, cell)[k];
        const double facing = vec3_dot(mesh_facet_normal(mesh, facet), context->projection.toward);
        const double depth = depth_in_face(context, facet, place);
        if ((facing > 0) == (mesh->facets[facet].cells[0] == cell) && depth > best_depth) {
            best = facet;
            best_depth = depth;
        }
    }
    return best;
}

int tool_facet_under_pointer(const ToolContext *context)
{
    return context->document->mesh->dim == 3 ? facet_in_solid(context, context->at) : facet_in_plan(context);
}
