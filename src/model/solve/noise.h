/* How much of a solution may be round-off, so that a picture does not magnify it. */
#pragma once

#include "model/solve/solution.h"

/* In the units of u: from the solve, and from evaluating the problem's formulas. */
double solution_noise(const Solution *solution);

/* Whether u_h varies by no more than that. */
bool solution_is_constant(const Solution *solution);

/* The number with the fewest digits in a range that is not empty. */
double range_simplest(Range range);
