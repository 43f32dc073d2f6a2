/* Whether a formula has features that slip between the points where the solver reads it. */
#pragma once

#include "formula/formula.h"
#include "mesh/mesh.h"

typedef struct {
    const Formula *formula;
    const Mesh *mesh;
    const GArray *members; /* of int: the cells or facets on which it is used */
    bool is_on_facets;
    bool is_read_at_vertices; /* and not by quadrature */
    double size;              /* ∫ |formula|, as the solver sees it */
    double finest;            /* the search goes down to pieces of this diameter, or to round-off */
    const double *cell_means; /* [n_cells] what the solver takes in place of the quadrature; may be NULL */
} Integrand;

typedef struct {
    double share;  /* Σ |true − seen integral| over the simplices, as a share of the true ∫ |formula| */
    double missed; /* that sum itself */
    Vec3 point;    /* where most is missed */
    Range values;  /* that were met in the search */
    double round_off;     /* the part of the solver's integral that has no right digit */
    Vec3 round_off_point; /* where most of that is read */
} Unresolved;

/* The search is bounded, so a share may come out too small; below `tolerance` it may come out as 0. */
Unresolved find_unresolved(const Integrand *integrand, double tolerance);
