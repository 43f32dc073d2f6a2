#include "mesh/edit/shape.h"

#include "mesh/edit/plane.h"

int shape_count_curves(const Shape *shape)
{
    return shape->kind == SHAPE_POLYGON ? shape->n_points : shape->kind == SHAPE_RECTANGLE ? 4 : 1;
}

static Vec3 shape_corner(const Shape *shape, int place)
{
    const Vec3 *p = shape->points;
    if (shape->kind == SHAPE_POLYGON)
        return p[place % shape->n_points];
    return vec3(p[place == 1 || place == 2].x, p[place == 2 || place == 3].y, 0);
}

Curve shape_curve(const Shape *shape, int place)
{
    if (shape->kind == SHAPE_CIRCLE)
        return (Curve){true, shape->points[0], shape->points[1]};
    return (Curve){false, shape_corner(shape, place), shape_corner(shape, place + 1)};
}

static double circle_radius(const Shape *circle)
{
    return vec3_distance(circle->points[0], circle->points[1]);
}

GArray *shape_polyline(const Shape *shape)
{
    const int count = shape->kind == SHAPE_CIRCLE ? 180 : shape_count_curves(shape);
    GArray *corners = g_array_sized_new(FALSE, FALSE, sizeof(Vec3), count);
    for (int i = 0; i < count; i++) {
        const double angle = 2 * G_PI * i / count;
        const Vec3 corner = shape->kind == SHAPE_CIRCLE
                                ? vec3_add(shape->points[0],
                                           vec3_scale(vec3(cos(angle), sin(angle), 0), circle_radius(shape)))
                                : shape_corner(shape, i);
        g_array_append_val(corners, corner);
    }
    return corners;
}

static double signed_area(const Shape *shape)
{
    if (shape->kind == SHAPE_CIRCLE)
        return G_PI * pow(circle_radius(shape), 2);
    double sum = 0;
    for (int i = 0; i < shape_count_curves(shape); i++) {
        const Curve side = shape_curve(shape, i);
        sum += twice_area(shape->points[0], side.a, side.b);
    }
    return sum / 2;
}

double shape_area(const Shape *shape)
{
    return fabs(signed_area(shape));
}

bool shape_turns_left(const Shape *shape)
{
    return signed_area(shape) > 0;
}

double shape_perimeter(const Shape *shape)
{
    double length = 0;
    for (int i = 0; i < shape_count_curves(shape); i++) {
        const Curve curve = shape_curve(shape, i);
        length += (curve.is_circle ? 2 * G_PI : 1) * vec3_distance(curve.a, curve.b);
    }
    return length;
}

bool curve_crosses_ray(const Curve *curve, Vec3 point)
{
    if (curve->is_circle)
        return vec3_distance(point, curve->a) < vec3_distance(curve->a, curve->b);
    const int rise = (curve->b.y > point.y) - (curve->a.y > point.y);
    return rise != 0 && orientation(curve->a, curve->b, point) == rise;
}

bool shape_contains(const Shape *shape, Vec3 point)
{
    bool is_inside = false;
    for (int i = 0; i < shape_count_curves(shape); i++) {
        const Curve curve = shape_curve(shape, i);
        is_inside ^= curve_crosses_ray(&curve, point);
    }
    return is_inside;
}

PlaneBox shape_box(const Shape *shape)
{
    return shape->kind == SHAPE_CIRCLE ? curve_box(&(Curve){true, shape->points[0], shape->points[1]})
                                       : box_around(shape->points, shape->n_points);
}

PlaneBox curve_box(const Curve *curve)
{
    const double radius = vec3_distance(curve->a, curve->b);
    const Vec3 centre = curve->a;
    return curve->is_circle
               ? (PlaneBox){{centre.x - radius, centre.y - radius}, {centre.x + radius, centre.y + radius}}
               : box_around((const Vec3[]){curve->a, curve->b}, 2);
}

Vec3 curve_nearest(const Curve *curve, Vec3 point)
{
    if (!curve->is_circle)
        return segment_nearest(curve->a, curve->b, point);
    const double distance = vec3_distance(curve->a, point);
    return distance > 0 ? vec3_lerp(curve->a, point, vec3_distance(curve->a, curve->b) / distance) : curve->b;
}

/* The other curve's distances from the centre form an interval, which has the radius in it if they cross. */
static double distance_from_circle(const Curve *circle, const Curve *other)
{
    const Vec3 centre = circle->a;
    const double radius = vec3_distance(centre, circle->b), to_a = vec3_distance(centre, other->a);
    const double nearest = vec3_distance(centre, curve_nearest(other, centre));
    const double farthest = other->is_circle ? to_a + vec3_distance(other->a, other->b)
                                             : fmax(to_a, vec3_distance(centre, other->b));
    return fmax(0, fmax(nearest - radius, radius - farthest));
}

double curve_distance(const Curve *first, const Curve *second)
{
    if (first->is_circle || second->is_circle)
        return first->is_circle ? distance_from_circle(first, second) : distance_from_circle(second, first);
    const Vec3 a = first->a, b = first->b, c = second->a, d = second->b;
    if (segments_cross(a, b, c, d))
        return 0;
    return fmin(fmin(segment_distance(a, b, c), segment_distance(a, b, d)),
                fmin(segment_distance(c, d, a), segment_distance(c, d, b)));
}
