#include "solver/terms.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const double round_off = 32 * DBL_EPSILON;

static inline double entry_at(DenseTerm term, int i, int j)
{
    return term.entries[i * term.stride + j];
}

static inline double sum_of_row(DenseTerm term, int i)
{
    double sum = entry_at(term, i, 0);
    for (int j = 1; j < term.size; j++)
        sum += entry_at(term, i, j);
    return sum;
}

/* Brings the symmetry and the row sums up to date for a term whose entries are about to be added. */
static void examine(LinearSystem *system, DenseTerm term, double magnitude)
{
    for (int i = 0; i < term.size; i++)
        for (int j = 0; j < term.size; j++)
            magnitude = MAX(fabs(entry_at(term, i, j)), magnitude);
    const double noise = round_off * magnitude;
    for (int i = 0; i < term.size; i++) {
        const double sum = sum_of_row(term, i);
        if (fabs(sum) > noise && term.nodes[i] < system->pattern->size)
            system->row_sum[term.nodes[i]] += sum;
        for (int j = 0; j < i; j++)
            if (fabs(entry_at(term, i, j) - entry_at(term, j, i)) > noise)
                linear_system_drop_symmetry(system);
    }
}

/* A quick test that most diffusion terms pass. If so, examine() would find nothing. */
static inline bool is_plain_diffusion(DenseTerm term, double magnitude)
{
    double defects = 0;
    for (int i = 0; i < term.size; i++) {
        defects += fabs(sum_of_row(term, i));
        for (int j = 0; j < i; j++)
            defects += fabs(entry_at(term, i, j) - entry_at(term, j, i));
    }
    return defects <= round_off * MAX(fabs(entry_at(term, 0, 0)), magnitude);
}

static inline void add_entry(LinearSystem *system, int row, int column, double value, const double *fixed)
{
    const Sparsity *pattern = system->pattern;
    if (value == 0)
        return;
    if (row >= pattern->size) {
        g_array_append_vals(system->fixed_rows, &(FixedRowEntry){row, column, value}, 1);
        return;
    }
    if (column >= pattern->size) {
        system->rhs[row] -= value * fixed[column];
        system->row_sum[row] -= value;
        return;
    }
    system->matrix[sparsity_position(pattern, row, column)] += value;
    if (system->transposed)
        system->transposed[sparsity_position(pattern, column, row)] += value;
}

static inline void add_dense(LinearSystem *system, DenseTerm term, int size, const double *fixed)
{
    term.size = size;
    if (!is_plain_diffusion(term, 0))
        examine(system, term, 0);
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            add_entry(system, term.nodes[i], term.nodes[j], entry_at(term, i, j), fixed);
}

/* With the usual sizes as constants the loops are unrolled. */
__attribute__((flatten)) void linear_system_add_dense(LinearSystem *system, DenseTerm term,
                                                      const double *fixed)
{
    if (term.size == 3)
        add_dense(system, term, 3, fixed);
    else if (term.size == 4)
        add_dense(system, term, 4, fixed);
    else
        add_dense(system, term, term.size, fixed);
}

void linear_system_add_listed(LinearSystem *system, ListedTerm term, const double *fixed)
{
    g_assert(term.size <= TERM_MAX_NODES);
    double dense[TERM_MAX_NODES * TERM_MAX_NODES];
    memset(dense, 0, sizeof(double) * term.size * term.size);
    const TermEntry *end = term.entries + term.count;
    for (const TermEntry *entry = term.entries; entry < end; entry++)
        dense[entry->row * term.size + entry->column] += entry->value;
    const DenseTerm whole = {term.nodes, term.size, dense, .stride = term.size};
    if (!is_plain_diffusion(whole, term.magnitude))
        examine(system, whole, term.magnitude);
    for (const TermEntry *entry = term.entries; entry < end; entry++)
        add_entry(system, term.nodes[entry->row], term.nodes[entry->column], entry->value, fixed);
}
