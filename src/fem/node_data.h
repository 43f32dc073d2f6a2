/* The problem's data, on the nodes of a flat mesh. None of it depends on J_min. */
#pragma once

#include "fem/flatten.h"
#include "fem/floating.h"

typedef struct {
    FlatMesh *flat;
    CellData *cells;
    FacetData *facets;
    FloatingParts *floating;
    double upwind; /* θ */
    double *load;  /* [n_nodes] ∫ f φ_i over cells, plus the loads of Neumann and Robin facets */
    double *fixed; /* [n_nodes] g at the fixed nodes, 0 at the unknowns */
} NodeData;

DECLARE_SHARED(NodeData, node_data)

NodeData *node_data_new(const FlatMesh *flat, const CellData *cells, double upwind, GError **error);
/* The same data on another painting of the mesh, or with another θ. */
NodeData *node_data_repainted(const NodeData *old, const FlatMesh *flat, double upwind, GError **error);

/* ∫ f φ_i of one corner, less what a floating part has in excess. */
double node_data_corner_load(const NodeData *data, int cell, int corner);

typedef enum { MEAN_OF_SOLUTION, MEAN_ZERO } WantedMean;

/* Adds to `values` [n_nodes] the constant that gives each floating part its mean. */
void node_data_fix_means(const NodeData *data, WantedMean wanted, double *values);
