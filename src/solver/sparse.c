#include "solver/sparse.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void sparsity_clear(Sparsity *pattern)
{
    g_free(pattern->start);
    g_free(pattern->rows);
}

DEFINE_SHARED(Sparsity, sparsity)

/* Advances next[column] for each off-diagonal pair, repeats included, and stores the row if `rows` is given.
 */
static void visit_pairs(int size, const Cliques *set, int *next, int *rows)
{
    for (int c = 0; c < set->count; c++) {
        const int *nodes = set->nodes + (gsize)c * set->stride;
        for (int i = 0; i < set->size; i++)
            for (int j = 0; nodes[i] < size && j < set->size; j++) {
                if (j == i || nodes[j] >= size)
                    continue;
                if (rows)
                    rows[next[nodes[i]]] = nodes[j];
                next[nodes[i]]++;
            }
    }
}

static int compare_rows(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void sort_rows(int *rows, int count)
{
    const int longest_for_insertion = 64;
    if (count > longest_for_insertion) {
        qsort(rows, count, sizeof *rows, compare_rows);
        return;
    }
    for (int i = 1; i < count; i++) {
        const int row = rows[i];
        int j = i;
        for (; j > 0 && rows[j - 1] > row; j--)
            rows[j] = rows[j - 1];
        rows[j] = row;
    }
}

Sparsity *sparsity_new(int size, const Cliques *sets, int n_sets)
{
    g_autofree int *end = g_new0(int, size + 1);
    for (int s = 0; s < n_sets; s++)
        visit_pairs(size, &sets[s], end + 1, NULL);
    for (int column = 0; column < size; column++)
        end[column + 1] += end[column] + 1;
    int *rows = g_new0(int, end[size] + 1);
    for (int column = 0; column < size; column++)
        rows[end[column]++] = column;
    for (int s = 0; s < n_sets; s++)
        visit_pairs(size, &sets[s], end, rows);

    Sparsity *pattern = g_atomic_rc_box_new0(Sparsity);
    pattern->size = size;
    pattern->start = g_new0(int, size + 1);
    g_autofree int *taken_until = g_new0(int, size + 1); /* one past the last column that has each row */
    int count = 0;
    for (int column = 0, begin = 0; column < size; begin = end[column++]) {
        for (int i = begin; i < end[column]; i++)
            if (taken_until[rows[i]] <= column) {
                taken_until[rows[i]] = column + 1;
                rows[count++] = rows[i];
            }
        sort_rows(rows + pattern->start[column], count - pattern->start[column]);
        pattern->start[column + 1] = count;
    }
    pattern->rows = g_renew(int, rows, count);
    return pattern;
}

static void linear_system_clear(LinearSystem *system)
{
    sparsity_unref(system->pattern);
    g_free(system->matrix);
    g_free(system->transposed);
    g_free(system->rhs);
    g_free(system->row_sum);
    g_array_unref(system->fixed_rows);
}

DEFINE_SHARED(LinearSystem, linear_system)

LinearSystem *linear_system_new(const Sparsity *pattern)
{
    LinearSystem *system = g_atomic_rc_box_new0(LinearSystem);
    system->pattern = sparsity_ref(pattern);
    system->matrix = g_new0(double, sparsity_count(pattern) + 1);
    system->rhs = g_new0(double, pattern->size + 1);
    system->row_sum = g_new0(double, pattern->size + 1);
    system->fixed_rows = g_array_new(FALSE, FALSE, sizeof(FixedRowEntry));
    return system;
}

LinearSystem *linear_system_with_load(const Sparsity *pattern, const double *load)
{
    LinearSystem *system = linear_system_new(pattern);
    memcpy(system->rhs, load, pattern->size * sizeof *load);
    return system;
}

void linear_system_drop_symmetry(LinearSystem *system)
{
    if (linear_system_is_symmetric(system))
        system->transposed =
            g_memdup2(system->matrix, (sparsity_count(system->pattern) + 1) * sizeof(double));
}

static bool is_needed(const LinearSystem *system, int column, int i)
{
    return system->matrix[i] != 0 || system->pattern->rows[i] == column ||
           (system->transposed && system->transposed[i] != 0);
}

LinearSystem *linear_system_without_zeros(const LinearSystem *system)
{
    const Sparsity *full = system->pattern;
    g_autoptr(Sparsity) pattern = g_atomic_rc_box_new0(Sparsity);
    *pattern = (Sparsity){full->size, g_new0(int, full->size + 1), g_new(int, sparsity_count(full))};
    g_autofree int *kept = g_new0(int, sparsity_count(full) + 1);
    int count = 0;
    for (int column = 0; column < full->size; column++) {
        for (int i = full->start[column]; i < full->start[column + 1]; i++)
            if (is_needed(system, column, i)) {
                pattern->rows[count] = full->rows[i];
                kept[count++] = i;
            }
        pattern->start[column + 1] = count;
    }
    LinearSystem *lean = linear_system_with_load(pattern, system->rhs);
    lean->may_be_indefinite = system->may_be_indefinite;
    memcpy(lean->row_sum, system->row_sum, full->size * sizeof(double));
    for (int i = 0; i < count; i++)
        lean->matrix[i] = system->matrix[kept[i]];
    if (!linear_system_is_symmetric(system)) {
        linear_system_drop_symmetry(lean);
        for (int i = 0; i < count; i++)
            lean->transposed[i] = system->transposed[kept[i]];
    }
    return lean;
}

static void combine(double *result, int count, double scale, const double *a, double weight, const double *b)
{
    for (int i = 0; i < count; i++)
        result[i] = scale * (a[i] + weight * b[i]);
}

LinearSystem *linear_system_symmetric_part(const LinearSystem *system)
{
    LinearSystem *part = linear_system_new(system->pattern);
    combine(part->matrix, sparsity_count(system->pattern), 0.5, system->matrix, 1,
            linear_system_rows(system).entries);
    return part;
}

static void append_scaled(GArray *rows, const GArray *more, double weight)
{
    for (guint i = 0; i < more->len; i++) {
        FixedRowEntry entry = g_array_index(more, FixedRowEntry, i);
        entry.value *= weight;
        g_array_append_val(rows, entry);
    }
}

void linear_system_combine(LinearSystem *result, double scale, const LinearSystem *a, double weight,
                           const LinearSystem *b)
{
    const int size = a->pattern->size, count = sparsity_count(a->pattern);
    if (!linear_system_is_symmetric(a) || !linear_system_is_symmetric(b))
        linear_system_drop_symmetry(result);
    if (!linear_system_is_symmetric(result))
        combine(result->transposed, count, scale, linear_system_rows(a).entries, weight,
                linear_system_rows(b).entries);
    combine(result->matrix, count, scale, a->matrix, weight, b->matrix);
    combine(result->rhs, size, scale, a->rhs, weight, b->rhs);
    combine(result->row_sum, size, scale, a->row_sum, weight, b->row_sum);
    result->may_be_indefinite = a->may_be_indefinite || b->may_be_indefinite;
    GArray *fixed_rows = g_array_new(FALSE, FALSE, sizeof(FixedRowEntry));
    append_scaled(fixed_rows, a->fixed_rows, scale);
    append_scaled(fixed_rows, b->fixed_rows, scale * weight);
    g_array_unref(result->fixed_rows);
    result->fixed_rows = fixed_rows;
}

void fixed_rows_multiply(const GArray *fixed_rows, double weight, const double *u, double *products)
{
    for (guint i = 0; i < fixed_rows->len; i++) {
        const FixedRowEntry entry = g_array_index(fixed_rows, FixedRowEntry, i);
        products[entry.row] += weight * entry.value * u[entry.column];
    }
}

void linear_system_defect(const LinearSystem *system, const double *b, const double *x, double *defect)
{
    const SparseRows rows = linear_system_rows(system);
    for (int row = 0; row < system->pattern->size; row++)
        defect[row] = b[row] - sparse_row_times(rows, row, x);
}

void linear_system_multiply(const LinearSystem *system, const double *x, double *y)
{
    const SparseRows rows = linear_system_rows(system);
    for (int row = 0; row < system->pattern->size; row++)
        y[row] = sparse_row_times(rows, row, x);
}

void linear_system_multiply_transposed(const LinearSystem *system, const double *x, double *y)
{
    const Sparsity *pattern = system->pattern;
    for (int column = 0; column < pattern->size; column++) {
        y[column] = 0;
        for (int i = pattern->start[column]; i < pattern->start[column + 1]; i++)
            y[column] += system->matrix[i] * x[pattern->rows[i]];
    }
}

double linear_system_residual(const LinearSystem *system, const double *u)
{
    const SparseRows rows = linear_system_rows(system);
    long double residual = 0, size = 0;
    for (int row = 0; row < system->pattern->size; row++) {
        const long double b = system->rhs[row], r = b - sparse_row_times(rows, row, u);
        residual += r * r;
        size += b * b;
    }
    return size > 0 ? (double)sqrtl(residual / size) : 0;
}
