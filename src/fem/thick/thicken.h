/* Thickness for the eye: node positions at which flat elements show as strips. The solution is unchanged. */
#pragma once

#include "fem/flatten.h"

#define THICKNESS_MAX 0.9

/* Each node at a split vertex or on a seam moves the part `thickness` of the way to the centroid of the cells
 * that share it. Fixed nodes outside the mesh stay. Returns [flat->n_nodes] points, to be freed with
 * g_free(). */
Vec3 *thickened_points(const FlatMesh *flat, double thickness);
