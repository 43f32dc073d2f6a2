#include "mesh/edit/outline_edges.h"

#include "base/error.h"
#include "base/number.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

double edge_radius(const Edge *arc)
{
    return vec3_distance(arc->curve.a, arc->curve.b);
}

double arc_angle_to(const Edge *arc, Vec3 point)
{
    const double angle = angle_at(arc->curve.a, arc->ends[0], point);
    return angle < 0 ? angle + 2 * G_PI : angle;
}

static double arc_angle(const Edge *arc)
{
    return arc->nodes[0] == arc->nodes[1] ? 2 * G_PI : arc_angle_to(arc, arc->ends[1]);
}

double edge_length(const Edge *edge)
{
    return edge->curve.is_circle ? edge_radius(edge) * arc_angle(edge)
                                 : vec3_distance(edge->ends[0], edge->ends[1]);
}

Vec3 edge_point(const Edge *edge, double share)
{
    if (!edge->curve.is_circle)
        return vec3_lerp(edge->ends[0], edge->ends[1], share);
    const Vec3 to_start = vec3_sub(edge->ends[0], edge->curve.a);
    const double angle = atan2(to_start.y, to_start.x) + share * arc_angle(edge);
    return vec3_add(edge->curve.a, vec3_scale(vec3(cos(angle), sin(angle), 0), edge_radius(edge)));
}

double edge_distance(const Edge *edge, Vec3 point)
{
    if (!edge->curve.is_circle)
        return segment_distance(edge->ends[0], edge->ends[1], point);
    if (arc_angle_to(edge, point) <= arc_angle(edge))
        return fabs(vec3_distance(point, edge->curve.a) - edge_radius(edge));
    return fmin(vec3_distance(point, edge->ends[0]), vec3_distance(point, edge->ends[1]));
}

static bool fail_sliver(Vec3 place, GError **error)
{
    return fail(error, ERROR_MESH,
                _("Shapes would leave a sliver at %s. Make them touch, or move them apart."),
                number_point(place, 2).text);
}

static bool check_count(guint count, GError **error)
{
    return count <= OUTLINE_MAX_EDGES ||
           fail(error, ERROR_LIMIT, _("The shapes of an outline may cut each other into %d pieces at most."),
                OUTLINE_MAX_EDGES);
}

bool fail_repeated_shape(GError **error)
{
    return fail(error, ERROR_MESH, _("Two shapes would be the same."));
}

/* Circles that are all but the same have no one place where they come nearest. */
static bool check_circles_differ(const Curve *first, const Curve *second, const OutlineCurves *curves,
                                 GError **error)
{
    const double apart = vec3_distance(first->a, second->a);
    const double wider = fabs(vec3_distance(first->a, first->b) - vec3_distance(second->a, second->b));
    if (apart + wider <= curves->tolerance)
        return fail_repeated_shape(error);
    return fmax(apart, wider - apart) > curves->least_gap || fail_sliver(first->b, error);
}

static bool add_crossings(GArray *points, const OutlineCurves *curves, const OutlineCurve *first,
                          GError **error)
{
    g_autoptr(GArray) near = outline_curves_near(curves, &first->curve, curves->least_gap);
    for (guint i = 0; i < near->len; i++) {
        const OutlineCurve *second = &curves->curves[g_array_index(near, int, i)];
        if (second->shape <= first->shape)
            continue;
        if (first->curve.is_circle && second->curve.is_circle &&
            !check_circles_differ(&first->curve, &second->curve, curves, error))
            return false;
        Vec3 places[2], roughly[2];
        const int count = curve_crossings(&first->curve, &second->curve, curves->tolerance, places);
        /* A circle that is tangent only to the coarser tolerance misses or cuts by a hair. */
        if ((first->curve.is_circle || second->curve.is_circle) &&
            curve_crossings(&first->curve, &second->curve, curves->least_gap, roughly) == 1 &&
            !(count == 1 && vec3_distance(places[0], roughly[0]) <= curves->tolerance))
            return fail_sliver(roughly[0], error);
        g_array_append_vals(points, places, count);
    }
    return check_count(points->len, error);
}

/* Of points that coincide, the first becomes the node: a corner, if there is one. */
static void add_nodes(OutlineEdges *all, const GArray *candidates, int n_corners, double tolerance)
{
    const Vec3 *points = (const Vec3 *)candidates->data;
    g_autoptr(BoxTree) tree = point_tree_new(points, (int)candidates->len);
    g_autofree bool *is_taken = g_new0(bool, candidates->len + 1);
    for (int i = 0; i < (int)candidates->len; i++) {
        if (is_taken[i])
            continue;
        g_array_append_val(all->nodes, points[i]);
        all->n_corners += i < n_corners;
        g_autoptr(GArray) near = items_near_curve(tree, &(Curve){false, points[i], points[i]}, tolerance);
        for (guint k = 0; k < near->len; k++) {
            const int other = g_array_index(near, int, k);
            is_taken[other] |= vec3_distance(points[i], points[other]) <= tolerance;
        }
    }
}

static bool find_nodes(OutlineEdges *all, const OutlineCurves *curves, GError **error)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (int i = 0; i < curves->count; i++)
        if (!curves->curves[i].curve.is_circle)
            g_array_append_val(points, curves->curves[i].curve.a);
    const int n_corners = (int)points->len;
    for (int i = 0; i < curves->count; i++)
        if (!add_crossings(points, curves, &curves->curves[i], error))
            return false;
    add_nodes(all, points, n_corners, curves->tolerance);
    return true;
}

typedef struct {
    OutlineEdges *all;
    const OutlineCurves *curves;
    const BoxTree *node_tree;
    GHashTable *known_edges; /* from the two nodes of a straight edge to its place */
    int *shape_at_node;      /* [nodes in the tree] the first that was seen there, or NONE */
} Cutting;

/* A node on a curve. */
typedef struct {
    double along;
    int node;
} Cut;

static int compare_cuts(const void *first, const void *second)
{
    const Cut *a = first, *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

static bool find_cuts(const Cutting *cutting, const OutlineCurve *source, GArray *cuts, GError **error)
{
    const Curve *curve = &source->curve;
    g_autoptr(GArray) near = items_near_curve(cutting->node_tree, curve, cutting->curves->least_gap);
    for (guint i = 0; i < near->len; i++) {
        const int node = g_array_index(near, int, i);
        const Vec3 point = g_array_index(cutting->all->nodes, Vec3, node), offset = vec3_sub(point, curve->a);
        const double distance = vec3_distance(point, curve_nearest(curve, point));
        if (distance > cutting->curves->least_gap)
            continue;
        /* Twice, since the node may stand for a point that was that far from it. */
        if (distance > 2 * cutting->curves->tolerance)
            return fail_sliver(point, error);
        const Cut cut = {curve->is_circle ? atan2(offset.y, offset.x) : vec3_length(offset), node};
        g_array_append_val(cuts, cut);
        int *seen = &cutting->shape_at_node[node];
        cutting->all->shapes_meet |= *seen != NONE && *seen != source->shape;
        *seen = source->shape;
    }
    g_array_sort(cuts, compare_cuts);
    return true;
}

/* Two nodes have one straight edge between them at most. Circles differ, so their arcs do too. */
static int find_or_add_edge(const Cutting *cutting, const Edge *edge)
{
    OutlineEdges *all = cutting->all;
    if (!edge->curve.is_circle) {
        const int low = MIN(edge->nodes[0], edge->nodes[1]), high = MAX(edge->nodes[0], edge->nodes[1]);
        G_STATIC_ASSERT(OUTLINE_MAX_EDGES + OUTLINE_MAX_SHAPES <= G_MAXUINT16);
        void *key = GUINT_TO_POINTER((guint)low << 16 | (guint)high), *place = NULL;
        if (g_hash_table_lookup_extended(cutting->known_edges, key, NULL, &place))
            return GPOINTER_TO_INT(place);
        g_hash_table_insert(cutting->known_edges, key, GINT_TO_POINTER(all->edges->len));
    }
    g_array_append_vals(all->edges, edge, 1);
    g_array_append_vals(all->first_use, &(int){NONE}, 1);
    return (int)all->edges->len - 1;
}

static bool cut_curve(const Cutting *cutting, const OutlineCurve *source, bool turns_left, GError **error)
{
    OutlineEdges *all = cutting->all;
    const Curve *curve = &source->curve;
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(Cut));
    if (!find_cuts(cutting, source, cuts, error))
        return false;
    if (curve->is_circle && cuts->len == 0) {
        const Vec3 rightmost = vec3_add(curve->a, vec3(vec3_distance(curve->a, curve->b), 0, 0));
        g_array_append_vals(cuts, &(Cut){0, (int)all->nodes->len}, 1);
        g_array_append_val(all->nodes, rightmost);
    }
    const Vec3 *nodes = (const Vec3 *)all->nodes->data;
    for (guint i = 0; i + !curve->is_circle < cuts->len; i++) {
        const int from = g_array_index(cuts, Cut, i).node,
                  to = g_array_index(cuts, Cut, (i + 1) % cuts->len).node;
        const Edge edge = {*curve, {from, to}, {nodes[from], nodes[to]}, NONE, NONE};
        if (edge_length(&edge) <= cutting->curves->least_gap)
            return fail_sliver(nodes[from], error);
        const int place = find_or_add_edge(cutting, &edge);
        const bool is_same_way = g_array_index(all->edges, Edge, place).nodes[0] == from;
        int *first_use = &g_array_index(all->first_use, int, place);
        g_array_append_vals(all->uses, &(EdgeUse){source->shape, is_same_way == turns_left, *first_use}, 1);
        *first_use = (int)all->uses->len - 1;
    }
    return check_count(all->uses->len, error);
}

bool outline_edges_find(OutlineEdges *all, const Outline *outline, const OutlineCurves *curves,
                        GError **error)
{
    *all = (OutlineEdges){.nodes = g_array_new(FALSE, FALSE, sizeof(Vec3)),
                          .edges = g_array_new(FALSE, FALSE, sizeof(Edge)),
                          .first_use = g_array_new(FALSE, FALSE, sizeof(int)),
                          .uses = g_array_new(FALSE, FALSE, sizeof(EdgeUse))};
    if (!find_nodes(all, curves, error))
        return false;
    g_autoptr(BoxTree) node_tree = point_tree_new((const Vec3 *)all->nodes->data, (int)all->nodes->len);
    g_autoptr(GHashTable) known_edges = g_hash_table_new(NULL, NULL);
    g_autofree int *shape_at_node = g_new(int, all->nodes->len + 1);
    for (guint node = 0; node < all->nodes->len; node++)
        shape_at_node[node] = NONE;
    const Cutting cutting = {all, curves, node_tree, known_edges, shape_at_node};
    bool turns_left = true;
    for (const OutlineCurve *curve = curves->curves; curve < curves->curves + curves->count; curve++) {
        if (curve->place == 0)
            turns_left = shape_turns_left(&outline->shapes[curve->shape]);
        if (!cut_curve(&cutting, curve, turns_left, error))
            return false;
    }
    return true;
}

void outline_edges_clear(OutlineEdges *edges)
{
    g_clear_pointer(&edges->nodes, g_array_unref);
    g_clear_pointer(&edges->edges, g_array_unref);
    g_clear_pointer(&edges->first_use, g_array_unref);
    g_clear_pointer(&edges->uses, g_array_unref);
}
