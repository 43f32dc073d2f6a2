/* The textbook convective flux of DG, integrated over facets, for the schemes to compare with. */
#pragma once

#include "fem/node_data.h"

/* On the facet's nodes m_0 … m_{d−1}, p_0 … p_{d−1}. */
typedef struct {
    int nodes[2 * MAX_DIM];
    double entries[2 * MAX_DIM][2 * MAX_DIM];
} UpwindTerm;

UpwindTerm upwind_term(const NodeData *data, const BrokenFacet *broken);
