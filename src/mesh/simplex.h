/* The geometry of one interval, triangle or tetrahedron. Nothing here divides, so flat ones are welcome. */
#pragma once

#include "base/vec3.h"

enum { MAX_DIM = 3, MAX_CORNERS = MAX_DIM + 1 };

typedef struct {
    int n_corners;
    Vec3 corners[MAX_CORNERS];
} Simplex;

/* With F the matrix of edge vectors and ĝ_i the reference gradients. */
typedef struct {
    double determinant; /* det F, which is ± d! times the measure */
    Vec3
        gradients[MAX_CORNERS]; /* G_i = adj(F)ᵀ ĝ_i, which is det F times the gradient of basis function i */
} SimplexMap;

static inline int factorial(int n)
{
    return n <= 1 ? 1 : n * factorial(n - 1);
}

/* For a simplex of full dimension. Unit vectors stand in for the edges that d < 3 lacks. */
static inline SimplexMap simplex_map(const Simplex *simplex)
{
    Vec3 edges[MAX_DIM] = {vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)};
    for (int k = 1; k < simplex->n_corners; k++)
        edges[k - 1] = vec3_sub(simplex->corners[k], simplex->corners[0]);

    SimplexMap map = {0};
    for (int k = 1; k < simplex->n_corners; k++) {
        map.gradients[k] = vec3_cross(edges[k % 3], edges[(k + 1) % 3]);
        map.gradients[0] = vec3_sub(map.gradients[0], map.gradients[k]);
    }
    map.determinant = vec3_dot(edges[0], map.gradients[1]);
    return map;
}

/* Length, area or volume, in a space of any dimension. A point has measure 1. */
static inline double simplex_measure(const Simplex *simplex)
{
    const Vec3 *p = simplex->corners;
    switch (simplex->n_corners) {
    case 1:
        return 1;
    case 2:
        return vec3_distance(p[0], p[1]);
    case 3:
        return vec3_length(vec3_cross(vec3_sub(p[1], p[0]), vec3_sub(p[2], p[0]))) / 2;
    default:
        return fabs(simplex_map(simplex).determinant) / 6;
    }
}

static inline double simplex_diameter(const Simplex *simplex)
{
    double longest_squared = 0;
    for (int i = 0; i < simplex->n_corners; i++)
        for (int j = 0; j < i; j++) {
            const Vec3 edge = vec3_sub(simplex->corners[i], simplex->corners[j]);
            const double squared = vec3_dot(edge, edge);
            longest_squared = squared > longest_squared ? squared : longest_squared;
        }
    return sqrt(longest_squared);
}

static inline Vec3 simplex_point(const Simplex *simplex, const double *barycentric)
{
    Vec3 point = simplex->corners[0];
    for (int k = 1; k < simplex->n_corners; k++)
        point =
            vec3_add(point, vec3_scale(vec3_sub(simplex->corners[k], simplex->corners[0]), barycentric[k]));
    return point;
}

/* A coordinate that all corners share keeps its digits: three times 0.7, over 3, is less than 0.7. */
static inline Vec3 simplex_centroid(const Simplex *simplex)
{
    Vec3 centroid = simplex->corners[0];
    for (int axis = 0; axis < MAX_DIM; axis++) {
        double sum = 0;
        int n_equal = 0;
        for (int k = 0; k < simplex->n_corners; k++) {
            sum += simplex->corners[k].axis[axis];
            n_equal += simplex->corners[k].axis[axis] == centroid.axis[axis];
        }
        if (n_equal < simplex->n_corners)
            centroid.axis[axis] = sum / simplex->n_corners;
    }
    return centroid;
}

/* The corners of its bounding box. */
static inline void simplex_bounds(const Simplex *simplex, Vec3 *low, Vec3 *high)
{
    *low = *high = simplex->corners[0];
    for (int k = 1; k < simplex->n_corners; k++) {
        *low = vec3_min(*low, simplex->corners[k]);
        *high = vec3_max(*high, simplex->corners[k]);
    }
}
