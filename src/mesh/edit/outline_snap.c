#include "mesh/edit/outline_snap.h"

#include "mesh/edit/plane.h"

/* Of Curve. The `a` of each is a corner or a centre. */
static GArray *other_curves(const Snap *snap)
{
    GArray *curves = g_array_new(FALSE, FALSE, sizeof(Curve));
    for (int s = 0; snap->outline && s < snap->outline->n_shapes; s++)
        for (int i = 0; s != snap->ignored && i < shape_count_curves(&snap->outline->shapes[s]); i++) {
            const Curve curve = shape_curve(&snap->outline->shapes[s], i);
            g_array_append_val(curves, curve);
        }
    return curves;
}

static const Curve *curve_at(const GArray *curves, guint place)
{
    return &g_array_index(curves, Curve, place);
}

static double radius_of(const Curve *circle)
{
    return vec3_distance(circle->a, circle->b);
}

static double tolerance_of(const Snap *snap)
{
    return 1e-9 * snap->reach + round_off_near(&snap->on_grid, 1) / 16;
}

/* The best of the places on offer. */
typedef struct {
    Vec3 place;
    double distance;
    bool is_found;
} Choice;

static Choice choice_new(const Snap *snap)
{
    return (Choice){snap->on_grid, snap->reach, false};
}

static void offer(Choice *choice, Vec3 place, double distance)
{
    if (distance < choice->distance)
        *choice = (Choice){place, distance, true};
}

static void offer_point(Choice *choice, const Snap *snap, Vec3 place)
{
    offer(choice, place, fmin(vec3_distance(place, snap->pointer), vec3_distance(place, snap->on_grid)));
}

/* A computed coordinate that is the grid's but for round-off takes the grid's digits. */
static Vec3 tidy(const Snap *snap, Vec3 place)
{
    for (int k = 0; k < 2; k++)
        if (fabs(place.axis[k] - snap->on_grid.axis[k]) <= tolerance_of(snap))
            place.axis[k] = snap->on_grid.axis[k];
    return place;
}

static Choice choose_corner(const Snap *snap, const GArray *curves)
{
    Choice corner = choice_new(snap);
    for (guint i = 0; i < curves->len; i++)
        offer_point(&corner, snap, curve_at(curves, i)->a);
    return corner;
}

/* A crossing of two curves, or else a point of one. */
static Choice choose_on_curves(const Snap *snap, const GArray *curves)
{
    enum { MOST_WORTH_CROSSING = 64 };
    const Curve *near[MOST_WORTH_CROSSING];
    int n_near = 0;
    Choice foot = choice_new(snap), crossing = choice_new(snap);
    for (guint i = 0; i < curves->len; i++) {
        const Curve *curve = curve_at(curves, i);
        const Vec3 place = curve_nearest(curve, snap->on_grid);
        const double distance = fmin(vec3_distance(place, snap->on_grid),
                                     vec3_distance(curve_nearest(curve, snap->pointer), snap->pointer));
        offer(&foot, tidy(snap, place), distance);
        if (distance < snap->reach && n_near < MOST_WORTH_CROSSING)
            near[n_near++] = curve;
    }
    for (int i = 0; i < n_near; i++)
        for (int j = 0; j < i; j++) {
            Vec3 places[2];
            const int count = curve_crossings(near[i], near[j], tolerance_of(snap), places);
            for (int k = 0; k < count; k++)
                offer_point(&crossing, snap, tidy(snap, places[k]));
        }
    return crossing.is_found ? crossing : foot;
}

static Vec3 snap_point(const Snap *snap)
{
    g_autoptr(GArray) curves = other_curves(snap);
    const Choice corner = choose_corner(snap, curves);
    return corner.is_found ? corner.place : choose_on_curves(snap, curves).place;
}

static void offer_coordinate(Choice *choice, const Snap *snap, int axis, Vec3 place)
{
    const double value = place.axis[axis];
    offer(choice, place,
          fmin(fabs(value - snap->pointer.axis[axis]), fabs(value - snap->on_grid.axis[axis])));
}

/* Where curves cross the line that runs along `axis` through the point. */
static void offer_crossings(Choice *choice, const Snap *snap, const GArray *curves, int axis, Vec3 through)
{
    Curve line = {false, through, through};
    line.a.axis[axis] = fmin(snap->pointer.axis[axis], snap->on_grid.axis[axis]) - 2 * snap->reach;
    line.b.axis[axis] = fmax(snap->pointer.axis[axis], snap->on_grid.axis[axis]) + 2 * snap->reach;
    for (guint i = 0; i < curves->len; i++) {
        Vec3 places[2];
        const int count = curve_crossings(curve_at(curves, i), &line, tolerance_of(snap), places);
        for (int k = 0; k < count; k++)
            offer_coordinate(choice, snap, axis, tidy(snap, places[k]));
    }
}

/* Moving a corner along an axis moves a side, and the corner at that side's other end. */
static Choice choose_side(const Snap *snap, const GArray *curves, int axis, const Vec3 *opposite)
{
    Choice side = choice_new(snap);
    for (guint i = 0; i < curves->len; i++) {
        const Curve *curve = curve_at(curves, i);
        if (!curve->is_circle)
            offer_coordinate(&side, snap, axis, curve->a);
        for (int sign = -1; curve->is_circle && sign <= 1; sign += 2)
            offer_coordinate(
                &side, snap, axis,
                tidy(snap, vec3_add(curve->a, vec3_scale(vec3(1, 1, 0), sign * radius_of(curve)))));
    }
    if (opposite && !side.is_found)
        offer_crossings(&side, snap, curves, axis, *opposite);
    return side;
}

static Vec3 snap_rectangle_corner(const Snap *snap, const Vec3 *opposite)
{
    g_autoptr(GArray) curves = other_curves(snap);
    const Choice corner = choose_corner(snap, curves);
    if (corner.is_found)
        return corner.place;
    const Choice sides[] = {choose_side(snap, curves, 0, opposite), choose_side(snap, curves, 1, opposite)};
    if (!sides[0].is_found && !sides[1].is_found)
        return choose_on_curves(snap, curves).place;
    Vec3 place = vec3(sides[0].place.x, sides[1].place.y, 0);
    for (int axis = 0; axis < 2; axis++) {
        Choice along_side = sides[axis];
        if (!along_side.is_found)
            offer_crossings(&along_side, snap, curves, axis, place);
        place.axis[axis] = along_side.place.axis[axis];
    }
    return place;
}

static void offer_rim(Choice *choice, const Snap *snap, Vec3 centre, Vec3 place)
{
    const double radius = vec3_distance(centre, place);
    if (radius > snap->reach)
        offer(choice, place,
              fmin(fabs(radius - vec3_distance(centre, snap->pointer)),
                   fabs(radius - vec3_distance(centre, snap->on_grid))));
}

static Vec3 snap_circle_rim(const Snap *snap, Vec3 centre)
{
    g_autoptr(GArray) curves = other_curves(snap);
    Choice touch = choice_new(snap);
    for (guint i = 0; i < curves->len; i++) {
        const Curve *curve = curve_at(curves, i);
        const Vec3 nearest = curve_nearest(curve, centre);
        /* Circles with one centre can only touch by being the same. */
        if (curve->is_circle && vec3_distance(curve->a, centre) <= tolerance_of(snap))
            continue;
        offer_rim(&touch, snap, centre, nearest);
        offer_rim(&touch, snap, centre, curve->is_circle ? vec3_lerp(nearest, curve->a, 2) : curve->a);
    }
    if (!touch.is_found)
        return snap->on_grid;
    return tidy(snap, curve_nearest(&(Curve){true, centre, touch.place}, snap->on_grid));
}

static void add_circle(GArray *curves, Vec3 centre, double radius)
{
    g_array_append_vals(curves, &(Curve){true, centre, vec3_add(centre, vec3(radius, 0, 0))}, 1);
}

/* The centres of the circles that touch a curve lie on its parallels. */
static Vec3 snap_circle_centre(const Snap *snap, double radius)
{
    g_autoptr(GArray) curves = other_curves(snap);
    const Choice corner = choose_corner(snap, curves);
    if (corner.is_found)
        return corner.place;
    g_autoptr(GArray) tracks = g_array_copy(curves);
    for (guint i = 0; i < curves->len; i++) {
        const Curve *curve = curve_at(curves, i);
        const Vec3 along = vec3_unit(vec3_sub(curve->b, curve->a));
        for (int sign = -1; sign <= 1; sign += 2) {
            const Vec3 shift = vec3_scale(vec3(-along.y, along.x, 0), sign * radius);
            if (curve->is_circle)
                add_circle(tracks, curve->a, radius_of(curve) + sign * radius);
            else
                g_array_append_vals(tracks,
                                    &(Curve){false, vec3_add(curve->a, shift), vec3_add(curve->b, shift)}, 1);
        }
        if (!curve->is_circle)
            add_circle(tracks, curve->a, radius);
    }
    return choose_on_curves(snap, tracks).place;
}

Vec3 outline_snap(const Snap *snap, const Shape *shape, int point)
{
    const Vec3 *p = shape->points;
    if (shape->kind == SHAPE_POLYGON)
        return snap_point(snap);
    if (shape->kind == SHAPE_RECTANGLE)
        return snap_rectangle_corner(snap, shape->n_points > 0 ? &p[1 - point] : NULL);
    if (point == 1)
        return snap_circle_rim(snap, p[0]);
    return shape->n_points > 0 ? snap_circle_centre(snap, vec3_distance(p[0], p[1])) : snap_point(snap);
}

typedef struct {
    const Curve *curve;
    bool is_enclosed; /* a circle that touches with its far side */
} Touch;

static Vec3 touching_point(Touch touch, Vec3 centre)
{
    const Vec3 nearest = curve_nearest(touch.curve, centre);
    return touch.is_enclosed ? vec3_lerp(nearest, touch.curve->a, 2) : nearest;
}

/* The nearest miss that is well away from the touches found so far. */
static bool find_touch(const Snap *snap, const GArray *curves, Vec3 centre, double radius, Touch *touches,
                       int count)
{
    double least = snap->reach;
    for (guint i = 0; i < curves->len; i++)
        for (int side = 0; side <= curve_at(curves, i)->is_circle; side++) {
            const Touch touch = {curve_at(curves, i), side == 1};
            const Vec3 place = touching_point(touch, centre);
            const double miss = fabs(vec3_distance(place, centre) - radius);
            bool is_new = miss < least;
            for (int k = 0; is_new && k < count; k++)
                is_new = vec3_distance(place, touching_point(touches[k], centre)) > radius / 2;
            if (is_new) {
                least = miss;
                touches[count] = touch;
            }
        }
    return least < snap->reach;
}

/* Kaczmarz's iteration: each miss in turn is made up half by the centre and half by the radius. */
static bool fit_touches(const Touch *touches, int count, double tolerance, Vec3 *centre, double *radius)
{
    const int most_sweeps = 2000;
    for (int sweep = 0; sweep < most_sweeps; sweep++) {
        double worst = 0;
        for (int k = 0; k < count; k++) {
            const Vec3 to_touch = vec3_sub(touching_point(touches[k], *centre), *centre);
            const double miss = vec3_length(to_touch) - *radius;
            *centre = vec3_add(*centre, vec3_scale(vec3_unit(to_touch), miss / 2));
            *radius += miss / 2;
            worst = fmax(worst, fabs(miss));
        }
        if (worst <= tolerance)
            return true;
    }
    return false;
}

void outline_fit_circle(const Snap *snap, Vec3 *centre, Vec3 *rim)
{
    g_autoptr(GArray) curves = other_curves(snap);
    for (guint i = 0; i < curves->len; i++)
        if (fmin(vec3_distance(*centre, curve_nearest(curve_at(curves, i), *centre)),
                 vec3_distance(*centre, curve_at(curves, i)->a)) <= tolerance_of(snap))
            return;
    Touch touches[3] = {0};
    int count = 0;
    while (count < 3 && find_touch(snap, curves, *centre, vec3_distance(*centre, *rim), touches, count))
        count++;
    for (; count >= 2; count--) {
        Vec3 moved = *centre;
        double radius = vec3_distance(*centre, *rim);
        if (fit_touches(touches, count, round_off_near((const Vec3[]){*centre, *rim}, 2) / 16, &moved,
                        &radius) &&
            vec3_distance(moved, *centre) <= 2 * snap->reach) {
            *rim = vec3_add(moved, vec3_scale(vec3_unit(vec3_sub(*rim, *centre)), radius));
            *centre = moved;
            return;
        }
    }
}
