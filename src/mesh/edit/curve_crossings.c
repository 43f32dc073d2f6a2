#include "mesh/edit/plane.h"
#include "mesh/edit/shape.h"

static int cross_sides(const Curve *first, const Curve *second, double tolerance, Vec3 *place)
{
    const Vec3 a = first->a, b = first->b, c = second->a, d = second->b;
    if (!segments_cross(a, b, c, d) ||
        fmin(segment_distance(a, b, c), segment_distance(a, b, d)) <= tolerance ||
        fmin(segment_distance(c, d, a), segment_distance(c, d, b)) <= tolerance)
        return 0;
    const double before = twice_area(c, d, a), after = twice_area(c, d, b);
    *place = vec3_lerp(a, b, before / (before - after));
    /* A side along an axis keeps its digits. */
    for (int k = 0; k < 2; k++)
        if (c.axis[k] == d.axis[k])
            place->axis[k] = c.axis[k];
    return 1;
}

static int cross_side_and_circle(const Curve *side, const Curve *circle, double tolerance, Vec3 places[2])
{
    const double length = vec3_distance(side->a, side->b), radius = vec3_distance(circle->a, circle->b);
    const Vec3 along = vec3_unit(vec3_sub(side->b, side->a)), to_centre = vec3_sub(circle->a, side->a);
    const double foot = vec3_dot(to_centre, along), height = fabs(vec3_cross(along, to_centre).z);
    if (height > radius + tolerance)
        return 0;
    const bool is_tangent = height >= radius - tolerance;
    const double half_chord = is_tangent ? 0 : sqrt((radius - height) * (radius + height));
    int count = 0;
    for (int k = 0; k < (is_tangent ? 1 : 2); k++) {
        const double way = foot + (k == 0 ? -half_chord : half_chord);
        if (way > 0 && way < length)
            places[count++] = vec3_add(side->a, vec3_scale(along, way));
    }
    return count;
}

static int cross_circles(const Curve *first, const Curve *second, double tolerance, Vec3 places[2])
{
    const double r = vec3_distance(first->a, first->b), s = vec3_distance(second->a, second->b);
    const double apart = vec3_distance(first->a, second->a);
    const double overlap = fmin(r + s - apart, apart - fabs(r - s));
    if (apart <= tolerance || overlap < -tolerance)
        return 0;
    const Vec3 along = vec3_unit(vec3_sub(second->a, first->a));
    const double foot = (apart + (r - s) * (r + s) / apart) / 2;
    if (overlap <= tolerance) {
        places[0] = vec3_add(first->a, vec3_scale(along, copysign(r, foot)));
        return 1;
    }
    const double half_chord = sqrt(fmax(0, (r - foot) * (r + foot)));
    const Vec3 middle = vec3_add(first->a, vec3_scale(along, foot));
    for (int k = 0; k < 2; k++)
        places[k] =
            vec3_add(middle, vec3_scale(vec3(-along.y, along.x, 0), k == 0 ? half_chord : -half_chord));
    return 2;
}

int curve_crossings(const Curve *first, const Curve *second, double tolerance, Vec3 places[2])
{
    if (first->is_circle)
        return second->is_circle ? cross_circles(first, second, tolerance, places)
                                 : cross_side_and_circle(second, first, tolerance, places);
    return second->is_circle ? cross_side_and_circle(first, second, tolerance, places)
                             : cross_sides(first, second, tolerance, places);
}
