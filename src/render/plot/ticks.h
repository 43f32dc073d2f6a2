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

static inline double range_part(Range range, double value)
{
    return (value - range.low) / (range.high - range.low);
}
