#include "render/overlay/traces.h"

#include "render/scene/sight.h"

/* In line widths: the least distance between points, the steps in which a solid hides a line, and the
 * shortest trace. */
#define LEAST_STEP 2.0
#define SIGHT_STEP 4.0
#define LEAST_LENGTH 5.0

static Vec3 spot_on_page(const Surface *surface, const Spot *spot)
{
    const Stage *stage = &surface->projection.stage;
    Vec3 point = stage_point(stage, spot->point);
    if (stage->kind == STAGE_SURFACE) {
        const Range shown = scene_scaled_range(surface->scene, surface->range);
        point.z = stage->height *
                  ((scene_scaled(surface->scene, spot->value) - shown.low) / range_width(shown) - 0.5);
    }
    return project(&surface->projection, point);
}

static bool faces_away(const Surface *surface, const Spot *spot)
{
    return surface->projection.stage.kind == STAGE_SOLID && vec3_length(spot->normal) > 0 &&
           vec3_dot(spot->normal, surface->projection.toward) < 0.05;
}

Range segment_part_within(Vec3 from, Vec3 to, Rect area)
{
    const Range bounds[2] = {{area.x, area.x + area.width}, {area.y, area.y + area.height}};
    Range part = {0, 1};
    for (int axis = 0; axis < 2; axis++) {
        const double start = from.axis[axis], way = to.axis[axis] - start;
        if (way == 0 && !(start >= bounds[axis].low && start <= bounds[axis].high))
            return RANGE_EMPTY;
        if (way == 0)
            continue;
        const double a = (bounds[axis].low - start) / way, b = (bounds[axis].high - start) / way;
        part = (Range){fmax(part.low, fmin(a, b)), fmin(part.high, fmax(a, b))};
    }
    return part;
}

/* A piece of a border, short enough to be seen or hidden as a whole. */
typedef struct {
    int entry;
    Point from, to;
} Piece;

static Point flat_point(Vec3 point)
{
    return (Point){point.x, point.y};
}

static void cut_border(const Surface *surface, int entry, const GArray *border, GArray *pieces,
                       GArray *middles)
{
    const Spot *spots = (const Spot *)border->data;
    const double unit = surface->line_width;
    const bool is_solid = surface->projection.stage.kind == STAGE_SOLID;
    Vec3 from = spot_on_page(surface, &spots[0]);
    for (guint i = 1; i < border->len; i++) {
        const Vec3 to = spot_on_page(surface, &spots[i]);
        if (i + 1 < border->len && point_distance(flat_point(from), flat_point(to)) < LEAST_STEP * unit)
            continue;
        const Range part =
            faces_away(surface, &spots[i]) ? RANGE_EMPTY : segment_part_within(from, to, surface->clip);
        if (part.low < part.high) {
            const Vec3 start = part.low > 0 ? vec3_lerp(from, to, part.low) : from;
            const Vec3 end = part.high < 1 ? vec3_lerp(from, to, part.high) : to;
            const double length = point_distance(flat_point(start), flat_point(end));
            const int n = !(length > 0) ? 0 : is_solid ? (int)ceil(length / (SIGHT_STEP * unit)) : 1;
            for (int k = 0; k < n; k++) {
                const Piece piece = {entry, flat_point(vec3_lerp(start, end, (double)k / n)),
                                     flat_point(k + 1 < n ? vec3_lerp(start, end, (k + 1.0) / n) : end)};
                g_array_append_val(pieces, piece);
                g_array_append_vals(middles, (Vec3[]){vec3_lerp(start, end, (k + 0.5) / n)}, 1);
            }
        }
        from = to;
    }
}

static bool goes_straight_on(const Point *last, Point next)
{
    const Point before = point_direction(last[-1], last[0]), after = point_direction(last[0], next);
    return before.x * after.x + before.y * after.y > 1 - 1e-9;
}

static void add_piece(Traces *all, Piece piece)
{
    Trace *trace = all->traces->len > 0 ? &g_array_index(all->traces, Trace, all->traces->len - 1) : NULL;
    Point *last = trace ? &g_array_index(all->points, Point, all->points->len - 1) : NULL;
    const double length = point_distance(piece.from, piece.to);
    if (!trace || trace->entry != piece.entry || point_distance(*last, piece.from) > 0) {
        g_array_append_vals(all->traces, &(Trace){piece.entry, all->points->len, 2, length}, 1);
        g_array_append_vals(all->points, (Point[]){piece.from, piece.to}, 2);
        return;
    }
    trace->length += length;
    if (goes_straight_on(last, piece.to)) {
        *last = piece.to;
    } else {
        g_array_append_val(all->points, piece.to);
        trace->count++;
    }
}

Traces traces_new(const Surface *surface)
{
    const EntryShapes *shapes = surface->scene->shapes;
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    g_autoptr(GArray) middles = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (int entry = NONE; entry < shapes->n_entries; entry++)
        for (guint b = 0; b < entry_shape(shapes, entry)->borders->len; b++)
            cut_border(surface, entry, entry_shape(shapes, entry)->borders->pdata[b], pieces, middles);
    g_autofree bool *is_seen = sight_test(surface, (const Vec3 *)middles->data, middles->len);

    Traces all = {g_array_new(FALSE, FALSE, sizeof(Trace)), g_array_new(FALSE, FALSE, sizeof(Point))};
    for (guint i = 0; i < pieces->len; i++)
        if (is_seen[i])
            add_piece(&all, g_array_index(pieces, Piece, i));
    /* On a solid, such crumbs peep through at its edges. */
    for (guint i = all.traces->len; surface->projection.stage.kind == STAGE_SOLID && i-- > 0;)
        if (g_array_index(all.traces, Trace, i).length < LEAST_LENGTH * surface->line_width)
            g_array_remove_index_fast(all.traces, i);
    return all;
}

void traces_clear(Traces *traces)
{
    g_array_unref(traces->traces);
    g_array_unref(traces->points);
}

GArray *anchors_new(const Surface *surface)
{
    const EntryShapes *shapes = surface->scene->shapes;
    const Projection *projection = &surface->projection;
    GArray *anchors = g_array_new(FALSE, FALSE, sizeof(Anchor));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (int entry = NO_REGION; entry < shapes->n_entries; entry++)
        for (guint i = 0; i < entry_shape(shapes, entry)->spots->len; i++) {
            const Spot *spot = &g_array_index(entry_shape(shapes, entry)->spots, Spot, i);
            const Vec3 point = spot_on_page(surface, spot);
            const Anchor anchor = {
                entry,
                spot->side,
                flat_point(point),
                {vec3_dot(spot->normal, projection->right), -vec3_dot(spot->normal, projection->up)},
                faces_away(surface, spot)};
            if (!rect_contains(surface->clip, anchor.place))
                continue;
            g_array_append_val(anchors, anchor);
            g_array_append_val(points, point);
        }
    g_autofree bool *is_seen = sight_test(surface, (const Vec3 *)points->data, points->len);
    for (guint i = 0; i < anchors->len; i++)
        g_array_index(anchors, Anchor, i).is_hidden |= !is_seen[i];
    return anchors;
}
