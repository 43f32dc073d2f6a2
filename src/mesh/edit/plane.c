#include "mesh/edit/plane.h"

#include "base/error.h"
#include "base/number.h"
#include "mesh/mesh.h"

#include <float.h>
#include <glib/gi18n.h>

bool point_check_range(Vec3 point, int dim, GError **error)
{
    return vec3_length(point) <= MESH_MAX_COORDINATE ||
           fail(error, ERROR_MESH, _("The vertex at %s is not finite, or lies beyond %s."),
                number_point(point, dim).text, number_short(MESH_MAX_COORDINATE, 1).text);
}

Vec3 segment_nearest(Vec3 a, Vec3 b, Vec3 p)
{
    const Vec3 along = vec3_sub(b, a);
    const double t = vec3_dot(vec3_sub(p, a), along), length_squared = vec3_dot(along, along);
    return t <= 0 ? a : t >= length_squared ? b : vec3_lerp(a, b, t / length_squared);
}

double segment_distance(Vec3 a, Vec3 b, Vec3 p)
{
    return vec3_distance(p, segment_nearest(a, b, p));
}

bool segment_contains(Vec3 a, Vec3 b, Vec3 p)
{
    const Vec3 low = vec3_min(a, b), high = vec3_max(a, b);
    return low.x <= p.x && p.x <= high.x && low.y <= p.y && p.y <= high.y && orientation(a, b, p) == 0;
}

bool segments_cross(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
{
    return orientation(a, b, c) * orientation(a, b, d) < 0 && orientation(c, d, a) * orientation(c, d, b) < 0;
}

bool triangle_contains(const Simplex *triangle, Vec3 p)
{
    int n_left = 0;
    for (int k = 0; k < 3; k++) {
        const int side = orientation(triangle->corners[k], triangle->corners[(k + 1) % 3], p);
        if (side < 0)
            return false;
        n_left += side;
    }
    return n_left > 0;
}

double round_off_near(const Vec3 *points, int count)
{
    double size = 0;
    for (int i = 0; i < count; i++)
        size = MAX(size, fabs(points[i].x) + fabs(points[i].y));
    /* Four times what mesh_cell_is_degenerate() allows for. */
    return MAX(256 * DBL_EPSILON * size, MESH_MIN_EXTENT);
}

double simplex_tolerance(const Simplex *simplex)
{
    return round_off_near(simplex->corners, simplex->n_corners) + 1e-9 * simplex_diameter(simplex);
}

bool segment_touches(Vec3 a, Vec3 b, Vec3 p)
{
    return segment_distance(a, b, p) <= simplex_tolerance(&(Simplex){2, {a, b}});
}

double simplex_thickness(const Simplex *simplex)
{
    const Vec3 *p = simplex->corners;
    if (simplex->n_corners == 2)
        return p[1].x - p[0].x;
    const double determinant = twice_area(p[0], p[1], p[2]);
    return determinant == 0 ? 0 : determinant / simplex_diameter(simplex);
}

bool simplex_is_sound(const Simplex *simplex)
{
    return simplex_thickness(simplex) > simplex_tolerance(simplex);
}

double angle_at(Vec3 apex, Vec3 p, Vec3 q)
{
    const Vec3 from = vec3_sub(p, apex), to = vec3_sub(q, apex);
    return atan2(vec3_cross(from, to).z, vec3_dot(from, to));
}
