/* Points, segments and triangles in the plane. Segments and triangles include their boundaries. */
#pragma once

#include "mesh/edit/predicates.h"
#include "mesh/simplex.h"

#include <stdbool.h>

static inline bool points_equal(Vec3 a, Vec3 b)
{
    return a.x == b.x && a.y == b.y;
}

/* The point of the segment ab that is nearest to p. */
Vec3 segment_nearest(Vec3 a, Vec3 b, Vec3 p);
double segment_distance(Vec3 a, Vec3 b, Vec3 p);

/* These three are exact. Two segments cross if each has the ends of the other strictly on its two sides. */
bool segment_contains(Vec3 a, Vec3 b, Vec3 p);
bool segments_cross(Vec3 a, Vec3 b, Vec3 c, Vec3 d);
/* For a triangle that turns left. A flat one contains nothing. */
bool triangle_contains(const Simplex *triangle, Vec3 p);
