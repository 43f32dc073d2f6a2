#include "solver/direct.h"

#include "base/error.h"
#include "base/memory.h"
#include "solver/metis_guard.h"

#include <glib/gi18n.h>
#include <string.h>
#if __has_include(<suitesparse/umfpack.h>)
#include <suitesparse/umfpack.h>
#else
#include <umfpack.h>
#endif

/* With int indices UMFPACK stops at 2 GB. */
typedef SuiteSparse_long Index;

struct Analysis {
    int size;
    Index *start, *rows;
    void *symbolic; /* NULL if there is no unknown */
    double control[UMFPACK_CONTROL];
};

struct Factors {
    Analysis *analysis;
    void *numeric;
    bool is_symmetric;
};

static void analysis_clear(Analysis *analysis)
{
    g_free(analysis->start);
    g_free(analysis->rows);
    umfpack_dl_free_symbolic(&analysis->symbolic);
}

DEFINE_SHARED(Analysis, analysis)

static void factors_clear(Factors *factors)
{
    analysis_unref(factors->analysis);
    umfpack_dl_free_numeric(&factors->numeric);
}

DEFINE_SHARED(Factors, factors)

static Index *widen(const int *values, int count)
{
    Index *wide = g_new(Index, count);
    for (int i = 0; i < count; i++)
        wide[i] = values[i];
    return wide;
}

static bool check_status(Index status, GError **error)
{
    if (status == UMFPACK_OK)
        return true;
    if (status == UMFPACK_WARNING_singular_matrix)
        return fail(
            error, ERROR_SOLVE,
            _("The matrix is singular to working precision: round-off has swallowed either the cells or "
              "the flat elements. Bring J_min nearer to p = d + 2."));
    if (status == UMFPACK_ERROR_out_of_memory)
        return fail(error, ERROR_LIMIT, _("The factorisation ran out of memory. Use a coarser mesh."));
    return fail(error, ERROR_SOLVE, _("UMFPACK failed with status %d."), (int)status);
}

Analysis *direct_analyse(const Sparsity *pattern, int dim, GError **error)
{
    g_autoptr(Analysis) analysis = g_atomic_rc_box_new0(Analysis);
    analysis->size = pattern->size;
    if (pattern->size == 0)
        return g_steal_pointer(&analysis);
    analysis->start = widen(pattern->start, pattern->size + 1);
    analysis->rows = widen(pattern->rows, sparsity_count(pattern));

    double *control = analysis->control;
    umfpack_dl_defaults(control);
    control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    control[UMFPACK_ORDERING] = dim == 3 ? UMFPACK_ORDERING_METIS : UMFPACK_ORDERING_AMD;
    control[UMFPACK_SYM_PIVOT_TOLERANCE] = 0;
    control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
    control[UMFPACK_IRSTEP] = 0;

    double info[UMFPACK_INFO];
    if (dim == 3)
        metis_guard_enter();
    const Index status = umfpack_dl_symbolic(pattern->size, pattern->size, analysis->start, analysis->rows,
                                             NULL, &analysis->symbolic, control, info);
    if (dim == 3)
        metis_guard_leave();
    /* UMFPACK's own estimate allows for any pivoting and is many times too large. */
    const double bytes_per_factor_entry = 16;
    if (!check_status(status, error) ||
        !memory_check(bytes_per_factor_entry * info[UMFPACK_SYMMETRIC_LUNZ], error))
        return NULL;
    return g_steal_pointer(&analysis);
}

Factors *direct_factor(const Analysis *analysis, const LinearSystem *system, GError **error)
{
    double control[UMFPACK_CONTROL];
    memcpy(control, analysis->control, sizeof control);
    if (!linear_system_is_definite(system)) {
        /* The order of A + Aᵀ still keeps the fill low, but a small diagonal entry is passed over. */
        control[UMFPACK_SYM_PIVOT_TOLERANCE] = UMFPACK_DEFAULT_PIVOT_TOLERANCE;
        control[UMFPACK_SCALE] = UMFPACK_SCALE_SUM;
    }
    g_autoptr(Factors) factors = g_atomic_rc_box_new0(Factors);
    factors->analysis = analysis_ref(analysis);
    factors->is_symmetric = linear_system_is_symmetric(system);
    if (analysis->size > 0 &&
        !check_status(umfpack_dl_numeric(analysis->start, analysis->rows, system->matrix, analysis->symbolic,
                                         &factors->numeric, control, NULL),
                      error))
        return NULL;
    return g_steal_pointer(&factors);
}

bool direct_is_positive_definite(const Factors *factors)
{
    if (!factors->is_symmetric)
        return false;
    const int size = factors->analysis->size;
    g_autofree Index *rows = g_new0(Index, size);
    g_autofree Index *columns = g_new0(Index, size);
    g_autofree double *pivots = g_new0(double, size);
    if (size > 0)
        umfpack_dl_get_numeric(NULL, NULL, NULL, NULL, NULL, NULL, rows, columns, pivots, NULL, NULL,
                               factors->numeric);
    for (int i = 0; i < size; i++)
        if (rows[i] != columns[i] || !(pivots[i] > 0))
            return false;
    return true;
}

static void solve_system(const Factors *factors, Index which, const double *b, double *x)
{
    const int size = factors->analysis->size;
    if (size == 0)
        return;
    g_autofree Index *indices = g_new(Index, size);
    g_autofree double *work = g_new(double, size);
    umfpack_dl_wsolve(which, NULL, NULL, NULL, x, b, factors->numeric, factors->analysis->control, NULL,
                      indices, work);
}

void direct_solve(const Factors *factors, const double *b, double *x)
{
    solve_system(factors, UMFPACK_A, b, x);
}

void direct_solve_transposed(const Factors *factors, const double *b, double *x)
{
    solve_system(factors, UMFPACK_At, b, x);
}

gint64 direct_factor_entries(const Factors *factors)
{
    Index in_l = 0, in_u = 0, n_rows = 0, n_columns = 0, on_diagonal = 0;
    if (factors->numeric)
        umfpack_dl_get_lunz(&in_l, &in_u, &n_rows, &n_columns, &on_diagonal, factors->numeric);
    return in_l + in_u - n_rows;
}
