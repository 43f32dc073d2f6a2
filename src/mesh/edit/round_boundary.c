#include "mesh/edit/round_boundary.h"

/* The circle of which this boundary edge is a short chord, or NULL. */
static const Shape *circle_of(const Outline *outline, const Mesh *mesh, int facet)
{
    const Simplex edge = mesh_facet_simplex(mesh, facet);
    for (const Shape *shape = outline->shapes; shape < outline->shapes + outline->n_shapes; shape++) {
        if (shape->kind != SHAPE_CIRCLE)
            continue;
        const double radius = vec3_distance(shape->points[0], shape->points[1]);
        const double slack = 1e-9 * radius + mesh_round_off(mesh);
        if (fabs(vec3_distance(edge.corners[0], shape->points[0]) - radius) <= slack &&
            fabs(vec3_distance(edge.corners[1], shape->points[0]) - radius) <= slack &&
            simplex_measure(&edge) <= radius + slack)
            return shape;
    }
    return NULL;
}

static bool is_end_of(const Mesh *mesh, int facet, Vec3 point)
{
    const Simplex edge = mesh_facet_simplex(mesh, facet);
    return vec3_distance(point, edge.corners[0]) == 0 || vec3_distance(point, edge.corners[1]) == 0;
}

/* NULL if no vertex moves. */
static Vec3 *rounded_points(const MeshChange *change, const Mesh *old, const Outline *outline)
{
    const Mesh *mesh = change->mesh;
    Vec3 *points = NULL;
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int parent = change->facet_parent[facet];
        const Shape *circle =
            parent != NONE && mesh_facet_is_boundary(old, parent) ? circle_of(outline, old, parent) : NULL;
        for (int k = 0; circle && k < 2; k++) {
            const int vertex = mesh->facets[facet].vertices[k];
            if (is_end_of(old, parent, mesh->points[vertex]))
                continue;
            const Curve curve = shape_curve(circle, 0);
            points = points ? points : g_memdup2(mesh->points, mesh->n_vertices * sizeof(Vec3));
            points[vertex] = curve_nearest(&curve, mesh->points[vertex]);
        }
    }
    return points;
}

/* Puts back the corners of cells that would lose most of their area. Returns whether there was one. */
static bool spare_squashed_cells(const Mesh *mesh, Vec3 *points)
{
    const double least_share = 0.1;
    bool has_spared = false;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const int *vertices = mesh_cell(mesh, cell);
        const Simplex before = mesh_cell_simplex(mesh, cell);
        const Simplex after = {3, {points[vertices[0]], points[vertices[1]], points[vertices[2]]}};
        if (simplex_map(&after).determinant >= least_share * simplex_map(&before).determinant)
            continue;
        for (int k = 0; k < 3; k++) {
            has_spared = has_spared || vec3_distance(points[vertices[k]], before.corners[k]) > 0;
            points[vertices[k]] = before.corners[k];
        }
    }
    return has_spared;
}

void round_boundary(MeshChange *change, const Mesh *old, const Outline *outline)
{
    const Mesh *straight = change->mesh;
    Vec3 *points = outline && old->dim == 2 ? rounded_points(change, old, outline) : NULL;
    if (!points)
        return;
    while (spare_squashed_cells(straight, points))
        continue;
    g_autoptr(Mesh) rounded =
        mesh_new(2, points, straight->n_vertices,
                 g_memdup2(straight->cells, straight->n_cells * sizeof(int[3])), straight->n_cells, NULL);
    if (rounded)
        SHARED_SET(mesh, &change->mesh, rounded);
}
