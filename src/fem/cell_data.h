/* All that needs quadrature over cells. It depends on neither the painting nor J_min, so it is done once. */
#pragma once

#include "base/progress.h"
#include "fem/problem.h"
#include "mesh/mesh.h"

typedef struct {
    Mesh *mesh;
    Problem *problem;
    double *alpha; /* [n_cells] the mean of α */
    double *load;  /* [n_cells][dim + 1] ∫ f φ_i, with the true J */

    /* With an exact solution, else NULL. Π is the L² projection on the cell, so that for any u_h
     * ‖u − u_h‖² = ‖u − Πu‖² + ‖Πu − u_h‖², and only the cheap second term changes with u_h. */
    double *projection;  /* [n_cells][dim + 1] the linear Πu at the corners */
    Vec3 *mean_gradient; /* [n_cells] the constant Π grad u */
    double l2_remainder; /* ‖u − Πu‖² */
    double h1_remainder; /* ‖grad u − Π grad u‖² */
} CellData;

DECLARE_SHARED(CellData, cell_data)

CellData *cell_data_new(const Mesh *mesh, const Problem *problem, Progress *progress, GError **error);

/* The largest α of a cell over the smallest. */
double cell_data_contrast(const CellData *data);
