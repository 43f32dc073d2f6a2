#include "solver/dense.h"

#include <math.h>

static const Terms diffusion = {.diffusion = 1, .joints = 5, .load = 1};
static const Terms reaction = {.diffusion = 1, .reaction = 0.3, .joints = 5, .load = 1};
static const Terms convection = {.diffusion = 1, .convection = 3, .joints = 5, .load = 1};

static void assert_same_system(const LinearSystem *system, const Twin *twin)
{
    g_assert_cmpfloat(product_error(system, twin), <, 1e-14);
    double x[SIZE];
    dense_solve(twin, x);
    g_assert_cmpfloat(linear_system_residual(system, x), <, 1e-14);
}

static void test_equals_dense(const void *data)
{
    const Terms *terms = data;
    g_autoptr(Twin) twin = twin_new(*terms);
    assert_same_system(twin->system, twin);
    g_assert_cmpint(linear_system_is_symmetric(twin->system), ==, terms->convection == 0);
}

/* As a Robin condition gives, and a term whose columns sum to zero while its rows do not. */
static void test_terms_with_fixed_columns(void)
{
    g_autoptr(Twin) twin = twin_new(diffusion);
    twin_add(twin, SIZE, 0, (double[]){2, 1, 1, 2});
    assert_same_system(twin->system, twin);
    twin_add(twin, SIZE - 1, SIZE + 1, (double[]){3, 1, -3, -1});
    assert_same_system(twin->system, twin);
}

/* Sizes 3 and 4 have code of their own. */
static void test_terms_of_any_size(void)
{
    enum { LARGEST = 5 };
    const int nodes[LARGEST] = {7, 2, SIZE, 30, 11};
    for (int size = 1; size <= LARGEST; size++)
        for (int is_listed = 0; is_listed < 2; is_listed++) {
            g_autoptr(Sparsity) pattern = sparsity_new(SIZE, &(Cliques){nodes, 1, size, size}, 1);
            g_autoptr(Twin) twin = g_new0(Twin, 1);
            twin->system = linear_system_new(pattern);
            double dense[LARGEST * LARGEST] = {0};
            TermEntry listed[LARGEST * LARGEST];
            for (int i = 0; i < size; i++)
                for (int j = 0; j < size; j++) {
                    const double value = dense[i * LARGEST + j] = cos(i + 3 * j);
                    listed[i * size + j] = (TermEntry){i, j, value};
                    if (nodes[i] < SIZE && nodes[j] < SIZE)
                        twin->matrix[nodes[i]][nodes[j]] = value;
                }
            if (is_listed)
                linear_system_add_listed(twin->system, (ListedTerm){nodes, size, listed, size * size},
                                         fixed_values);
            else
                linear_system_add_dense(twin->system, (DenseTerm){nodes, size, dense, LARGEST}, fixed_values);
            g_assert_cmpfloat(product_error(twin->system, twin), <, 1e-14);
        }
}

/* The diagonal holds nothing of the links, yet a vector without jumps feels only them. */
static void test_stiff_entries_keep_digits(void)
{
    Terms terms = {.diffusion = 1, .reaction = 0.3, .convection = 0.7};
    g_autoptr(Twin) links = twin_new(terms);
    terms.joints = 1e20;
    g_autoptr(Twin) stiff = twin_new(terms);
    double x[SIZE], product[SIZE], expected[SIZE] = {0};
    for (int node = 0; node < SIZE; node++) {
        const int joint = (node + 1) / 2;
        x[node] = joint * (N_LINKS - joint) / 7.0;
    }
    for (int i = 0; i < SIZE; i++)
        for (int j = 0; j < SIZE; j++)
            expected[i] += (double)links->matrix[i][j] * x[j];
    linear_system_multiply(stiff->system, x, product);
    g_assert_cmpfloat(relative_error(product, expected), <, 1e-14);
}

static void test_a_weak_reaction_is_kept(void)
{
    g_autoptr(Twin) twin = twin_new((Terms){.diffusion = 1, .reaction = 1e-30, .joints = 1e10});
    g_assert_cmpfloat(fabs(twin->system->row_sum[5] / 3e-30 - 1), <, 1e-15);
}

static void test_round_off_is_no_reaction_or_asymmetry(void)
{
    g_autoptr(Twin) twin = twin_new(diffusion);
    const double k = 1e12, next = nextafter(k, INFINITY);
    twin_add(twin, 4, 5, (double[]){k, -next, -k, next});
    g_assert_cmpfloat(twin->system->row_sum[4], ==, 0);
    g_assert_true(linear_system_is_symmetric(twin->system));
}

static void test_combination(void)
{
    g_autoptr(Twin) a = twin_new(reaction);
    g_autoptr(Twin) b = twin_new(convection);
    g_autoptr(Twin) sum = twin_new((Terms){2, .reaction = 0.15, .convection = 4.5, .joints = 10, .load = 2});
    linear_system_combine(a->system, 0.5, a->system, 3, b->system);
    g_assert_false(linear_system_is_symmetric(a->system));
    assert_same_system(a->system, sum);
}

static void test_without_zeros(void)
{
    g_autoptr(Twin) twin = twin_new((Terms){.diffusion = 1, .reaction = 0.3, .load = 1});
    twin_add(twin, 1, 2, (double[]){0, 1, 0, 0});
    g_autoptr(LinearSystem) lean = linear_system_without_zeros(twin->system);
    g_assert_cmpint(sparsity_count(lean->pattern), ==, 4 * N_LINKS + 2);
    assert_same_system(lean, twin);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/products/diffusion", &diffusion, test_equals_dense);
    g_test_add_data_func("/products/reaction", &reaction, test_equals_dense);
    g_test_add_data_func("/products/convection", &convection, test_equals_dense);
    g_test_add_func("/products/terms-with-fixed-columns", test_terms_with_fixed_columns);
    g_test_add_func("/products/terms-of-any-size", test_terms_of_any_size);
    g_test_add_func("/products/stiff-entries-keep-digits", test_stiff_entries_keep_digits);
    g_test_add_func("/products/a-weak-reaction-is-kept", test_a_weak_reaction_is_kept);
    g_test_add_func("/products/round-off-is-no-term", test_round_off_is_no_reaction_or_asymmetry);
    g_test_add_func("/products/combination", test_combination);
    g_test_add_func("/products/without-zeros", test_without_zeros);
    return g_test_run();
}
