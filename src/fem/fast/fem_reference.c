#include "fem/fast/fem_reference.h"

#include "fem/assemble.h"
#include "fem/norms.h"

#include <string.h>

static void fem_reference_clear(FemReference *fem)
{
    cell_data_unref(fem->cells);
    painting_unref(fem->painting);
    g_free(fem->corners);
}

DEFINE_SHARED(FemReference, fem_reference)

/* [n_nodes] by the element loop. */
static double *solve_anew(const FlatMesh *flat, const CellData *cells)
{
    g_autoptr(NodeData) data = node_data_new(flat, cells, NULL);
    if (!data)
        return NULL;
    g_autoptr(Sparsity) pattern = assemble_pattern(flat);
    g_autoptr(LinearSystem) system = assemble(data, pattern, penalty_default(flat->mesh->dim));
    g_autoptr(Analysis) analysis = direct_analyse(pattern, flat->mesh->dim, NULL);
    g_autoptr(Factors) factors = analysis ? direct_factor(analysis, system, NULL) : NULL;
    if (!factors)
        return NULL;
    double *values = g_memdup2(data->fixed, flat->n_nodes * sizeof(double));
    direct_solve(factors, system->rhs, values);
    return values;
}

/* Parts that touch only at a vertex have a node each there, which the coarse space lacks. That matters only
 * on the Neumann boundary. NULL for any other mesh. */
static FlatMesh *pinched_mesh(const FlatMesh *flat)
{
    if (!painting_has_neumann(flat->painting, flat->mesh))
        return NULL;
    g_autoptr(Painting) painting = painting_new(flat->mesh, false);
    memcpy(painting->is_neumann, flat->painting->is_neumann, flat->mesh->n_facets * sizeof(bool));
    g_autoptr(FlatMesh) joined = flatten(flat->mesh, painting);
    return joined->n_nodes > flat->mesh->n_vertices ? g_steal_pointer(&joined) : NULL;
}

FemReference *fem_reference_new(const NodeData *data, const CoarseSpace *coarse)
{
    const Mesh *mesh = data->flat->mesh;
    g_autoptr(FlatMesh) pinched = pinched_mesh(data->flat);
    g_autofree double *values = pinched ? solve_anew(pinched, data->cells) : coarse_space_fem(coarse, data);
    if (!values)
        return NULL;
    const int n = mesh->dim + 1, *nodes = pinched ? pinched->elements : mesh->cells;
    FemReference *fem = g_atomic_rc_box_new0(FemReference);
    *fem = (FemReference){cell_data_ref(data->cells), painting_ref(data->flat->painting),
                          g_new0(double, mesh->n_cells *n)};
    long double squared = 0, integral = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const double measure = simplex_measure(&simplex);
        double sum = 0;
        for (int k = 0; k < n; k++)
            sum += fem->corners[cell * n + k] = values[nodes[cell * n + k]];
        integral += measure * sum / n;
        squared += measure * linear_mean_square(fem->corners + cell * n, n);
    }
    fem->norm = sqrt((double)squared);
    fem->variation = sqrt(fmax((double)(squared - integral * integral / mesh->measure), 0));
    return fem;
}

bool fem_reference_fits(const FemReference *fem, const NodeData *data)
{
    return fem && fem->cells == data->cells &&
           painting_same_neumann(fem->painting, data->flat->painting, data->flat->mesh);
}

double fem_reference_share(const FemReference *fem, double distance)
{
    const double round_off = 1e-12;
    return distance == 0 ? 0 : fem->norm > round_off * distance ? distance / fem->norm : INFINITY;
}
