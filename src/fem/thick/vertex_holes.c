/* A hole's rim joins the copies of a vertex, and is star-shaped as seen from where the vertex was. */
#include "fem/thick/vertex_holes.h"

typedef struct {
    const FlatMesh *flat;
    const Vec3 *points;
    int *next; /* [n_nodes] the next node anticlockwise on the rim, or NONE */
    GArray *cells;
} Rims;

/* Twice the signed area over the sum of the squared sides: 0.29 at best, negative if clockwise. */
static double quality(Vec3 a, Vec3 b, Vec3 c)
{
    const Vec3 u = vec3_sub(b, a), v = vec3_sub(c, b), w = vec3_sub(a, c);
    return vec3_cross(u, v).z / (vec3_dot(u, u) + vec3_dot(v, v) + vec3_dot(w, w));
}

static const double sliver = 1e-6;

static void add_triangle(Rims *rims, int a, int b, int c)
{
    const int nodes[] = {a, b, c};
    if (quality(rims->points[a], rims->points[b], rims->points[c]) > sliver)
        g_array_append_vals(rims->cells, nodes, 3);
}

/* Cuts off the best ear that does not cover the vertex, until none is left. An open rim keeps its ends. */
static void clip_ears(Rims *rims, int first)
{
    const Vec3 *points = rims->points, vertex = flat_mesh_point(rims->flat, first);
    int *next = rims->next;
    for (;;) {
        int best = NONE, a = first;
        double best_quality = sliver;
        for (bool goes_on = true; goes_on && next[a] != NONE && next[next[a]] != NONE; goes_on = a != first) {
            const int b = next[a], c = next[b];
            const double ear = quality(points[a], points[b], points[c]);
            if (ear > best_quality && (next[c] == a || quality(points[a], points[c], vertex) > -sliver)) {
                best_quality = ear + sliver; /* so that round-off breaks no tie */
                best = a;
            }
            a = b;
        }
        if (best == NONE)
            return;
        const int tip = next[best];
        add_triangle(rims, best, tip, next[tip]);
        next[best] = next[tip];
        first = tip == first ? best : first;
    }
}

static void link_rims(Rims *rims, const BrokenFacet *broken)
{
    const Mesh *mesh = rims->flat->mesh;
    const Facet *facet = &mesh->facets[broken->facet];
    const bool minus_is_left = mesh_corner_of(mesh, facet->cells[0], facet->vertices[1]) ==
                               (mesh_corner_of(mesh, facet->cells[0], facet->vertices[0]) + 1) % 3;
    for (int k = 0; k < 2; k++) {
        const bool ends_at_minus = minus_is_left == (k == 0);
        const int from = ends_at_minus ? broken->plus[k] : broken->minus[k];
        rims->next[from] = ends_at_minus ? broken->minus[k] : broken->plus[k];
    }
}

void vertex_holes_fill(const FlatMesh *flat, const Vec3 *points, GArray *cells)
{
    const Mesh *mesh = flat->mesh;
    g_autofree int *next = g_new0(int, flat->n_nodes);
    Rims rims = {flat, points, next, cells};
    for (int node = 0; node < flat->n_nodes; node++)
        next[node] = NONE;
    for (int i = 0; i < flat->n_broken; i++)
        if (!mesh_facet_is_boundary(mesh, flat->broken[i].facet))
            link_rims(&rims, &flat->broken[i]);

    g_autofree bool *is_follower = g_new0(bool, flat->n_nodes);
    for (int node = 0; node < flat->n_nodes; node++)
        if (next[node] != NONE)
            is_follower[next[node]] = true;
    /* A rim is entered at its fixed node, which lies on the vertex itself; else at its open end, if any. */
    g_autofree int *entry = g_new0(int, mesh->n_vertices);
    for (int node = 0; node < flat->n_nodes; node++)
        entry[flat->node_vertex[node]] = node;
    for (int node = 0; node < flat->n_nodes; node++)
        if (!is_follower[node])
            entry[flat->node_vertex[node]] = node;

    for (int node = 0; node < flat->n_unknowns; node++) {
        const int first = entry[flat->node_vertex[node]];
        if (first == node)
            clip_ears(&rims, first);
        else if (first >= flat->n_unknowns && next[node] != NONE)
            add_triangle(&rims, first, node, next[node]);
    }
}
