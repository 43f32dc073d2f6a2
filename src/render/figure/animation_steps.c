/* The value of what is varied, frame by frame. */
#include "render/figure/animation.h"

#include "model/solve/noise.h"

static double value_at(const Animation *animation, double t)
{
    const double from = animation->from, to = animation->to, wide = 100 * (1 - 1e-9);
    const bool is_geometric =
        animation->varied == VARY_PARAMETER && fmin(from, to) > 0 && fmax(from, to) >= wide * fmin(from, to);
    return is_geometric ? pow(from, 1 - t) * pow(to, t) : (1 - t) * from + t * to;
}

double animation_value(const Animation *animation, int frame)
{
    const double step = 1.0 / MAX(animation->n_frames - 1, 1),
                 t = frame / (double)MAX(animation->n_frames - 1, 1);
    const double value = value_at(animation, t);
    if (animation->varied != VARY_PARAMETER || frame == 0 || frame == animation->n_frames - 1)
        return value;
    /* Rounded by up to a thousandth of a step, so that a short caption is exact. */
    const double slack = fabs(value_at(animation, t + step / 1000) - value);
    return range_simplest((Range){value - slack, value + slack});
}
