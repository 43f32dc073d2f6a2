#include "mesh/edit/arrangement.h"

#include "mesh/edit/plane.h"

#include <string.h>

/* On which sides of an edge a shape lies. */
typedef struct {
    bool left, right;
} Cover;

typedef struct {
    const Outline *outline;
    const OutlineCurves *curves;
    const OutlineEdges *all;
    Cover *covers; /* [n_shapes] of the edge at hand */
} Layers;

static const EdgeUse *edge_use(const OutlineEdges *all, int place)
{
    return place == NONE ? NULL : &g_array_index(all->uses, EdgeUse, place);
}

static const EdgeUse *first_use(const OutlineEdges *all, guint edge)
{
    return edge_use(all, g_array_index(all->first_use, int, edge));
}

/* A shape that does not have the edge lies on both sides or on neither: a ray from its middle tells which. */
static void find_covers(const Layers *layers, guint edge)
{
    const OutlineCurves *curves = layers->curves;
    const Vec3 middle = edge_point(&g_array_index(layers->all->edges, Edge, edge), 0.5);
    const Curve ray = {false, middle, vec3(curves->low.x + 2 * curves->extent, middle.y, 0)};
    g_autoptr(GArray) near = outline_curves_near(curves, &ray, curves->tolerance);
    memset(layers->covers, 0, layers->outline->n_shapes * sizeof(Cover));
    for (guint i = 0; i < near->len; i++) {
        const OutlineCurve *other = &curves->curves[g_array_index(near, int, i)];
        Cover *cover = &layers->covers[other->shape];
        cover->left ^= curve_crosses_ray(&other->curve, middle);
        cover->right = cover->left;
    }
    for (const EdgeUse *use = first_use(layers->all, edge); use; use = edge_use(layers->all, use->next))
        layers->covers[use->shape] = (Cover){use->has_it_left, !use->has_it_left};
}

/* [inner][outer] whether `inner` has an edge whose inner side `outer` does not cover. If not, it is enclosed.
 */
static bool *find_sticking_out(const Layers *layers)
{
    const int n = layers->outline->n_shapes;
    bool *sticks_out = g_new0(bool, n *n + 1);
    for (guint edge = 0; edge < layers->all->edges->len; edge++) {
        find_covers(layers, edge);
        for (const EdgeUse *use = first_use(layers->all, edge); use; use = edge_use(layers->all, use->next))
            for (int s = 0; s < n; s++)
                sticks_out[use->shape * n + s] |=
                    !(use->has_it_left ? layers->covers[s].left : layers->covers[s].right);
    }
    return sticks_out;
}

/* Each shape in turn is put on top, and those that it encloses are lifted above it. */
static bool stack_shapes(const Layers *layers, int *stack, GError **error)
{
    const int n = layers->outline->n_shapes;
    g_autofree bool *sticks_out = find_sticking_out(layers);
    g_autofree int *lifted = g_new(int, n + 1);
    for (int s = 0; s < n; s++) {
        int n_below = 0, n_lifted = 0;
        for (int i = 0; i < s; i++) {
            const int older = stack[i];
            if (sticks_out[older * n + s])
                stack[n_below++] = older;
            else if (sticks_out[s * n + older])
                lifted[n_lifted++] = older;
            else
                return fail_repeated_shape(error);
        }
        stack[n_below] = s;
        memcpy(stack + n_below + 1, lifted, n_lifted * sizeof(int));
    }
    return true;
}

static void keep_edges_in_sight(Arrangement *arrangement, const Layers *layers)
{
    for (guint place = 0; place < layers->all->edges->len; place++) {
        Edge edge = g_array_index(layers->all->edges, Edge, place);
        find_covers(layers, place);
        for (int i = 0; i < layers->outline->n_shapes; i++) {
            const int s = arrangement->stack[i],
                      material = layers->outline->shapes[s].role == ROLE_HOLE ? NONE : s;
            edge.left = layers->covers[s].left ? material : edge.left;
            edge.right = layers->covers[s].right ? material : edge.right;
        }
        if (edge.left != edge.right)
            arrangement->edges[arrangement->n_edges++] = edge;
    }
}

static bool is_continued_by(const Edge *edge, const Edge *next)
{
    return edge->nodes[1] == next->nodes[0] && edge->curve.is_circle == next->curve.is_circle &&
           points_equal(edge->curve.a, next->curve.a) && points_equal(edge->curve.b, next->curve.b);
}

/* A crossing with a curve that is out of sight should leave no trace in the mesh. */
static void join_at_hidden_crossings(Arrangement *arrangement, int n_corners)
{
    g_autofree int *degree = g_new0(int, arrangement->n_nodes + 1);
    Edge *edges = arrangement->edges;
    for (int i = 0; i < arrangement->n_edges; i++)
        for (int k = 0; k < 2; k++)
            degree[edges[i].nodes[k]]++;
    int count = 0;
    for (int i = 0; i < arrangement->n_edges; i++) {
        const int node = edges[i].nodes[0];
        if (count > 0 && node >= n_corners && degree[node] == 2 &&
            is_continued_by(&edges[count - 1], &edges[i])) {
            edges[count - 1].nodes[1] = edges[i].nodes[1];
            edges[count - 1].ends[1] = edges[i].ends[1];
        } else {
            edges[count++] = edges[i];
        }
    }
    arrangement->n_edges = count;
}

/* Green's formula. An arc of angle θ adds r² (θ − sin θ) / 2 to its chord's term. */
static void measure_parts(Arrangement *arrangement, Vec3 origin)
{
    for (const Edge *edge = arrangement->edges; edge < arrangement->edges + arrangement->n_edges; edge++) {
        const double length = edge_length(edge);
        double area = twice_area(origin, edge->ends[0], edge->ends[1]) / 2;
        if (edge->curve.is_circle)
            area += edge_radius(edge) * (length - edge_radius(edge) * sin(length / edge_radius(edge))) / 2;
        for (int k = 0; k < 2; k++) {
            const int shape = k == 0 ? edge->left : edge->right;
            if (shape == NONE)
                continue;
            arrangement->parts[shape].area += k == 0 ? area : -area;
            arrangement->parts[shape].perimeter += length;
        }
    }
}

Arrangement *arrangement_new(const Outline *outline, GError **error)
{
    if (!outline_check_numbers(outline, error))
        return NULL;
    g_auto(OutlineCurves) curves = outline_curves_new(outline);
    g_auto(OutlineEdges) all = {0};
    if (!outline_edges_find(&all, outline, &curves, error))
        return NULL;
    g_autoptr(Arrangement) arrangement = g_new(Arrangement, 1);
    *arrangement = (Arrangement){.outline = outline,
                                 .n_nodes = (int)all.nodes->len,
                                 .edges = g_new0(Edge, all.edges->len + 1),
                                 .parts = g_new0(MaterialPart, outline->n_shapes + 1),
                                 .stack = g_new0(int, outline->n_shapes + 1),
                                 .shapes_meet = all.shapes_meet,
                                 .tolerance = curves.tolerance};
    g_autofree Cover *covers = g_new(Cover, outline->n_shapes + 1);
    const Layers layers = {outline, &curves, &all, covers};
    if (!stack_shapes(&layers, arrangement->stack, error))
        return NULL;
    keep_edges_in_sight(arrangement, &layers);
    join_at_hidden_crossings(arrangement, all.n_corners);
    measure_parts(arrangement, curves.low);
    return g_steal_pointer(&arrangement);
}

void arrangement_free(Arrangement *arrangement)
{
    g_free(arrangement->edges);
    g_free(arrangement->parts);
    g_free(arrangement->stack);
    g_free(arrangement);
}

int arrangement_shape_at(const Arrangement *arrangement, Vec3 point)
{
    for (int i = arrangement->outline->n_shapes - 1; i >= 0; i--)
        if (shape_contains(&arrangement->outline->shapes[arrangement->stack[i]], point))
            return arrangement->stack[i];
    return NONE;
}

static bool edge_meets_curve(const Edge *edge, const Curve *curve, double tolerance)
{
    Vec3 places[2];
    const int count = curve_crossings(&edge->curve, curve, tolerance, places);
    for (int k = 0; k < count; k++)
        if (edge_distance(edge, places[k]) <= 2 * tolerance)
            return true;
    return edge_distance(edge, curve->b) <= tolerance ||
           vec3_distance(edge->ends[0], curve_nearest(curve, edge->ends[0])) <= tolerance ||
           vec3_distance(edge->ends[1], curve_nearest(curve, edge->ends[1])) <= tolerance;
}

/* If no boundary meets the shape or lies in it, any point near its curve tells whether it is in the domain.
 */
bool arrangement_surrounds(const Arrangement *arrangement, const Shape *shape)
{
    const double tolerance = arrangement->tolerance;
    if (shape->n_points < 2)
        return false;
    for (const Edge *edge = arrangement->edges; edge < arrangement->edges + arrangement->n_edges; edge++) {
        if (edge->left != NONE && edge->right != NONE)
            continue;
        if (shape_contains(shape, edge->ends[0]))
            return false;
        for (int i = 0; i < shape_count_curves(shape); i++) {
            const Curve curve = shape_curve(shape, i);
            if (edge_meets_curve(edge, &curve, tolerance))
                return false;
        }
    }
    const Vec3 off_interfaces = vec3_scale(vec3(cos(1), sin(1), 0), 10 * tolerance);
    const int below = arrangement_shape_at(arrangement, vec3_add(shape->points[1], off_interfaces));
    return below != NONE && arrangement->outline->shapes[below].role != ROLE_HOLE;
}
