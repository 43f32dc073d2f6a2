#include "fem/fast/split.h"

#include "fem/assemble.h"
#include "fem/temper.h"

bool split_system_exists(Penalty penalty, const Mesh *mesh)
{
    return penalty.mode != PENALTY_LOCAL_EXPONENT && !any_cell_is_tempered(penalty, mesh);
}

/* Both parts come from the one element loop: an infinite J_min leaves K. Off the diagonal K and P never share
 * an entry, and at p = d they are of one size, so the subtraction loses nothing. */
SplitSystem *split_system_assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty)
{
    const Mesh *mesh = data->flat->mesh;
    const Penalty even = penalty_at_exponent(penalty, mesh, mesh->dim);
    g_autoptr(LinearSystem) cells = assemble(data, pattern, (Penalty){PENALTY_JMIN, INFINITY});
    g_autoptr(LinearSystem) flats = assemble(data, pattern, even);
    linear_system_combine(flats, penalty_typical_j_min(even, mesh), flats, -1, cells);
    return split_system_new(cells, flats);
}

/* Stiff flat elements tie the unknowns on the Dirichlet boundary to the fixed nodes at their vertex: P u = b₁
 * there. A second solve removes the round-off of the first. */
static bool tie_to_fixed_nodes(const FlatMesh *flat, const SplitSystem *split, const Subspace *coarse,
                               double *values)
{
    const int n = flat->n_unknowns;
    int *index = g_new0(int, n + 1), size = 0;
    for (int node = 0; node < n; node++)
        index[node] = coarse->index[node] == coarse->size ? size++ : NONE;
    for (int node = 0; node < n; node++)
        index[node] = index[node] == NONE ? size : index[node];
    g_autoptr(Subspace) tied = subspace_new(split->stiff, index, size, 1);
    g_autofree double *defect = g_new0(double, n + 1);
    for (int pass = 0; tied && pass < 2; pass++) {
        linear_system_defect(split->stiff, split->stiff->rhs, values, defect);
        subspace_correct(tied, defect, n, values);
    }
    return tied != NULL;
}

/* Elsewhere all copies of a vertex get one value. */
double *split_system_limit(const NodeData *data, const SplitSystem *split, const Subspace *coarse, double *r)
{
    g_autofree double *values = g_memdup2(data->fixed, data->flat->n_nodes * sizeof(double));
    if (!tie_to_fixed_nodes(data->flat, split, coarse, values))
        return NULL;
    for (int pass = 0; pass < 3; pass++) {
        if (pass > 0)
            subspace_correct(coarse, r, data->flat->n_unknowns, values);
        linear_system_defect(split->soft, split->soft->rhs, values, r);
    }
    return g_steal_pointer(&values);
}
