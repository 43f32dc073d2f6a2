/* A part of the mesh floats if it has no Dirichlet or Robin boundary and no reaction: its solution is fixed
 * only up to a constant, and exists only if its source and its flux balance. */
#pragma once

#include "fem/facet_data.h"

/* The share of ∫ |f| + ∫ |flux| by which they may fail to. */
#define BALANCE_TOLERANCE 1e-3

typedef struct {
    int first_cell;
    double spring; /* from that cell's first node to 0, about as stiff as a cell */
    double measure;
    double load_size; /* about ∫ |f| + ∫ |flux| */
    double excess; /* the imbalance per measure, which is taken from f; with convection, 0 until it is solved
                      for */
    double mean;   /* that the solution gets: that of u, or 0 */
} FloatingPart;

typedef struct {
    int count;
    FloatingPart *parts; /* [count] */
    int *cell_part;      /* [n_cells] or NONE; NULL if there are none */
} FloatingParts;

DECLARE_SHARED(FloatingParts, floating_parts)

/* Fails if the data of one do not balance. */
FloatingParts *floating_parts_new(const CellData *cells, const FacetData *facets, GError **error);
/* A copy with `excess` [count]. */
FloatingParts *floating_parts_with_excess(const FloatingParts *floating, const Mesh *mesh,
                                          const double *excess);
