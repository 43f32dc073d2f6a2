#include "solver/dense.h"
#include "solver/reduced.h"

#include <math.h>

static const Terms links = {.diffusion = 1, .reaction = 0.3, .load = 1};

static SplitSystem *split_of(Terms terms)
{
    g_autoptr(Twin) soft = twin_new(terms);
    g_autoptr(Twin) stiff = twin_new((Terms){.joints = 1});
    return split_system_new(soft->system, stiff->system);
}

static double *true_solution(Terms terms, double sigma)
{
    terms.joints = sigma;
    g_autoptr(Twin) twin = twin_new(terms);
    double *u = g_new(double, SIZE);
    dense_solve(twin, u);
    return u;
}

/* Any vector without jumps will do: this one is 0 but at the two ends. */
static double *new_limit(void)
{
    double *limit = g_new0(double, SIZE);
    limit[0] = fixed_values[SIZE];
    limit[SIZE - 1] = fixed_values[SIZE + 1];
    return limit;
}

static double model_error(const ReducedBasis *basis, double sigma)
{
    Coordinates coordinates;
    g_assert_true(reduced_basis_solve(basis, sigma, &coordinates));
    g_autofree double *u = new_limit();
    reduced_basis_expand(basis, &coordinates, 0, SIZE, u);
    g_autofree double *expected = true_solution(links, sigma);
    return relative_error(u, expected);
}

static void test_model_with_reaction(void)
{
    g_autoptr(SplitSystem) split = split_of(links);
    ReducedBasis *basis = reduced_basis_new(split, new_limit());
    double r[SIZE];
    linear_system_defect(split->soft, split->soft->rhs, basis->limit, r);
    for (int k = 0; k < 7; k++) {
        double *snapshot = true_solution(links, pow(3, k));
        for (int i = 0; i < SIZE; i++)
            snapshot[i] -= basis->limit[i];
        g_assert_true(reduced_basis_add(basis, split, r, snapshot));
    }
    g_assert_cmpfloat(model_error(basis, 9), <, 1e-12);
    g_assert_cmpfloat(model_error(basis, 50), <, 1e-7);
    reduced_basis_free(basis);
}

static void test_needs_symmetry(void)
{
    g_autoptr(SplitSystem) split = split_of((Terms){.diffusion = 1, .convection = 1e-6});
    g_assert_null(reduced_basis_new(split, new_limit()));
}

static void test_split_with_convection(void)
{
    const Terms terms = {.diffusion = 1, .reaction = 0.3, .convection = 2, .load = 1};
    g_autoptr(SplitSystem) split = split_of(terms);
    g_autofree double *u = true_solution(terms, 7);
    g_autoptr(LinearSystem) system = split_system_at(split, 7);
    g_assert_cmpfloat(linear_system_residual(system, u), <, 1e-14);
    g_assert_cmpfloat(split_system_residual(split, 7, u), <, 1e-14);
    g_assert_cmpfloat(split_system_residual(split, 8, u), >, 1e-3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reduced/model-with-reaction", test_model_with_reaction);
    g_test_add_func("/reduced/needs-symmetry", test_needs_symmetry);
    g_test_add_func("/reduced/split-with-convection", test_split_with_convection);
    return g_test_run();
}
