/* Points, segments and triangles in the plane. Segments and triangles include their boundaries. */
#pragma once

#include "mesh/edit/predicates.h"
#include "mesh/simplex.h"

#include <glib.h>
#include <stdbool.h>

static inline bool points_equal(Vec3 a, Vec3 b)
{
    return a.x == b.x && a.y == b.y;
}

/* In floating point; negative if a, b, c turn right. */
static inline double twice_area(Vec3 a, Vec3 b, Vec3 c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* False unless it could be a vertex of a mesh. */
bool point_check_range(Vec3 point, int dim, GError **error);

/* The point of the segment ab that is nearest to p. */
Vec3 segment_nearest(Vec3 a, Vec3 b, Vec3 p);
double segment_distance(Vec3 a, Vec3 b, Vec3 p);

/* These three are exact. Two segments cross if each has the ends of the other strictly on its two sides. */
bool segment_contains(Vec3 a, Vec3 b, Vec3 p);
bool segments_cross(Vec3 a, Vec3 b, Vec3 c, Vec3 d);
/* For a triangle that turns left. A flat one contains nothing. */
bool triangle_contains(const Simplex *triangle, Vec3 p);

/* How far round-off may have moved a point that was computed from these. */
double round_off_near(const Vec3 *points, int count);

/* Grid points such as 0.1 k are collinear only to round-off, and files have fewer digits still. So distances
 * up to this count as none: round-off, or a billionth of the size of the simplex. */
double simplex_tolerance(const Simplex *simplex);
bool segment_touches(Vec3 a, Vec3 b, Vec3 p);

/* The length of an interval on the x axis, or the least height of a triangle. Negative if it is inverted. */
double simplex_thickness(const Simplex *simplex);
/* Neither inverted nor flat. */
bool simplex_is_sound(const Simplex *simplex);

/* How far the direction to q lies to the left of that to p, seen from the apex: from −π to π. */
double angle_at(Vec3 apex, Vec3 p, Vec3 q);
