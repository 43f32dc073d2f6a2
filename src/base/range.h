/* A closed interval of numbers. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double low, high;
} Range;

#define RANGE_EMPTY ((Range){INFINITY, -INFINITY})

static inline void range_include(Range *range, double value)
{
    range->low = MIN(range->low, value);
    range->high = MAX(range->high, value);
}

static inline double range_width(Range range)
{
    return range.high - range.low;
}
