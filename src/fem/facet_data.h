/* What the problem puts on facets: Neumann and Robin conditions, and contacts. It depends on neither the
 * painting nor J_min. */
#pragma once

#include "fem/cell_data.h"

/* On the facet's vertices, in their order. */
typedef struct {
    int facet;
    double load[MAX_DIM];           /* ∫ flux φ_k, or ∫ robin ambient φ_k */
    double robin[MAX_DIM][MAX_DIM]; /* ∫ robin φ_k φ_l */
} NaturalFacet;

typedef struct {
    int n_natural;
    NaturalFacet *natural; /* [n_natural] the Neumann and Robin facets, in increasing order */
    double *conductance;   /* [n_facets] at the centroid of a contact; NULL without contacts */
} FacetData;

DECLARE_SHARED(FacetData, facet_data)

FacetData *facet_data_new(const CellData *cells, GError **error);
