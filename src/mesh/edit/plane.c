#include "mesh/edit/plane.h"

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
