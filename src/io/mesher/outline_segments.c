#include "io/mesher/outline_polygons.h"

#include "mesh/edit/plane.h"

/* By how much the size may grow along an edge, per length. */
#define GROWTH 0.3

/* A third of the width 4 A / P, which is a square's side or a disc's diameter. A thin layer gets long cells
 * instead of very many. */
static double size_in(const Arrangement *arrangement, int shape)
{
    const int most_segments_around = 100;
    if (shape == NONE)
        return INFINITY;
    const MaterialPart part = arrangement->parts[shape];
    return fmax(4 * part.area / part.perimeter / 3, part.perimeter / most_segments_around);
}

static double size_on(const Arrangement *arrangement, const Edge *edge)
{
    const double size = fmin(arrangement->outline->mesh_size,
                             fmin(size_in(arrangement, edge->left), size_in(arrangement, edge->right)));
    if (!edge->curve.is_circle)
        return size;
    const int sides_of_circle = edge->left != NONE && edge->right != NONE ? 24 : 12;
    /* Two chords at least, or an arc and a side with the same ends would be one. */
    return fmin(fmin(size, edge_length(edge) / 2), 2 * G_PI * edge_radius(edge) / sides_of_circle);
}

/* ∫ ds / size over the first `way` of an edge, where size = min(start + GROWTH s, most). */
static double steps_within(double way, double start, double most)
{
    const double ramp = fmin(way, (most - start) / GROWTH);
    return log1p(GROWTH * ramp / start) / GROWTH + (way - ramp) / most;
}

/* The inverse of that. */
static double way_after(double steps, double start, double most)
{
    const double on_ramp = fmin(steps, log(most / start) / GROWTH);
    return start * expm1(GROWTH * on_ramp) / GROWTH + (steps - on_ramp) * most;
}

/* Of double: the shares of its length at which the edge is cut, from 0 to 1. */
static GArray *graded_cuts(const Edge *edge, double size, const double *node_size)
{
    const double length = edge_length(edge), first = node_size[edge->nodes[0]],
                 last = node_size[edge->nodes[1]];
    const double peak = fmin(length, fmax(0, (length + (last - first) / GROWTH) / 2));
    const double rising = steps_within(peak, first, size),
                 total = rising + steps_within(length - peak, last, size);
    /* A little less, lest round-off cut a side of ten sizes into eleven. */
    const int count = (int)ceil(total * (1 - 1e-6));
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i <= count; i++) {
        const double steps = total * i / count;
        const double share = steps < rising ? way_after(steps, first, size) / length
                                            : 1 - way_after(total - steps, last, size) / length;
        g_array_append_vals(cuts, &(double){i == 0 ? 0 : i == count ? 1 : share}, 1);
    }
    return cuts;
}

/* Of GArray, one for each edge. */
static GPtrArray *first_cuts(const Arrangement *arrangement)
{
    const Edge *edges = arrangement->edges;
    g_autofree double *node_size = g_new(double, arrangement->n_nodes + 1);
    for (int node = 0; node < arrangement->n_nodes; node++)
        node_size[node] = INFINITY;
    for (int e = 0; e < arrangement->n_edges; e++)
        for (int k = 0; k < 2; k++) {
            double *size = &node_size[edges[e].nodes[k]];
            *size = fmin(*size, fmin(size_on(arrangement, &edges[e]), edge_length(&edges[e])));
        }
    GPtrArray *cuts = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int e = 0; e < arrangement->n_edges; e++)
        g_ptr_array_add(cuts, graded_cuts(&edges[e], size_on(arrangement, &edges[e]), node_size));
    return cuts;
}

static int add_point(Segments *segments, Vec3 point)
{
    g_array_append_val(segments->points, point);
    return (int)segments->points->len - 1;
}

/* Edge by edge, and along each. */
static Segments segments_from_cuts(const Arrangement *arrangement, const GPtrArray *all_cuts)
{
    Segments segments = {g_array_new(FALSE, FALSE, sizeof(Vec3)), g_array_new(FALSE, FALSE, sizeof(Segment))};
    g_autofree int *point_of = g_new(int, arrangement->n_nodes + 1);
    for (int node = 0; node < arrangement->n_nodes; node++)
        point_of[node] = NONE;
    for (int e = 0; e < arrangement->n_edges; e++) {
        const Edge *edge = &arrangement->edges[e];
        const GArray *cuts = all_cuts->pdata[e];
        for (int k = 0; k < 2; k++)
            if (point_of[edge->nodes[k]] == NONE)
                point_of[edge->nodes[k]] = add_point(&segments, edge->ends[k]);
        int from = point_of[edge->nodes[0]];
        for (guint i = 1; i < cuts->len; i++) {
            const int to = i + 1 < cuts->len
                               ? add_point(&segments, edge_point(edge, g_array_index(cuts, double, i)))
                               : point_of[edge->nodes[1]];
            g_array_append_vals(segments.segments, &(Segment){{from, to}, edge->left, edge->right}, 1);
            from = to;
        }
    }
    return segments;
}

/* Whether the chord takes more than half of the room between its arc and a point inside the circle. */
static bool crowds_a_point(const Edge *arc, const Segment *chord, const Vec3 *points, const BoxTree *tree)
{
    const Vec3 a = points[chord->ends[0]], b = points[chord->ends[1]];
    const double length = vec3_distance(a, b), radius = edge_radius(arc);
    g_autoptr(GArray) near = items_near_curve(tree, &(Curve){false, a, b}, length * length / (4 * radius));
    for (guint i = 0; i < near->len; i++) {
        const int other = g_array_index(near, int, i);
        const Vec3 p = points[other];
        const double along = vec3_dot(vec3_sub(p, a), vec3_sub(b, a)) / length;
        const double under_arc = radius - vec3_distance(p, arc->curve.a),
                     under_chord = twice_area(a, b, p) / length;
        if (other != chord->ends[0] && other != chord->ends[1] && along > 0 && along < length &&
            under_arc > 0 && under_chord < under_arc / 2)
            return true;
    }
    return false;
}

/* A chord can cross another segment only if a point lies between it and its arc. Returns whether any was
 * halved.
 */
static bool halve_crowding_chords(const Arrangement *arrangement, const Segments *segments,
                                  GPtrArray *all_cuts)
{
    const Vec3 *points = (const Vec3 *)segments->points->data;
    g_autoptr(BoxTree) tree = point_tree_new(points, (int)segments->points->len);
    const Segment *segment = (const Segment *)segments->segments->data;
    bool has_halved = false;
    for (int e = 0; e < arrangement->n_edges; e++) {
        const Edge *edge = &arrangement->edges[e];
        GArray *cuts = all_cuts->pdata[e];
        for (guint i = 1; i < cuts->len; i++, segment++) {
            if (!edge->curve.is_circle || !crowds_a_point(edge, segment, points, tree))
                continue;
            const double middle = (g_array_index(cuts, double, i - 1) + g_array_index(cuts, double, i)) / 2;
            g_array_insert_val(cuts, i, middle);
            i++;
            has_halved = true;
        }
    }
    return has_halved;
}

Segments outline_segments(const Arrangement *arrangement)
{
    const int most_halvings = 16;
    g_autoptr(GPtrArray) cuts = first_cuts(arrangement);
    for (int round = 0;; round++) {
        Segments segments = segments_from_cuts(arrangement, cuts);
        if (round == most_halvings || !halve_crowding_chords(arrangement, &segments, cuts))
            return segments;
        segments_clear(&segments);
    }
}

void segments_clear(Segments *segments)
{
    g_array_unref(segments->points);
    g_array_unref(segments->segments);
}
