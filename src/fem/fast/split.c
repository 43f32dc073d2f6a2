#include "fem/fast/split.h"

#include "fem/assemble.h"
#include "fem/temper.h"

#include <string.h>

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

/* All copies of a vertex get one value. A second coarse solve removes the round-off of the first. */
double *split_system_fem(const NodeData *data, const SplitSystem *split, const CoarseSpace *coarse, double *r)
{
    const FlatMesh *flat = data->flat;
    double *values = g_memdup2(data->fixed, flat->n_nodes * sizeof(double));
    g_autofree double *at_vertices = coarse_space_fem(coarse, data);
    for (bool is_refined = false;; is_refined = true) {
        for (int node = 0; node < flat->n_unknowns; node++)
            values[node] += at_vertices[flat->node_vertex[node]];
        linear_system_defect(split->soft, split->soft->rhs, values, r);
        if (is_refined)
            return values;
        memset(at_vertices, 0, flat->mesh->n_vertices * sizeof(double));
        for (int node = 0; node < flat->n_unknowns; node++)
            at_vertices[flat->node_vertex[node]] += r[node];
        coarse_space_solve(coarse, at_vertices);
    }
}
