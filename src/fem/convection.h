/* b·grad u on an element. J cancels, so a flat element needs no threshold here: what it adds is DG's central
 * flux. Upwinding is the classical artificial diffusion, |b·n| times half the thickness, with 1/D as the
 * thickness. */
#pragma once

#include "fem/node_data.h"

typedef struct {
    double entries[MAX_CORNERS][MAX_CORNERS];
} ConvectionMatrix;

/* With b linear between `velocities` at the corners, and `sign` that of det F. */
ConvectionMatrix convection_matrix(const Simplex *simplex, const Vec3 *velocities, double sign);

/* b·n at the facet's centroid, out of its first cell */
double facet_normal_velocity(const CellData *cells, int facet);
/* A flat element on the outflow boundary would make its cell oscillate, so it gets neither convection nor
 * upwinding. */
bool element_is_convected(const NodeData *data, int element);

/* For a thick or flat element of a problem with a velocity. */
ConvectionMatrix element_convection(const NodeData *data, int element);
/* θ. A contact is always upwind: what crosses it has the value of the side that it comes from. */
double facet_upwind_weight(const NodeData *data, int facet);
/* θ |b·n| / 2, which is added to the facet's α D. */
double facet_upwinding(const NodeData *data, int facet);

/* The largest |b| at a corner, times the diameter, over 2α. It is infinite where α = 0. */
double cell_peclet(const CellData *cells, int cell);
/* The largest of those, or 0 without a velocity. */
double largest_peclet(const CellData *cells);
