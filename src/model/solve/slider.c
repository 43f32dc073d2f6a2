#include "model/solve/slider.h"

#include "base/number.h"

/* Where the exponent is moot the slider sets D or J_min itself, by this factor for each unit. */
#define COARSE_STEP 5.0

double slider_position(Penalty penalty, const Mesh *mesh)
{
    if (!penalty_exponent_is_moot(penalty, mesh))
        return penalty_exponent(penalty, mesh);
    return mesh->dim +
           log(pow(mesh->extent, mesh->dim) / penalty_typical_j_min(penalty, mesh)) / log(COARSE_STEP);
}

Penalty penalty_at_position(Penalty penalty, const Mesh *mesh, double position)
{
    if (penalty_exponent_is_moot(penalty, mesh)) {
        const double j_min = pow(mesh->extent, mesh->dim) * pow(COARSE_STEP, mesh->dim - position);
        penalty.mode = penalty.mode == PENALTY_JMIN ? PENALTY_JMIN : PENALTY_D;
        penalty.value = penalty.mode == PENALTY_D ? pow(mesh->h, mesh->dim - 1) / j_min : j_min;
    } else {
        penalty = penalty_at_exponent(penalty, mesh, position);
    }
    penalty.value = g_ascii_strtod(number_short(penalty.value, 4).text, NULL);
    return penalty;
}

Range slider_range_holding(Range range, double position)
{
    const double rounding_of_values = 0.01;
    if (position < range.low - rounding_of_values)
        range.low = ceil(position - rounding_of_values) - 1;
    if (position > range.high + rounding_of_values)
        range.high = floor(position + rounding_of_values) + 1;
    return range;
}
