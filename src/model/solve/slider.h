/* Places on the J_min slider. Where the exponent p has a meaning, the place is p. */
#pragma once

#include "fem/penalty.h"

/* p = d − 1 … d + 5 */
static inline Range slider_range(int dim)
{
    return (Range){dim - 1, dim + 5};
}

double slider_position(Penalty penalty, const Mesh *mesh);
/* Of the same mode, if that can be moved; rounded to four digits. */
Penalty penalty_at_position(Penalty penalty, const Mesh *mesh, double position);

/* `range` if it holds the position, and else widened to the next whole number beyond it. */
Range slider_range_holding(Range range, double position);
