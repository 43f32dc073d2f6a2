/* The figures that describe a solution, given by its values at the nodes of a flat mesh. */
#pragma once

#include "fem/node_data.h"

typedef struct {
    double integral;
    double u_min, u_max;      /* over cell corners */
    double max_jump, jump_l2; /* over broken facets, Dirichlet ones included */
    bool has_errors;          /* there is an exact solution, and the next two are errors */
    double l2_error, h1_error;
} Norms;

Norms norms_compute(const NodeData *data, const double *values);

typedef struct {
    double l2, h1; /* h1 is the broken seminorm */
} Distance;

/* Between two functions. The second mesh comes from the first by repeated refine_uniform(). */
Distance norms_distance(const FlatMesh *coarse, const double *coarse_values, const FlatMesh *fine,
                        const double *fine_values);
/* The L² part alone, for two paintings of one mesh. */
double norms_l2_distance(const FlatMesh *a, const double *a_values, const FlatMesh *b,
                         const double *b_values);

/* grad u_h on a cell; zero on one that is degenerate. */
Vec3 cell_gradient(const FlatMesh *flat, const double *values, int cell);

/* The mean square of the linear function with these values at the n corners of a simplex. */
static inline double linear_mean_square(const double *values, int n)
{
    double sum = 0, sum_of_squares = 0;
    for (int k = 0; k < n; k++) {
        sum += values[k];
        sum_of_squares += values[k] * values[k];
    }
    return (sum * sum + sum_of_squares) / (n * (n + 1));
}
