/* Runs of facets that the eye takes for one side, face or line. */
#pragma once

#include "mesh/mesh.h"

/* Each gives an array of int, in increasing order, that holds `facet`. In 1D that is all it holds. */

/* The boundary facets up to the nearest corners, or in 3D sharp edges. A whole circle is one side. */
GArray *mesh_side(const Mesh *mesh, int facet);

/* The inner facets that go on from an inner facet in a straight line, or in its plane. */
GArray *mesh_straight_run(const Mesh *mesh, int facet);

/* The inner facets, connected to this one, that part cells with the same two labels as it does. */
typedef int (*CellLabel)(int cell, gconstpointer data);
GArray *mesh_interface(const Mesh *mesh, int facet, CellLabel label, gconstpointer data);
