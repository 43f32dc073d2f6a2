/* Step 2 of the method: a plain finite element code, with one line changed. */
#pragma once

#include "fem/node_data.h"
#include "fem/penalty.h"
#include "solver/terms.h"

typedef struct {
    double true_j; /* |det F| */
    double used_j; /* max(J, J_min) */
    double entries[MAX_CORNERS][MAX_CORNERS];
} ElementMatrix;

static inline void linear_system_add_element(LinearSystem *system, const int *nodes, int n_corners,
                                             const double entries[MAX_CORNERS][MAX_CORNERS],
                                             const double *fixed)
{
    linear_system_add_dense(
        system, (DenseTerm){nodes, n_corners, (const double *)entries, .stride = MAX_CORNERS}, fixed);
}

/* A J_min of 0 gives the ordinary linear element. */
ElementMatrix tempered_element(const Simplex *simplex, double alpha, double j_min);

/* The diffusion matrix that assemble() adds for one thick or flat element. */
ElementMatrix assemble_element(const NodeData *data, Penalty penalty, int element);
/* The α that it uses: a cell's mean, or that of a flat element's facet. */
double element_alpha(const NodeData *data, int element);

/* The artificial diffusion that it adds for a flat element with convection. */
ElementMatrix upwind_element(const NodeData *data, int flat_element);

/* The parts of assemble(), for the schemes that it is compared with. */
void add_element(LinearSystem *system, const NodeData *data, Penalty penalty, int element);
void add_reaction(LinearSystem *system, const CellData *cells, int cell, const int *nodes,
                  const double *fixed);
void add_boundary_terms(LinearSystem *system, const NodeData *data);

Sparsity *assemble_pattern(const NodeData *data);
LinearSystem *assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty);
