#include "solver/split_system.h"

#include <math.h>

static void split_system_clear(SplitSystem *split)
{
    linear_system_unref(split->soft);
    linear_system_unref(split->stiff);
}

DEFINE_SHARED(SplitSystem, split_system)

/* trace K / trace P, over the unknowns that P touches. */
static double balance(const SplitSystem *split)
{
    const Sparsity *pattern = split->soft->pattern;
    double soft = 0, stiff = 0;
    for (int row = 0; row < pattern->size; row++) {
        const int diagonal = sparsity_position(pattern, row, row);
        soft += split->stiff->matrix[diagonal] > 0 ? split->soft->matrix[diagonal] : 0;
        stiff += split->stiff->matrix[diagonal];
    }
    return stiff > 0 ? soft / stiff : 1;
}

SplitSystem *split_system_new(const LinearSystem *soft, const LinearSystem *stiff)
{
    SplitSystem *split = g_atomic_rc_box_new0(SplitSystem);
    split->soft = linear_system_ref(soft);
    split->stiff = linear_system_ref(stiff);
    split->balance = balance(split);
    return split;
}

LinearSystem *split_system_at(const SplitSystem *split, double sigma)
{
    LinearSystem *system = linear_system_new(split->soft->pattern);
    linear_system_combine(system, 1, split->soft, sigma, split->stiff);
    return system;
}

double split_system_residual(const SplitSystem *split, double sigma, const double *u)
{
    const SparseRows soft = linear_system_rows(split->soft), stiff = linear_system_rows(split->stiff);
    long double residual = 0, size = 0;
    for (int row = 0; row < split->soft->pattern->size; row++) {
        const long double b = split->soft->rhs[row] + sigma * split->stiff->rhs[row];
        const long double r = b - sparse_row_times(soft, row, u) - sigma * sparse_row_times(stiff, row, u);
        residual += r * r;
        size += b * b;
    }
    return size > 0 ? (double)sqrtl(residual / size) : 0;
}
