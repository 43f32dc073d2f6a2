/* Boxes along the axes, in space. */
#pragma once

#include "base/vec3.h"

#include <stdbool.h>

typedef struct {
    Vec3 low, high;
} Box;

static inline Box box_of_points(const Vec3 *points, int count)
{
    Box box = {points[0], points[0]};
    for (int k = 1; k < count; k++)
        box = (Box){vec3_min(box.low, points[k]), vec3_max(box.high, points[k])};
    return box;
}

static inline Box box_of_both(Box a, Box b)
{
    return (Box){vec3_min(a.low, b.low), vec3_max(a.high, b.high)};
}

static inline bool boxes_meet(const Box *a, const Box *b)
{
    return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y && b->low.y <= a->high.y &&
           a->low.z <= b->high.z && b->low.z <= a->high.z;
}
