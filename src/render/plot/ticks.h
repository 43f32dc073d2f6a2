/* Round numbers along an axis. */
#pragma once

#include "base/number.h"
#include "fem/penalty.h"

enum { MAX_TICKS = 24 };

typedef struct {
    int count;
    double step; /* 1, 2 or 5 times a power of ten; on a logarithmic axis, in decades */
    double values[MAX_TICKS];
    NumberText labels[MAX_TICKS];
    int longest_label; /* in characters */
} Ticks;

/* At most about `most` ticks inside the range, and at least two. */
Ticks ticks_linear(Range range, double most);
/* For a range of positive values. */
Ticks ticks_logarithmic(Range range, double most);
/* As many as fit side by side in `length`, given the width of one character. */
Ticks ticks_that_fit(Range range, double length, double character_width);

/* A range that is so many times as wide as another leaves nothing of that to see on one scale. */
#define DWARFING_RATIO 10.0

/* A range of values, and how it is laid along an axis or a colour map. */
typedef struct {
    Range range;
    bool is_logarithmic;
    bool has_floor; /* range.low stands for all that is at or below it */
} Scale;

/* At most about `most`. A floor gets the tick "≤ 10⁻¹²". */
Ticks ticks_of_scale(Scale scale, double most);

/* The range for two pictures. Of two floors, the higher is the one that holds for both. */
static inline Range range_union(Range a, Range b, bool have_floors)
{
    return (Range){have_floors ? fmax(a.low, b.low) : fmin(a.low, b.low), fmax(a.high, b.high)};
}

/* A range that has no width, as of a constant, widened so that it can be drawn; any other as it is. */
Range range_with_width(Range range, bool may_be_negative);

static inline double range_part(Range range, double value)
{
    return (value - range.low) / (range.high - range.low);
}
