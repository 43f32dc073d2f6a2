/* Fitting an image to a screen whose scale, in pixels per unit, need not be whole. */
#pragma once

#include <math.h>

/* The pixels that cover a length. Round-off, as in 100 · 1.1, adds none. */
static inline int pixels_covering(double length, double scale)
{
    return (int)ceil(length * scale - 1e-6);
}

/* How far to move an image at `place` so that it begins on a pixel, and is not resampled. */
static inline double shift_to_pixel(double place, double scale)
{
    return round(place * scale) / scale - place;
}
