#include "solver/subspace.h"

void subspace_free(Subspace *space)
{
    if (!space)
        return;
    g_free(space->index);
    factors_unref(space->factors);
    g_free(space);
}

static Sparsity *restrict_pattern(const Subspace *space, const Sparsity *fine)
{
    g_autofree int *pairs = g_new(int, sparsity_count(fine) + 1);
    int length = 0;
    for (int column = 0; column < fine->size; column++)
        for (int i = fine->start[column]; i < fine->start[column + 1]; i++)
            if (space->index[fine->rows[i]] < space->index[column]) {
                pairs[length++] = space->index[fine->rows[i]];
                pairs[length++] = space->index[column];
            }
    return sparsity_new(space->size, &(Cliques){pairs, length / 2, .stride = 2, .size = 2}, 1);
}

/* Entries within a set would cancel but for the row sums, so they are not added in the first place. */
static LinearSystem *restrict_matrix(const Subspace *space, const LinearSystem *fine)
{
    g_autoptr(Sparsity) pattern = restrict_pattern(space, fine->pattern);
    LinearSystem *system = linear_system_new(pattern);
    const SparseRows rows = linear_system_rows(fine);
    for (int row = 0; row < fine->pattern->size; row++) {
        const int own = space->index[row];
        if (own == space->size)
            continue;
        double diagonal = rows.sums[row];
        system->row_sum[own] += rows.sums[row];
        for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
            const int other = space->index[rows.columns[i]];
            if (other == own)
                continue;
            diagonal -= rows.entries[i];
            if (other == space->size)
                system->row_sum[own] -= rows.entries[i];
            else
                system->matrix[sparsity_position(pattern, own, other)] += rows.entries[i];
        }
        system->matrix[sparsity_position(pattern, own, own)] += diagonal;
    }
    return system;
}

Subspace *subspace_new(const LinearSystem *system, int *index, int size, int dim)
{
    g_autoptr(Subspace) space = g_new0(Subspace, 1);
    space->size = size;
    space->index = index;
    if (!linear_system_is_definite(system))
        return NULL;
    g_autoptr(LinearSystem) restricted = restrict_matrix(space, system);
    g_autoptr(Analysis) analysis = direct_analyse(restricted->pattern, dim, NULL);
    space->factors = analysis ? direct_factor(analysis, restricted, NULL) : NULL;
    return space->factors ? g_steal_pointer(&space) : NULL;
}

void subspace_correct(const Subspace *space, const double *defect, int count, double *x)
{
    g_autofree double *load = g_new0(double, space->size + 1);
    g_autofree double *correction = g_new0(double, space->size + 1);
    for (int i = 0; i < count; i++)
        load[space->index[i]] += defect[i];
    direct_solve(space->factors, load, correction);
    for (int i = 0; i < count; i++)
        x[i] += correction[space->index[i]];
}
