#include "fem/fast/coarse.h"

#include "fem/assemble.h"

#include <string.h>

static void coarse_space_clear(CoarseSpace *coarse)
{
    node_data_unref(coarse->data);
    factors_unref(coarse->factors);
    g_free(coarse->load);
    g_clear_pointer(&coarse->fixed_rows, g_array_unref);
}

DEFINE_SHARED(CoarseSpace, coarse_space)

/* A degenerate cell gets the default threshold, so that this serves every J_min. */
static LinearSystem *assemble_fem(const NodeData *data)
{
    g_autoptr(Sparsity) pattern = assemble_pattern(data);
    return assemble(data, pattern, penalty_default(data->flat->mesh->dim));
}

CoarseSpace *coarse_space_new(const NodeData *data, GError **error)
{
    const Mesh *mesh = data->flat->mesh;
    g_autoptr(Painting) painting = painting_new(mesh, false);
    SHARED_SET(placement, &painting->placement, data->cells->placement);
    g_autoptr(FlatMesh) joined = flatten(mesh, painting);
    g_autoptr(CoarseSpace) coarse = g_atomic_rc_box_new0(CoarseSpace);
    coarse->data = node_data_repainted(data, joined, data->upwind, error);
    if (!coarse->data)
        return NULL;
    g_autoptr(LinearSystem) full = assemble_fem(coarse->data);
    g_autoptr(LinearSystem) system = linear_system_without_zeros(full);
    coarse->fixed_rows = g_array_ref(full->fixed_rows);
    g_clear_pointer(&full, linear_system_unref);
    coarse->load = g_memdup2(system->rhs, (joined->n_unknowns + 1) * sizeof(double));
    g_autoptr(Analysis) analysis = direct_analyse(system->pattern, mesh->dim, error);
    coarse->factors = analysis ? direct_factor(analysis, system, error) : NULL;
    return coarse->factors ? g_steal_pointer(&coarse) : NULL;
}

static bool are_same_values(const double *a, const double *b, gsize count)
{
    if (!a || !b)
        return a == b;
    for (gsize i = 0; i < count; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

bool coarse_space_fits(const CoarseSpace *coarse, const NodeData *data)
{
    const CellData *own = coarse ? coarse->data->cells : NULL, *other = data->cells;
    if (own == other || !own || own->mesh != other->mesh || own->placement != other->placement)
        return own == other;
    const FacetData *a = coarse->data->facets, *b = data->facets;
    for (int i = 0; i < a->n_natural; i++)
        for (int k = 0; k < MAX_DIM; k++)
            if (!are_same_values(a->natural[i].robin[k], b->natural[i].robin[k], MAX_DIM))
                return false;
    const Mesh *mesh = own->mesh;
    return are_same_values(own->alpha, other->alpha, mesh->n_cells) &&
           are_same_values(own->reaction, other->reaction,
                           (gsize)mesh->n_cells * (mesh->dim + 1) * (mesh->dim + 1)) &&
           are_same_values(a->conductance, b->conductance, mesh->n_facets);
}

Subspace *coarse_space_within(const CoarseSpace *coarse, const FlatMesh *flat)
{
    const FlatMesh *joined = coarse->data->flat;
    Subspace *space = g_new(Subspace, 1);
    *space = (Subspace){joined->n_unknowns, g_new0(int, flat->n_nodes), factors_ref(coarse->factors)};
    for (int corner = 0; corner < flat->mesh->n_cells * (flat->mesh->dim + 1); corner++)
        space->index[flat->elements[corner]] = MIN(joined->elements[corner], space->size);
    return space;
}

double *coarse_space_fem(const CoarseSpace *coarse, const NodeData *data, Outflows *outflows)
{
    const FlatMesh *joined = coarse->data->flat;
    const bool is_own = coarse->data->cells == data->cells;
    g_autoptr(NodeData) fem =
        is_own ? node_data_ref(coarse->data) : node_data_repainted(data, joined, data->upwind, NULL);
    if (!fem)
        return NULL;
    g_autoptr(LinearSystem) system = is_own ? NULL : assemble_fem(fem);
    g_autofree double *values = g_memdup2(fem->fixed, joined->n_nodes * sizeof(double));
    direct_solve(coarse->factors, system ? system->rhs : coarse->load, values);
    node_data_fix_means(fem, MEAN_OF_SOLUTION, values);
    g_autofree double *products = g_new0(double, joined->n_nodes);
    fixed_rows_multiply(coarse->fixed_rows, 1, values, products);
    *outflows = outflows_compute(fem, values, products);

    const int n_corners = joined->mesh->n_cells * (joined->mesh->dim + 1);
    double *corners = g_new0(double, n_corners);
    for (int corner = 0; corner < n_corners; corner++)
        corners[corner] = values[joined->elements[corner]];
    return corners;
}
