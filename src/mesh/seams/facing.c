#include "mesh/seams/facing.h"

#include "mesh/check/boundary_tree.h"

/* As a share of an edge's length. Eight chords of a circle stand off from it by 0.1. */
static const double widest_gap = 0.15;

BoundaryEdge boundary_edge(const Mesh *mesh, int facet)
{
    const int cell = mesh->facets[facet].cells[0], *corners = mesh_cell(mesh, cell);
    int opposite = 0;
    while (mesh_cell_facets(mesh, cell)[opposite] != facet)
        opposite++;
    BoundaryEdge edge = {corners[(opposite + 1) % 3], corners[(opposite + 2) % 3]};
    edge.origin = mesh->points[edge.start];
    edge.length = vec3_distance(edge.origin, mesh->points[edge.end]);
    edge.direction = vec3_unit(vec3_sub(mesh->points[edge.end], edge.origin));
    edge.height = vec3_cross(edge.direction, vec3_sub(mesh->points[corners[opposite]], edge.origin)).z;
    return edge;
}

double boundary_edge_tolerance(const Mesh *mesh, const BoundaryEdge *edge)
{
    return fmin(2e-4 * mesh->extent, 0.05 * fmin(edge->length, edge->height)) + mesh_round_off(mesh);
}

/* The distance from `edge`, at this place along it, out to `other`. It is negative where cells overlap. */
static double width_at(const Mesh *mesh, const BoundaryEdge *edge, const BoundaryEdge *other, double along)
{
    const double from = boundary_edge_along(edge, other->origin),
                 to = boundary_edge_along(edge, mesh->points[other->end]);
    const Vec3 point = vec3_lerp(other->origin, mesh->points[other->end], (along - from) / (to - from));
    return vec3_cross(vec3_sub(point, edge->origin), edge->direction).z;
}

static void test_pair(const Mesh *mesh, int first, int second, GArray *pairs)
{
    const BoundaryEdge a = boundary_edge(mesh, first), b = boundary_edge(mesh, second);
    const double from = fmax(boundary_edge_along(&a, mesh->points[b.end]), 0),
                 to = fmin(boundary_edge_along(&a, b.origin), a.length);
    if (vec3_dot(a.direction, b.direction) > -0.9 || to - from <= mesh_round_off(mesh))
        return;
    const double near = width_at(mesh, &a, &b, from), far = width_at(mesh, &a, &b, to);
    FacingPair pair = {{first, second}, fmax(fabs(near), fabs(far))};
    pair.is_flat = pair.width <= fmin(boundary_edge_tolerance(mesh, &a), boundary_edge_tolerance(mesh, &b));
    /* The two sides of a thin plate stand back to back, a whole cell apart. */
    const bool is_gap = pair.width <= widest_gap * fmax(a.length, b.length) &&
                        to - from >= fmin(a.length, b.length) / 4 &&
                        fmin(near, far) > -fmin(a.height, b.height) / 2;
    if (pair.is_flat || is_gap)
        g_array_append_val(pairs, pair);
}

static int compare_pairs(gconstpointer first, gconstpointer second)
{
    const int *a = ((const FacingPair *)first)->facets, *b = ((const FacingPair *)second)->facets;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

static void sort_without_repeats(GArray *pairs)
{
    g_array_sort(pairs, compare_pairs);
    FacingPair *all = (FacingPair *)pairs->data;
    guint count = 0;
    for (guint i = 0; i < pairs->len; i++)
        if (count == 0 || compare_pairs(&all[count - 1], &all[i]) != 0)
            all[count++] = all[i];
    g_array_set_size(pairs, count);
}

/* One entry of a vertex's list of edges. */
typedef struct {
    int facet, next;
} Link;

/* Links 2i and 2i + 1 are the ends of the i-th edge. The direction of a degenerate cell's edge is noise. */
static GArray *link_edges(const Mesh *mesh, int *first_link)
{
    GArray *links = g_array_new(FALSE, FALSE, sizeof(Link));
    for (int v = 0; v < mesh->n_vertices; v++)
        first_link[v] = NONE;
    for (int f = 0; f < mesh->n_facets; f++) {
        if (!mesh_facet_is_boundary(mesh, f) || mesh_cell_is_degenerate(mesh, mesh->facets[f].cells[0]))
            continue;
        for (int k = 0; k < 2; k++) {
            int *first = &first_link[mesh->facets[f].vertices[k]];
            g_array_append_vals(links, &(Link){f, *first}, 1);
            *first = (int)links->len - 1;
        }
    }
    return links;
}

/* Of two edges that face each other, the shorter has an end beside the longer. */
GArray *find_facing_pairs(const Mesh *mesh)
{
    g_auto(BoundaryTree) tree = boundary_tree_new(mesh);
    g_autofree int *first_link = g_new(int, mesh->n_vertices + 1);
    g_autoptr(GArray) linked = link_edges(mesh, first_link);
    const Link *links = (const Link *)linked->data;
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(FacingPair));
    g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint own = 0; own < linked->len && tree.steps_left > 0; own += 2) {
        const int f = links[own].facet;
        const Simplex simplex = mesh_facet_simplex(mesh, f);
        boundary_tree_search(&tree, &simplex, widest_gap * simplex_measure(&simplex), near);
        for (guint i = 0; i < near->len; i++)
            for (int other = first_link[g_array_index(near, int, i)]; other != NONE;
                 other = links[other].next) {
                tree.steps_left -= 10;
                test_pair(mesh, MIN(f, links[other].facet), MAX(f, links[other].facet), pairs);
            }
    }
    if (tree.steps_left <= 0)
        return NULL;
    sort_without_repeats(pairs);
    return g_steal_pointer(&pairs);
}
