#include "render/basics/polygon.h"

#include <stdlib.h>
#include <string.h>

Linear linear_through(const Point corners[3], const double values[3])
{
    const Point a = corners[0], b = corners[1], c = corners[2];
    const double turn = turn_of(a, b, c), to_b = values[1] - values[0], to_c = values[2] - values[0];
    const double slope_x = (to_b * (c.y - a.y) - to_c * (b.y - a.y)) / turn;
    const double slope_y = (to_c * (b.x - a.x) - to_b * (c.x - a.x)) / turn;
    return (Linear){slope_x, slope_y, values[0] - slope_x * a.x - slope_y * a.y};
}

Linear linear_inside_edge(Point from, Point to)
{
    return (Linear){from.y - to.y, to.x - from.x, from.x * to.y - from.y * to.x};
}

static double area_of(const Point *corners, int count)
{
    double twice = 0;
    for (int k = 2; k < count; k++)
        twice += turn_of(corners[0], corners[k - 1], corners[k]);
    return twice / 2;
}

double polygon_area(const Polygon *polygon)
{
    return area_of(polygon->corners, polygon->n_corners);
}

Range polygon_range(const Polygon *polygon, Linear f)
{
    Range range = {INFINITY, -INFINITY};
    for (int k = 0; k < polygon->n_corners; k++) {
        const double value = linear_at(f, polygon->corners[k]);
        range = (Range){MIN(range.low, value), MAX(range.high, value)};
    }
    return range;
}

static Point crossing(Point from, Point to, double at_from, double at_to)
{
    const double t = at_from / (at_from - at_to);
    return (Point){from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)};
}

/* Where there are too many corners, those that turn least are dropped. */
static void set_corners(Polygon *polygon, Point *corners, int count)
{
    for (; count > POLYGON_MAX_CORNERS; count--) {
        int flattest = 1;
        for (int k = 2; k + 1 < count; k++)
            if (area_of(corners + k - 1, 3) < area_of(corners + flattest - 1, 3))
                flattest = k;
        memmove(corners + flattest, corners + flattest + 1, (count - flattest - 1) * sizeof(Point));
    }
    polygon->n_corners = count < 3 ? 0 : count;
    memcpy(polygon->corners, corners, count * sizeof(Point));
}

void polygon_cut(Polygon *polygon, Linear f)
{
    Point kept[2 * POLYGON_MAX_CORNERS];
    int count = 0;
    for (int k = 0, n = polygon->n_corners; k < n; k++) {
        const Point from = polygon->corners[k], to = polygon->corners[k + 1 < n ? k + 1 : 0];
        const double at_from = linear_at(f, from), at_to = linear_at(f, to);
        if (at_from >= 0)
            kept[count++] = from;
        if (at_from * at_to < 0)
            kept[count++] = crossing(from, to, at_from, at_to);
    }
    set_corners(polygon, kept, count);
}

static int from_left_to_right(const void *first, const void *second)
{
    const Point *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Andrew's monotone chain. `hull` has room for twice the points. */
static int convex_hull(Point *points, int count, Point *hull)
{
    qsort(points, count, sizeof(Point), from_left_to_right);
    int n = 0;
    for (int pass = 0; pass < 2; pass++, n--)
        for (int i = 0, start = n; i < count; i++) {
            const Point next = points[pass == 0 ? i : count - 1 - i];
            while (n >= start + 2 && turn_of(hull[n - 2], hull[n - 1], next) <= 0)
                n--;
            hull[n++] = next;
        }
    return n;
}

static int drop_straight_corners(Point *corners, int count, double slack)
{
    int n = 0;
    for (int k = 0; k < count; k++) {
        const Point before = n > 0 ? corners[n - 1] : corners[count - 1];
        if (turn_of(before, corners[k], corners[k + 1 < count ? k + 1 : 0]) > slack)
            corners[n++] = corners[k];
    }
    return n;
}

bool polygon_absorb(Polygon *polygon, const Polygon *other, double slack)
{
    Point points[2 * POLYGON_MAX_CORNERS], hull[4 * POLYGON_MAX_CORNERS] = {{0}};
    memcpy(points, polygon->corners, polygon->n_corners * sizeof(Point));
    memcpy(points + polygon->n_corners, other->corners, other->n_corners * sizeof(Point));
    int count = convex_hull(points, polygon->n_corners + other->n_corners, hull);
    if (area_of(hull, count) > polygon_area(polygon) + polygon_area(other) + slack)
        return false;
    count = drop_straight_corners(hull, count, slack / POLYGON_MAX_CORNERS);
    if (count < 3 || count > POLYGON_MAX_CORNERS)
        return false;
    set_corners(polygon, hull, count);
    return true;
}

Range polygon_chord(const Polygon *polygon, Linear f, Linear along)
{
    Range chord = {INFINITY, -INFINITY};
    for (int k = 0, n = polygon->n_corners; k < n; k++) {
        const Point from = polygon->corners[k], to = polygon->corners[k + 1 < n ? k + 1 : 0];
        const double at_from = linear_at(f, from), at_to = linear_at(f, to);
        if ((at_from < 0) != (at_to < 0)) {
            const double place = linear_at(along, crossing(from, to, at_from, at_to));
            chord = (Range){MIN(chord.low, place), MAX(chord.high, place)};
        }
    }
    return chord;
}
