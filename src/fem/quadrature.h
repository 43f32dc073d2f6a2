/* Rules on a simplex. They are symmetric, so no result depends on the order of a cell's corners. */
#pragma once

#include "mesh/simplex.h"

enum { QUADRATURE_MAX_POINTS = 24 };

typedef struct {
    int n_points;
    double weights[QUADRATURE_MAX_POINTS]; /* positive, with sum 1 */
    double barycentric[QUADRATURE_MAX_POINTS][MAX_CORNERS];
} Quadrature;

/* For dim = 0 … 3. Exact to degree 7 on an interval and degree 6 on a triangle or a tetrahedron. */
Quadrature quadrature_rule(int dim);
