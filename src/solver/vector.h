/* Arithmetic on arrays of doubles that BLAS does not offer in a plain form. */
#pragma once

#include <math.h>

/* max |x_i|, and NaN if any is. */
static inline double vector_largest(const double *x, int count)
{
    double largest = 0;
    int n_undefined = 0;
    for (int i = 0; i < count; i++) {
        largest = fabs(x[i]) > largest ? fabs(x[i]) : largest;
        n_undefined += isnan(x[i]) != 0;
    }
    return n_undefined > 0 ? NAN : largest;
}
