#include "solver/dense.h"
#include "solver/direct.h"

/* Returns whether the factors claim to be positive definite. */
static bool assert_solves(const Twin *twin, const Analysis *analysis)
{
    g_autoptr(Factors) factors = direct_factor(analysis, twin->system, NULL);
    g_assert_nonnull(factors);
    double x[SIZE], expected[SIZE];
    direct_solve(factors, twin->system->rhs, x);
    dense_solve(twin, expected);
    g_assert_cmpfloat(relative_error(x, expected), <, 1e-12);
    g_assert_cmpfloat(linear_system_residual(twin->system, x), <, 1e-12);
    return direct_is_positive_definite(factors);
}

static void test_one_analysis_serves_both_kinds(void)
{
    g_autoptr(Twin) symmetric = twin_new((Terms){.diffusion = 1, .reaction = 0.3, .joints = 5, .load = 1});
    g_autoptr(Twin) other = twin_new((Terms){.diffusion = 1, .convection = 0.1, .joints = 5, .load = 1});
    for (int dim = 2; dim <= 3; dim++) {
        g_autoptr(Analysis) analysis = direct_analyse(symmetric->system->pattern, dim, NULL);
        g_assert_true(assert_solves(symmetric, analysis));
        g_assert_false(assert_solves(other, analysis));
    }
}

/* Well conditioned, but a pivot on the diagonal would lose all digits. */
static void test_small_diagonal(const void *data)
{
    const double diagonal = *(const double *)data;
    g_autoptr(Twin) twin = twin_new((Terms){.load = 1});
    for (int node = 0; node + 1 < SIZE; node++) {
        const double size = node % 2 == 0 ? 1 : 0.1;
        twin_add(twin, node, node + 1, (double[]){diagonal, 3 * size, -2 * size, diagonal});
    }
    g_autoptr(Analysis) analysis = direct_analyse(twin->system->pattern, 1, NULL);
    g_assert_false(assert_solves(twin, analysis));
}

int main(int argc, char **argv)
{
    static const double zero = 0, tiny = 1e-18;
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/direct/one-analysis-serves-both-kinds", test_one_analysis_serves_both_kinds);
    g_test_add_data_func("/direct/zero-diagonal", &zero, test_small_diagonal);
    g_test_add_data_func("/direct/tiny-diagonal", &tiny, test_small_diagonal);
    return g_test_run();
}
