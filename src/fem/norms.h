/* The numbers that describe a solution, given by its values at the nodes of a flat mesh. */
#pragma once

#include "fem/node_data.h"

typedef struct {
    double integral;
    double u_min, u_max;      /* over cell corners */
    double max_jump, jump_l2; /* over broken facets, Dirichlet ones included, and seams */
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
/* In L², from the function on the same mesh that has the values `corners`, [n_cells][dim + 1]. */
double norms_l2_distance(const FlatMesh *flat, const double *values, const double *corners);

/* Of the linear function with these values at a cell's corners; zero on a cell that is degenerate. */
Vec3 linear_gradient(const Mesh *mesh, int cell, const double *corners);
/* The same for `values` [n_nodes]. */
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
