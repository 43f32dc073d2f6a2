#include "mesh/edit/round_boundary.h"

#include "mesh/edit/arrangement.h"

typedef struct {
    double along;
    int vertex;
} ArcVertex;

static int compare_along(const void *first, const void *second)
{
    const ArcVertex *a = first, *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

/* A chord joins two vertices that follow each other on the arc. An inner edge may join two that do not. */
static void find_chords(const Edge *arc, const Mesh *mesh, GArray *on_arc, const Curve **circle_of)
{
    g_array_sort(on_arc, compare_along);
    const ArcVertex *vertices = (const ArcVertex *)on_arc->data;
    const int count = (int)on_arc->len, n_chords = arc->nodes[0] == arc->nodes[1] ? count : count - 1;
    for (int i = 0; count > 1 && i < n_chords; i++) {
        const int facet =
            mesh_find_facet(mesh, (int[MAX_DIM]){vertices[i].vertex, vertices[(i + 1) % count].vertex});
        if (facet != NONE && mesh_facet_measure(mesh, facet) <= (1 + 1e-6) * edge_radius(arc))
            circle_of[facet] = &arc->curve;
    }
}

/* [n_facets] the circle of which each facet is a short chord, or NULL. */
static const Curve **circles_of_facets(const Arrangement *arrangement, const Mesh *mesh)
{
    const Curve **circle_of = g_new0(const Curve *, mesh->n_facets + 1);
    const double slack = arrangement->tolerance + mesh_round_off(mesh);
    g_autoptr(BoxTree) tree = point_tree_new(mesh->points, mesh->n_vertices);
    for (const Edge *arc = arrangement->edges; arc < arrangement->edges + arrangement->n_edges; arc++) {
        if (!arc->curve.is_circle)
            continue;
        g_autoptr(GArray) near = items_near_curve(tree, &arc->curve, slack);
        g_autoptr(GArray) on_arc = g_array_new(FALSE, FALSE, sizeof(ArcVertex));
        for (guint i = 0; i < near->len; i++) {
            const int vertex = g_array_index(near, int, i);
            const Vec3 point = mesh->points[vertex];
            if (fabs(vec3_distance(point, arc->curve.a) - edge_radius(arc)) > slack ||
                edge_distance(arc, point) > slack)
                continue;
            const bool is_first = vec3_distance(point, arc->ends[0]) <= slack;
            g_array_append_vals(on_arc, &(ArcVertex){is_first ? 0 : arc_angle_to(arc, point), vertex}, 1);
        }
        find_chords(arc, mesh, on_arc, circle_of);
    }
    return circle_of;
}

static bool has_circle(const Outline *outline)
{
    for (int s = 0; s < outline->n_shapes; s++)
        if (outline->shapes[s].kind == SHAPE_CIRCLE)
            return true;
    return false;
}

static bool is_end_of(const Mesh *mesh, int facet, Vec3 point)
{
    const Simplex edge = mesh_facet_simplex(mesh, facet);
    return vec3_distance(point, edge.corners[0]) == 0 || vec3_distance(point, edge.corners[1]) == 0;
}

/* [n_vertices] the old facet that each vertex was put on, or NONE. */
static int *split_facets(const MeshChange *change, const Mesh *old)
{
    const Mesh *mesh = change->mesh;
    int *facet_of = g_new(int, mesh->n_vertices + 1);
    for (int vertex = 0; vertex < mesh->n_vertices; vertex++)
        facet_of[vertex] = NONE;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        for (int k = 0; k < 2 && change->facet_parent[facet] != NONE; k++) {
            const int vertex = mesh->facets[facet].vertices[k];
            if (!is_end_of(old, change->facet_parent[facet], mesh->points[vertex]))
                facet_of[vertex] = change->facet_parent[facet];
        }
    return facet_of;
}

/* NULL if no vertex moves. */
static Vec3 *rounded_points(const Mesh *mesh, const Mesh *old, const int *facet_of,
                            const Arrangement *arrangement)
{
    g_autofree const Curve **circle_of = circles_of_facets(arrangement, old);
    Vec3 *points = NULL;
    for (int vertex = 0; vertex < mesh->n_vertices; vertex++) {
        if (facet_of[vertex] == NONE || !circle_of[facet_of[vertex]])
            continue;
        points = points ? points : g_memdup2(mesh->points, mesh->n_vertices * sizeof(Vec3));
        points[vertex] = curve_nearest(circle_of[facet_of[vertex]], mesh->points[vertex]);
    }
    return points;
}

/* Whether the cell would keep less than this share of its area. */
static bool shrinks_below(const Mesh *mesh, const Vec3 *points, int cell, double share)
{
    const int *vertices = mesh_cell(mesh, cell);
    const Simplex before = mesh_cell_simplex(mesh, cell);
    const Simplex after = {3, {points[vertices[0]], points[vertices[1]], points[vertices[2]]}};
    return simplex_map(&after).determinant < share * simplex_map(&before).determinant;
}

static bool is_on_an_edge(const Arrangement *arrangement, Vec3 point)
{
    for (int i = 0; i < arrangement->n_edges; i++)
        if (edge_distance(&arrangement->edges[i], point) <= 2 * arrangement->tolerance)
            return true;
    return false;
}

/* The nearest arc that both ends of the side are within a few times L² / 8r of, or NULL. */
static const Edge *arc_alongside(const Arrangement *arrangement, const Simplex *side)
{
    const Edge *nearest = NULL;
    double least = INFINITY;
    for (const Edge *arc = arrangement->edges; arc < arrangement->edges + arrangement->n_edges; arc++) {
        if (!arc->curve.is_circle)
            continue;
        const double length = simplex_measure(side), radius = edge_radius(arc);
        const double distance =
            fmax(edge_distance(arc, side->corners[0]), edge_distance(arc, side->corners[1]));
        if (length <= radius && distance < fmin(least, length * length / radius)) {
            least = distance;
            nearest = arc;
        }
    }
    return nearest;
}

/* In a thin ring, or between tangent circles, cells are thinner than an arc is high. So the inner edges there
 * are halved in polar coordinates, and bend with the arc. */
static void bend_thin_cells(const Mesh *mesh, const Mesh *old, const int *facet_of,
                            const Arrangement *arrangement, Vec3 *points)
{
    bool has_thin_cell = false;
    for (int cell = 0; cell < mesh->n_cells && !has_thin_cell; cell++)
        has_thin_cell = shrinks_below(mesh, points, cell, 0.5);
    for (int v = 0; has_thin_cell && v < mesh->n_vertices; v++) {
        if (facet_of[v] == NONE || mesh_facet_is_boundary(old, facet_of[v]))
            continue;
        const Simplex side = mesh_facet_simplex(old, facet_of[v]);
        const Edge *arc = arc_alongside(arrangement, &side);
        if (!arc || is_on_an_edge(arrangement, points[v]))
            continue;
        const Vec3 centre = arc->curve.a;
        const double radius =
            (vec3_distance(centre, side.corners[0]) + vec3_distance(centre, side.corners[1])) / 2;
        points[v] = vec3_lerp(centre, points[v], radius / vec3_distance(centre, points[v]));
    }
}

/* Puts back the corners of cells that would lose most of their area. Returns whether there was one. */
static bool spare_squashed_cells(const Mesh *mesh, Vec3 *points)
{
    bool has_spared = false;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        if (!shrinks_below(mesh, points, cell, 0.1))
            continue;
        for (int k = 0; k < 3; k++) {
            const int vertex = mesh_cell(mesh, cell)[k];
            has_spared = has_spared || vec3_distance(points[vertex], mesh->points[vertex]) > 0;
            points[vertex] = mesh->points[vertex];
        }
    }
    return has_spared;
}

void round_boundary(MeshChange *change, const Mesh *old, const Outline *outline)
{
    g_autoptr(Arrangement) arrangement =
        outline && old->dim == 2 && has_circle(outline) ? arrangement_new(outline, NULL) : NULL;
    if (!arrangement)
        return;
    const Mesh *straight = change->mesh;
    g_autofree int *facet_of = split_facets(change, old);
    Vec3 *points = rounded_points(straight, old, facet_of, arrangement);
    if (!points)
        return;
    bend_thin_cells(straight, old, facet_of, arrangement, points);
    while (spare_squashed_cells(straight, points))
        continue;
    g_autoptr(Mesh) rounded =
        mesh_new(2, points, straight->n_vertices,
                 g_memdup2(straight->cells, straight->n_cells * sizeof(int[3])), straight->n_cells, NULL);
    if (rounded)
        SHARED_SET(mesh, &change->mesh, rounded);
}
