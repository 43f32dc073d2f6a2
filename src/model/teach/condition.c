#include "model/teach/condition.h"

#include "model/solve/discretisation.h"

#include <cblas.h>
#include <glib/gi18n.h>

enum { MOST_STEPS = 300, STEPS_PER_LOOK = 4 };

/* LAPACK: the eigenvalues of a symmetric tridiagonal matrix, in increasing order. */
void dsterf_(const blasint *size, double *diagonal, double *beside, blasint *info);

typedef struct {
    const LinearSystem *system;
    const Factors *factors; /* if not NULL, the operator is A⁻¹ */
} Operator;

/* Lanczos's method needs a symmetric operator. For any other A it gets AᵀA, or the inverse of that, whose
 * eigenvalues are the squares of the singular values. */
static void apply(Operator map, const double *x, double *y)
{
    const bool is_symmetric = linear_system_is_symmetric(map.system);
    g_autofree double *between = is_symmetric ? NULL : g_new0(double, map.system->pattern->size);
    if (map.factors)
        direct_solve(map.factors, x, between ? between : y);
    else
        linear_system_multiply(map.system, x, between ? between : y);
    if (between && map.factors)
        direct_solve_transposed(map.factors, between, y);
    else if (between)
        linear_system_multiply_transposed(map.system, between, y);
}

static double largest_ritz_value(const double *alpha, const double *beta, blasint count)
{
    g_autofree double *values = g_memdup2(alpha, count * sizeof *alpha);
    g_autofree double *beside = g_memdup2(beta, count * sizeof *beta);
    blasint info = 0;
    dsterf_(&count, values, beside, &info);
    return info == 0 ? fmax(fabs(values[0]), fabs(values[count - 1])) : NAN;
}

static double *random_unit_vector(int size)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double *vector = g_new(double, size);
    for (int i = 0; i < size; i++)
        vector[i] = g_rand_double_range(random, -0.5, 1);
    cblas_dscal(size, 1 / cblas_dnrm2(size, vector, 1), vector, 1);
    return vector;
}

/* β_k v_{k+1} = A v_k − α_k v_k − β_{k−1} v_{k−1}. Lost orthogonality only repeats the extreme Ritz values,
 * so three vectors are enough. */
static bool lanczos(Operator map, double *radius, Progress *progress, GError **error)
{
    const int size = map.system->pattern->size;
    const double settled = size <= 2000 ? 1e-9 : 1e-5;
    g_autofree double *v = random_unit_vector(size);
    g_autofree double *before = g_new0(double, size);
    g_autofree double *next = g_new0(double, size);
    double alpha[MOST_STEPS], beta[MOST_STEPS];
    *radius = 0;
    for (int k = 0; k < MOST_STEPS; k++) {
        if (!progress_step(progress, _("Measuring"), (double)k / MOST_STEPS, error))
            return false;
        apply(map, v, next);
        cblas_daxpy(size, k > 0 ? -beta[k - 1] : 0, before, 1, next, 1);
        alpha[k] = cblas_ddot(size, v, 1, next, 1);
        cblas_daxpy(size, -alpha[k], v, 1, next, 1);
        beta[k] = cblas_dnrm2(size, next, 1);

        const bool is_exhausted = !(beta[k] > 1e-13 * fabs(alpha[k]));
        if (is_exhausted || (k + 1) % STEPS_PER_LOOK == 0) {
            const double last = *radius;
            *radius = largest_ritz_value(alpha, beta, k + 1);
            if (is_exhausted || !(*radius - last > settled * *radius))
                break;
        }
        for (int i = 0; i < size; i++) {
            before[i] = v[i];
            v[i] = next[i] / beta[k];
        }
    }
    *radius = linear_system_is_symmetric(map.system) ? *radius : sqrt(*radius);
    return true;
}

bool condition_estimate(const Solution *solution, Penalty penalty, Condition *condition, Progress *progress,
                        GError **error)
{
    const Mesh *mesh = solution->flat->mesh;
    *condition = (Condition){penalty_typical_j_min(penalty, mesh), NAN, NAN, NAN};
    if (solution->flat->n_unknowns == 0)
        return true;
    g_autoptr(LinearSystem) system = discretisation_assemble(solution, penalty);
    if (!lanczos((Operator){system}, &condition->largest, progress, error))
        return false;
    g_autoptr(Analysis) analysis = solution->analysis ? analysis_ref(solution->analysis)
                                                      : direct_analyse(system->pattern, mesh->dim, error);
    g_autoptr(Factors) factors = analysis && progress_step(progress, _("Solving"), 0, error)
                                     ? direct_factor(analysis, system, error)
                                     : NULL;
    double of_inverse = 0;
    if (!factors || !lanczos((Operator){system, factors}, &of_inverse, progress, error))
        return false;
    condition->smallest = 1 / of_inverse;
    condition->number = condition->largest * of_inverse;
    condition->n_factor_entries = direct_factor_entries(factors);
    return true;
}

/* p = d − 1 … d + 5, as on the slider, and on to the present p. A mesh as coarse as h = L has no exponent,
 * and gets six decades. */
GArray *condition_samples(const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const int size = solution->flat->n_unknowns, per_unit = size < 5000 ? 4 : size < 50000 ? 2 : 1;
    Range span = {-1, 5};
    const bool has_exponent = penalty_base(solution->document->penalty, mesh) < 1;
    if (has_exponent)
        range_include(&span, penalty_exponent(solution->document->penalty, mesh) - mesh->dim);
    else
        range_include(
            &span, log10(pow(mesh->h, mesh->dim) / penalty_typical_j_min(solution->document->penalty, mesh)));
    GArray *samples = g_array_new(FALSE, FALSE, sizeof(Penalty));
    for (int i = 0; i <= 6 * per_unit; i++) {
        const double beyond_d = span.low + (span.high - span.low) * i / (6 * per_unit);
        Penalty penalty = penalty_at_exponent(solution->document->penalty, mesh, mesh->dim + beyond_d);
        if (!has_exponent) {
            const double j_min = pow(mesh->h, mesh->dim) * pow(10, -beyond_d);
            penalty.mode = penalty.mode == PENALTY_D ? PENALTY_D : PENALTY_JMIN;
            penalty.value = penalty.mode == PENALTY_D ? pow(mesh->h, mesh->dim - 1) / j_min : j_min;
        }
        g_array_append_val(samples, penalty);
    }
    return samples;
}
