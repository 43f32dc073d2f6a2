#pragma once

#include "mesh/simplex.h"

#include <float.h>

/* |det F| / max |G_i|, for a simplex of full dimension. */
static inline double smallest_height(const Simplex *simplex)
{
    const SimplexMap map = simplex_map(simplex);
    double steepest = DBL_MIN;
    for (int k = 0; k < simplex->n_corners; k++)
        steepest = fmax(steepest, vec3_length(map.gradients[k]));
    return fabs(map.determinant) / steepest;
}
