#include "fem/fast/fem_reference.h"

#include "fem/norms.h"

static void fem_reference_clear(FemReference *fem)
{
    cell_data_unref(fem->cells);
    g_free(fem->corners);
}

DEFINE_SHARED(FemReference, fem_reference)

FemReference *fem_reference_new(const NodeData *data, const CoarseSpace *coarse)
{
    const Mesh *mesh = data->flat->mesh;
    const int n = mesh->dim + 1;
    Outflows outflows;
    double *corners = coarse_space_fem(coarse, data, &outflows);
    if (!corners)
        return NULL;
    FemReference *fem = g_atomic_rc_box_new0(FemReference);
    *fem = (FemReference){cell_data_ref(data->cells), corners, .outflows = outflows};
    long double squared = 0, integral = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const double measure = simplex_measure(&simplex);
        double sum = 0;
        for (int k = 0; k < n; k++)
            sum += corners[cell * n + k];
        integral += measure * sum / n;
        squared += measure * linear_mean_square(fem->corners + cell * n, n);
    }
    fem->norm = sqrt((double)squared);
    fem->variation = sqrt(fmax((double)(squared - integral * integral / mesh->measure), 0));
    return fem;
}

bool fem_reference_fits(const FemReference *fem, const NodeData *data)
{
    return fem && fem->cells == data->cells;
}

double fem_reference_share(const FemReference *fem, double distance)
{
    const double round_off = 1e-12;
    return distance == 0 ? 0 : fem->norm > round_off * distance ? distance / fem->norm : INFINITY;
}
