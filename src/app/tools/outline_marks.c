#include "app/tools/outline_marks.h"

#include "mesh/edit/arrangement.h"

static void mark_line(ToolContext *context, const Shape *shape, Tone tone)
{
    g_autoptr(GArray) line = shape_polyline(shape);
    const Vec3 first = g_array_index(line, Vec3, 0);
    g_array_append_val(line, first);
    marks_add_path(context->marks, tone, line, shape->role == ROLE_HOLE);
}

static void mark_handles(ToolContext *context, const Shape *shape, Tone tone)
{
    for (int k = 0; k < shape->n_points; k++)
        marks_add_dot(context->marks, tone, shape->points[k]);
}

void mark_shape(ToolContext *context, const Shape *shape, Tone tone)
{
    mark_line(context, shape, tone);
    mark_handles(context, shape, tone);
}

static void mark_edge(ToolContext *context, const Edge *edge)
{
    const int n_steps = edge->curve.is_circle ? 180 : 1;
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (int i = 0; i <= n_steps; i++) {
        const Vec3 point = edge_point(edge, (double)i / n_steps);
        g_array_append_val(line, point);
    }
    marks_add_path(context->marks, TONE_STANDING, line, false);
}

/* NULL also for so many shapes that badges would be a crowd, and the pointer would lag. */
static Arrangement *arrangement_to_show(const Outline *outline)
{
    const int most_shapes = 50;
    return outline && outline->n_shapes <= most_shapes ? arrangement_new(outline, NULL) : NULL;
}

typedef struct {
    const Arrangement *arrangement;
    const OutlineCurves *curves;
    GArray *places; /* of Vec3: the badges so far */
    double room;    /* that a badge needs around its centre */
} Badges;

static bool has_room(const Badges *badges, Vec3 place)
{
    for (guint i = 0; i < badges->places->len; i++)
        if (vec3_distance(place, g_array_index(badges->places, Vec3, i)) < 1.4 * badges->room)
            return false;
    g_autoptr(GArray) near = outline_curves_near(badges->curves, &(Curve){false, place, place}, badges->room);
    for (guint i = 0; i < near->len; i++) {
        const Curve *curve = &badges->curves->curves[g_array_index(near, int, i)].curve;
        if (fmin(vec3_distance(place, curve_nearest(curve, place)), vec3_distance(place, curve->a)) <
            0.95 * badges->room)
            return false;
    }
    return true;
}

/* Of Vec3: places just inside and just outside the shape's curve. */
static GArray *places_along(const Shape *shape, double room)
{
    enum { MOST_SIDES = 16 };
    g_autoptr(GArray) line = shape_polyline(shape);
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (guint i = 0; i < line->len; i += 1 + line->len / MOST_SIDES) {
        const Vec3 a = g_array_index(line, Vec3, i), b = g_array_index(line, Vec3, (i + 1) % line->len);
        const Vec3 along = vec3_unit(vec3_sub(b, a));
        const double margin = fmin(0.5, room / vec3_distance(a, b)), shares[] = {margin, 0.5, 1 - margin};
        for (int k = 0; k < 6; k++) {
            const Vec3 place = vec3_add(vec3_lerp(a, b, shares[k / 2]),
                                        vec3_scale(vec3(-along.y, along.x, 0), k % 2 == 0 ? room : -room));
            g_array_append_val(places, place);
        }
    }
    return places;
}

/* At the upper left, out of the way of new shapes. Best is where the shape is on top; next, wherever there is
 * room. */
static Vec3 badge_place(const Badges *badges, int shape)
{
    g_autoptr(GArray) places = places_along(&badges->arrangement->outline->shapes[shape], badges->room);
    Vec3 best = vec3(0, 0, 0);
    int best_merit = -1;
    for (guint i = 0; i < places->len; i++) {
        const Vec3 place = g_array_index(places, Vec3, i);
        const int merit = !has_room(badges, place)                                    ? 0
                          : arrangement_shape_at(badges->arrangement, place) == shape ? 2
                                                                                      : 1;
        if (merit > best_merit || (merit == best_merit && place.y - place.x > best.y - best.x)) {
            best = place;
            best_merit = merit;
        }
    }
    return best;
}

/* Of Vec3, one for each shape. There are none for a lone material, or without an arrangement. */
static GArray *badge_places(const ToolContext *context, const Arrangement *arrangement)
{
    const Outline *outline = arrangement ? arrangement->outline : NULL;
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Vec3));
    if (!outline || (outline->n_shapes == 1 && outline->shapes[0].role != ROLE_HOLE))
        return places;
    g_auto(OutlineCurves) curves = outline_curves_new(outline);
    const Badges badges = {arrangement, &curves, places,
                           1.7 * BADGE_RADIUS * projection_unit(&context->projection)};
    for (int s = 0; s < outline->n_shapes; s++) {
        const Vec3 place = badge_place(&badges, s);
        g_array_append_val(places, place);
    }
    return places;
}

void mark_outline(ToolContext *context, const Outline *outline)
{
    g_autoptr(Arrangement) arrangement = arrangement_to_show(outline);
    for (int s = 0; s < outline->n_shapes; s++)
        if (outline->shapes[s].role != ROLE_HOLE)
            mark_line(context, &outline->shapes[s], arrangement ? TONE_LEAVING : TONE_STANDING);
    for (int i = 0; arrangement && i < arrangement->n_edges; i++)
        mark_edge(context, &arrangement->edges[i]);
    for (int s = 0; s < outline->n_shapes; s++)
        if (outline->shapes[s].role == ROLE_HOLE)
            mark_line(context, &outline->shapes[s], TONE_STANDING);
    for (int s = 0; s < outline->n_shapes; s++)
        mark_handles(context, &outline->shapes[s], TONE_STANDING);
    g_autoptr(GArray) places = badge_places(context, arrangement);
    for (guint s = 0; s < places->len; s++)
        marks_add_badge(context->marks, g_array_index(places, Vec3, s), outline->shapes[s].number,
                        outline->shapes[s].role == ROLE_HOLE);
}

int shape_with_badge_at_pointer(const ToolContext *context, const Outline *outline)
{
    g_autoptr(Arrangement) arrangement = arrangement_to_show(outline);
    g_autoptr(GArray) places = badge_places(context, arrangement);
    for (int s = (int)places->len - 1; s >= 0 && !context->is_typed; s--)
        if (vec3_distance(context->point, g_array_index(places, Vec3, s)) <=
            BADGE_RADIUS * projection_unit(&context->projection))
            return s;
    return NONE;
}
