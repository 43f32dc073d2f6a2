/* The boundary conditions and the load, on the nodes of a flat mesh. None of it depends on J_min. */
#pragma once

#include "fem/cell_data.h"
#include "fem/flatten.h"

typedef struct {
    FlatMesh *flat;
    CellData *cells;
    double *load;  /* [n_nodes] ∫ f φ_i over cells, plus ∫ flux φ_i over the Neumann boundary */
    double *fixed; /* [n_nodes] g at the fixed nodes, 0 at the unknowns */
} NodeData;

DECLARE_SHARED(NodeData, node_data)

NodeData *node_data_new(const FlatMesh *flat, const CellData *cells, GError **error);
