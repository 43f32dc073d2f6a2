#include "fem/fast/split.h"

#include "fem/assemble.h"

static void split_system_clear(SplitSystem *split)
{
    linear_system_unref(split->cells);
    linear_system_unref(split->flats);
}

DEFINE_SHARED(SplitSystem, split_system)

bool split_system_exists(Penalty penalty, const Mesh *mesh)
{
    return !penalty.temper_all && penalty.mode != PENALTY_LOCAL_EXPONENT && !mesh_has_degenerate_cell(mesh);
}

/* result = scale (a + weight b) */
static void combine(LinearSystem *result, double scale, const LinearSystem *a, double weight,
                    const LinearSystem *b)
{
    const int count = sparsity_count(a->pattern);
    for (int i = 0; i < count; i++)
        result->matrix[i] = scale * (a->matrix[i] + weight * b->matrix[i]);
    for (int row = 0; row < a->pattern->size; row++) {
        result->rhs[row] = scale * (a->rhs[row] + weight * b->rhs[row]);
        result->row_sum[row] = scale * (a->row_sum[row] + weight * b->row_sum[row]);
    }
}

/* trace K / trace P, over the nodes that flat elements touch. */
static double balance(const SplitSystem *split)
{
    const Sparsity *pattern = split->cells->pattern;
    double soft = 0, stiff = 0;
    for (int row = 0; row < pattern->size; row++) {
        const int diagonal = sparsity_position(pattern, row, row);
        soft += split->flats->matrix[diagonal] > 0 ? split->cells->matrix[diagonal] : 0;
        stiff += split->flats->matrix[diagonal];
    }
    return stiff > 0 ? soft / stiff : 1;
}

/* Both parts come from the one element loop: an infinite J_min leaves K. Off the diagonal K and P never share
 * an entry, and at p = d they are of one size, so the subtraction loses nothing. */
SplitSystem *split_system_new(const NodeData *data, const Sparsity *pattern, Penalty penalty)
{
    const Mesh *mesh = data->flat->mesh;
    const Penalty even = penalty_at_exponent(penalty, mesh, mesh->dim);
    SplitSystem *split = g_atomic_rc_box_new0(SplitSystem);
    split->cells = assemble(data, pattern, (Penalty){PENALTY_JMIN, INFINITY});
    split->flats = assemble(data, pattern, even);
    combine(split->flats, penalty_typical_j_min(even, mesh), split->flats, -1, split->cells);
    split->balance = balance(split);
    return split;
}

LinearSystem *split_system_at(const SplitSystem *split, double sigma)
{
    LinearSystem *system = linear_system_new(split->cells->pattern);
    combine(system, 1, split->cells, sigma, split->flats);
    return system;
}

double split_system_residual(const SplitSystem *split, double sigma, const double *u)
{
    long double residual = 0, size = 0;
    for (int row = 0; row < split->cells->pattern->size; row++) {
        const long double b = split->cells->rhs[row] + sigma * split->flats->rhs[row];
        const long double r = b - linear_system_row_times(split->cells, row, u) -
                              sigma * linear_system_row_times(split->flats, row, u);
        residual += r * r;
        size += b * b;
    }
    return size > 0 ? (double)sqrtl(residual / size) : 0;
}
