/* All that needs quadrature over cells. It depends on neither the painting nor J_min, so it is done once. */
#pragma once

#include "base/progress.h"
#include "fem/coefficients.h"

typedef struct {
    Mesh *mesh;
    Problem *problem;
    Placement *placement;
    GArray *coefficients; /* of Coefficients, for each material */
    double *alpha;        /* [n_cells] the mean of α */
    double *load;         /* [n_cells][dim + 1] ∫ f φ_i, with the true J */
    double *reaction;     /* [n_cells][dim + 1][dim + 1] ∫ c φ_i φ_j; NULL where c is 0 throughout */
    bool has_negative_reaction;
    Vec3 *velocity; /* [n_vertices] b, or NULL without convection */
    Vec3 *normals;  /* [n_facets] with convection, which asks for each many times */

    /* With an exact solution, else NULL. Π is the L² projection on the cell, so that for any u_h
     * ‖u − u_h‖² = ‖u − Πu‖² + ‖Πu − u_h‖², and only the cheap second term changes with u_h. */
    double *projection;  /* [n_cells][dim + 1] the linear Πu at the corners */
    Vec3 *mean_gradient; /* [n_cells] the constant Π grad u */
    double l2_remainder; /* ‖u − Πu‖² */
    double h1_remainder; /* ‖grad u − Π grad u‖² */
} CellData;

DECLARE_SHARED(CellData, cell_data)

CellData *cell_data_new(const Mesh *mesh, const Problem *problem, const Placement *placement,
                        Progress *progress, GError **error);

/* The largest |b| at the cell's corners, or 0. */
double cell_data_speed(const CellData *data, int cell);
/* The largest α of a cell over the smallest that is not 0. */
double cell_data_contrast(const CellData *data);
/* False where α is 0 in every cell. */
bool cell_data_has_diffusion(const CellData *data);

static inline const Coefficients *cell_data_coefficients(const CellData *data, int cell)
{
    return coefficients_in(data->coefficients, data->placement, cell);
}

/* α on a facet: the harmonic mean of its two sides. On a contact it cancels, and so must not be 0. */
static inline double facet_alpha(const CellData *data, int facet)
{
    const int beyond = seams_cell_beyond(data->placement->seams, data->mesh, facet);
    const double a = data->alpha[data->mesh->facets[facet].cells[0]],
                 b = beyond == NONE ? a : data->alpha[beyond];
    const double mean = a == b ? a : 2 / (1 / a + 1 / b);
    return mean == 0 && placement_is_contact(data->placement, facet) ? 1 : mean;
}
