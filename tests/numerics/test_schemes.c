#include "numerics/cases.h"

static const char *const small_meshes[] = {"interval:12", "square:6", "cube:3"};

static Solution *solve_scheme(const Document *document, Scheme scheme, GError **error)
{
    g_autoptr(Document) copy = document_copy(document);
    copy->method.scheme = scheme;
    return solve(copy, NULL, NULL, error);
}

/* The theorem, for the matrix as well as for the solution, in every penalty mode. */
static void test_trapezoid_is_tfem(void)
{
    for (int d = 1; d <= 3; d++)
        for (guint32 seed = 0; seed < 12; seed++) {
            g_autoptr(Document) document = case_document(small_meshes[d - 1], CASE_UNSTRUCTURED);
            test_paint_at_random(document, seed);
            document->penalty.mode = seed % N_PENALTY_MODES;
            document->penalty = penalty_at_exponent(document->penalty, document->mesh, d + 0.25 * seed);
            g_autoptr(Solution) flat = test_solve(document);
            g_autoptr(Solution) facets = solve_scheme(document, SCHEME_TRAPEZOID, NULL);
            g_assert_cmpfloat(relative_difference(facets, flat), <, 1e-10);

            g_autoptr(LinearSystem) a = solution_system(flat);
            g_autoptr(LinearSystem) b = solution_system(facets);
            g_assert_cmpint(sparsity_count(a->pattern), ==, sparsity_count(b->pattern));
            for (int i = 0; i < sparsity_count(a->pattern); i++)
                assert_close(b->matrix[i], a->matrix[i], 1e-14);
        }
}

/* A point has one quadrature rule; a longer facet tells them apart. */
static void test_rules_differ_beyond_1d(void)
{
    for (int d = 1; d <= 3; d++)
        for (Scheme scheme = SCHEME_BZ; scheme <= SCHEME_WOPSIP; scheme++) {
            g_autoptr(Document) document = case_document(small_meshes[d - 1], CASE_RANDOM);
            g_autoptr(Solution) flat = test_solve(document);
            g_autoptr(Solution) other = solve_scheme(document, scheme, NULL);
            const double difference = relative_difference(other, flat);
            g_assert_true(d == 1 ? difference < 1e-11 : difference > 1e-5);
            g_assert_cmpfloat(other->residual + other->round_off, <, 1e-10);
        }
}

static void test_sipg_is_exact_for_linear_u(void)
{
    for (int d = 1; d <= 3; d++)
        for (guint32 seed = 0; seed < 4; seed++) {
            g_autoptr(Document) document = case_document(small_meshes[d - 1], CASE_UNSTRUCTURED);
            if (seed > 0)
                test_paint_at_random(document, seed);
            test_set_formula(document, PROBLEM_EXACT, "1 + 2x - 3y + 4z");
            test_set_formula(document, PROBLEM_DIFFUSION, "3");
            document->penalty = (Penalty){PENALTY_D, 100};
            g_autoptr(Solution) sipg = solve_scheme(document, SCHEME_SIPG, NULL);
            g_autoptr(Solution) bz = solve_scheme(document, SCHEME_BZ, NULL);
            g_assert_cmpfloat(sipg->norms.l2_error + sipg->norms.h1_error + sipg->norms.max_jump, <, 1e-11);
            g_assert_cmpfloat(bz->norms.l2_error, >, 1e-3);
        }
}

static Norms sipg_errors(const char *mesh_name)
{
    g_autoptr(Document) document = wave_document(mesh_name);
    document->penalty = (Penalty){PENALTY_D, 10 / document->mesh->h};
    g_autoptr(Solution) solution = solve_scheme(document, SCHEME_SIPG, NULL);
    return solution->norms;
}

static void test_sipg_is_optimal_with_d_like_1_over_h(void)
{
    const char *meshes[][2] = {{"interval:32", "interval:64"}, {"square:20", "square:40"}};
    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        const Norms coarse = sipg_errors(meshes[i][0]), fine = sipg_errors(meshes[i][1]);
        g_assert_cmpfloat_with_epsilon(log2(coarse.l2_error / fine.l2_error), 2, 0.06);
        g_assert_cmpfloat_with_epsilon(log2(coarse.h1_error / fine.h1_error), 1, 0.03);
    }
}

static double number_after(const char *text, const char *words)
{
    g_assert_nonnull(strstr(text, words));
    return g_ascii_strtod(strstr(text, words) + strlen(words), NULL);
}

static void test_unstable_sipg_names_cures_that_work(void)
{
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Document) document = case_document(small_meshes[d - 1], CASE_GRADED);
        document->penalty = (Penalty){PENALTY_D, 2};
        g_autoptr(GError) error = NULL;
        g_assert_null(solve_scheme(document, SCHEME_SIPG, &error));
        assert_error_says(error, "SIPG is unstable");
        const Penalty cures[] = {{PENALTY_D, number_after(error->message, "Raise D to ")},
                                 {PENALTY_JMIN, number_after(error->message, "lower J_min to ")}};
        for (size_t i = 0; i < G_N_ELEMENTS(cures); i++) {
            document->penalty = cures[i];
            g_autoptr(Solution) solution = solve_scheme(document, SCHEME_SIPG, NULL);
            g_assert_nonnull(solution);
        }
    }
}

/* On one unit cell the matrix is [D − 1, 1; 1, D − 1], which is singular at D = 2. Bisection finds such a
 * threshold to the last bit, and must meet nothing but clean solutions and this one message. */
static void test_singular_sipg_is_unstable(void)
{
    const char *meshes[] = {"interval:1", "interval:2", "interval:3", "interval:7", "interval:10"};
    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        g_autoptr(Document) document = test_document(meshes[i], "all");
        const int n = document->mesh->n_cells;
        Range d = {0.5 * n, 3.0 * n};
        for (int step = 0; step < 60; step++) {
            document->penalty = (Penalty){PENALTY_D, (d.low + d.high) / 2};
            g_autoptr(GError) error = NULL;
            g_autoptr(Solution) solution = solve_scheme(document, SCHEME_SIPG, &error);
            if (solution)
                g_assert_cmpuint(solution->warnings->len, ==, 0);
            else
                assert_error_says(error, "SIPG is unstable");
            *(solution ? &d.high : &d.low) = document->penalty.value;
        }
        g_assert_true(n == 1 ? fabs(d.high - 2) < 1e-6 : d.high > n && d.high < 2 * n);
    }
}

static void test_a_change_of_scheme_reuses_no_pattern(void)
{
    g_autoptr(Document) first = case_document("square:6", CASE_MIXED);
    first->penalty.value = 5;
    g_autoptr(Solution) previous = test_solve(first);
    for (Scheme scheme = N_SCHEMES; scheme-- > 0;) {
        g_autoptr(Document) next = document_copy(first);
        next->method.scheme = scheme;
        g_autoptr(Solution) reused = solve(next, previous, NULL, NULL);
        g_autoptr(Solution) fresh = test_solve(next);
        g_assert_cmpfloat(relative_difference(reused, fresh), ==, 0);
        SHARED_SET(solution, &previous, reused);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/schemes/trapezoid-is-tfem", test_trapezoid_is_tfem);
    g_test_add_func("/schemes/rules-differ-beyond-1d", test_rules_differ_beyond_1d);
    g_test_add_func("/schemes/sipg/exact-for-linear-u", test_sipg_is_exact_for_linear_u);
    g_test_add_func("/schemes/sipg/optimal", test_sipg_is_optimal_with_d_like_1_over_h);
    g_test_add_func("/schemes/sipg/unstable", test_unstable_sipg_names_cures_that_work);
    g_test_add_func("/schemes/sipg/singular", test_singular_sipg_is_unstable);
    g_test_add_func("/schemes/change-of-scheme", test_a_change_of_scheme_reuses_no_pattern);
    return g_test_run();
}
