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

/* With int indices UMFPACK is a fifth faster, but stops at 2 GB. */
typedef SuiteSparse_long WideIndex;
enum { MOST_NARROW_ENTRIES = 2000000 };

struct Analysis {
    int size;
    bool is_wide;
    void *start, *rows; /* of WideIndex or int */
    void *symbolic;     /* NULL if there is no unknown */
    double control[UMFPACK_CONTROL];
};

#define UMFPACK(analysis, function, ...) \
    ((analysis)->is_wide ? umfpack_dl_##function(__VA_ARGS__) : umfpack_di_##function(__VA_ARGS__))

struct Factors {
    Analysis *analysis;
    void *numeric;
    bool is_symmetric;
    gint64 n_entries; /* of L + U */
};

static void analysis_clear(Analysis *analysis)
{
    g_free(analysis->start);
    g_free(analysis->rows);
    UMFPACK(analysis, free_symbolic, &analysis->symbolic);
}

DEFINE_SHARED(Analysis, analysis)

static void factors_clear(Factors *factors)
{
    UMFPACK(factors->analysis, free_numeric, &factors->numeric);
    analysis_unref(factors->analysis);
}

DEFINE_SHARED(Factors, factors)

static void *indices_new(const Analysis *analysis, int count)
{
    return g_malloc0_n(count, analysis->is_wide ? sizeof(WideIndex) : sizeof(int));
}

static void *indices_copy(const Analysis *analysis, const int *values, int count)
{
    if (!analysis->is_wide)
        return g_memdup2(values, count * sizeof(int));
    WideIndex *wide = g_new(WideIndex, count);
    for (int i = 0; i < count; i++)
        wide[i] = values[i];
    return wide;
}

static WideIndex index_at(const Analysis *analysis, const void *indices, int i)
{
    return analysis->is_wide ? ((const WideIndex *)indices)[i] : ((const int *)indices)[i];
}

static bool check_status(WideIndex status, GError **error)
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

/* `order` is NULL, or given with int indices. */
static Analysis *analyse(const Sparsity *pattern, int dim, const int *order, GError **error)
{
    g_autoptr(Analysis) analysis = g_atomic_rc_box_new0(Analysis);
    analysis->size = pattern->size;
    if (pattern->size == 0)
        return g_steal_pointer(&analysis);
    analysis->is_wide = dim == 3 || sparsity_count(pattern) > MOST_NARROW_ENTRIES;
    analysis->start = indices_copy(analysis, pattern->start, pattern->size + 1);
    analysis->rows = indices_copy(analysis, pattern->rows, sparsity_count(pattern));

    double *control = analysis->control;
    UMFPACK(analysis, defaults, control);
    control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    control[UMFPACK_ORDERING] = dim == 3 ? UMFPACK_ORDERING_METIS : UMFPACK_ORDERING_AMD;
    control[UMFPACK_SYM_PIVOT_TOLERANCE] = 0;
    control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
    control[UMFPACK_IRSTEP] = 0;

    double info[UMFPACK_INFO];
    if (dim == 3)
        metis_guard_enter();
    const int n = pattern->size;
    const WideIndex status = order ? umfpack_di_qsymbolic(n, n, analysis->start, analysis->rows, NULL, order,
                                                          &analysis->symbolic, control, info)
                                   : UMFPACK(analysis, symbolic, n, n, analysis->start, analysis->rows, NULL,
                                             &analysis->symbolic, control, info);
    if (dim == 3)
        metis_guard_leave();
    /* UMFPACK's own estimate allows for any pivoting and is many times too large. */
    const double bytes_per_factor_entry = 16;
    if (!check_status(status, error) ||
        !memory_check(bytes_per_factor_entry * info[UMFPACK_SYMMETRIC_LUNZ], error))
        return NULL;
    return g_steal_pointer(&analysis);
}

Analysis *direct_analyse(const Sparsity *pattern, int dim, GError **error)
{
    return analyse(pattern, dim, NULL, error);
}

/* UMFPACK does not count the fill of a given order, so that is left to patterns of a moderate size. */
Analysis *direct_analyse_in_plane(const Sparsity *pattern, const PlanePoint *places, GError **error)
{
    g_autofree int *order =
        sparsity_count(pattern) <= MOST_NARROW_ENTRIES ? dissection_order(pattern, places) : NULL;
    return analyse(pattern, 2, order, error);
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
    double info[UMFPACK_INFO] = {0};
    if (analysis->size > 0 &&
        !check_status(UMFPACK(analysis, numeric, analysis->start, analysis->rows, system->matrix,
                              analysis->symbolic, &factors->numeric, control, info),
                      error))
        return NULL;
    factors->n_entries = (gint64)(info[UMFPACK_LNZ] + info[UMFPACK_UNZ]) - analysis->size;
    return g_steal_pointer(&factors);
}

bool direct_is_positive_definite(const Factors *factors)
{
    if (!factors->is_symmetric)
        return false;
    const Analysis *analysis = factors->analysis;
    const int size = analysis->size;
    g_autofree void *rows = indices_new(analysis, size);
    g_autofree void *columns = indices_new(analysis, size);
    g_autofree double *pivots = g_new0(double, size);
    if (size > 0)
        UMFPACK(analysis, get_numeric, NULL, NULL, NULL, NULL, NULL, NULL, rows, columns, pivots, NULL, NULL,
                factors->numeric);
    for (int i = 0; i < size; i++)
        if (index_at(analysis, rows, i) != index_at(analysis, columns, i) || !(pivots[i] > 0))
            return false;
    return true;
}

static void solve_system(const Factors *factors, int which, const double *b, double *x)
{
    const int size = factors->analysis->size;
    if (size == 0)
        return;
    g_autofree void *indices = indices_new(factors->analysis, size);
    g_autofree double *work = g_new(double, size);
    UMFPACK(factors->analysis, wsolve, which, NULL, NULL, NULL, x, b, factors->numeric,
            factors->analysis->control, NULL, indices, work);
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
    return factors->n_entries;
}
