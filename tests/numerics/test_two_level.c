#include "model/solve/budget.h"
#include "model/solve/linear.h"
#include "model/solve/slider_model.h"
#include "numerics/cases.h"

/* Just large enough for the two-level solver, also when only partly DG. */
static const char *const meshes[] = {"interval:1600", "square:30", "cube:6"};

static void test_equals_direct(void)
{
    for (int d = 1; d <= 3; d++)
        for (Case kind = 0; kind < N_CASES; kind++)
            for (int stiffness = 1; stiffness <= 2; stiffness++) {
                g_autoptr(Document) document = case_document(meshes[d - 1], kind);
                const double p = d + (d == 1 ? 0.5 : 1) * stiffness;
                g_autoptr(Solution) fast = solve_with(document, SOLVER_AUTO, p);
                g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, p);
                g_assert_cmpint(fast->solved_by, ==, SOLVED_TWO_LEVEL);

                g_assert_cmpint(direct->solved_by, ==, SOLVED_DIRECT);
                g_assert_cmpfloat(relative_difference(fast, direct), <, 1e-11 + 2 * direct->round_off);
                assert_norms_close(fast->norms, direct->norms, d == 1 ? 1e-4 : 1e-7);
            }
}

/* Without the space of constants these take hundreds of iterations. */
static void test_soft_flat_elements(void)
{
    for (int d = 1; d <= 2; d++)
        for (Case kind = 0; kind < N_CASES; kind++) {
            g_autoptr(Document) document = case_document(meshes[d - 1], kind);
            g_autoptr(Solution) fast = solve_with(document, SOLVER_AUTO, d - 1);
            g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, d - 1);
            g_assert_cmpint(fast->solved_by, ==, SOLVED_TWO_LEVEL);
            g_assert_cmpint(fast->iterations, <, kind == CASE_RANDOM ? 100 : 40);
            g_assert_cmpfloat(relative_difference(fast, direct), <, 1e-10 + 2 * direct->round_off);
        }
}

static void test_other_penalties(void)
{
    const Penalty penalties[] = {
        {PENALTY_LOCAL_EXPONENT, 3.5}, {PENALTY_D, 500}, {PENALTY_EXPONENT, 2.6, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(penalties); i++) {
        g_autoptr(Document) document = case_document("square:26", CASE_GRADED);
        document->penalty = penalties[i];
        const double p = penalty_exponent(document->penalty, document->mesh);
        g_autoptr(Solution) fast = solve_with(document, SOLVER_AUTO, p);
        g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, p);
        g_assert_cmpint(fast->solved_by, ==, SOLVED_TWO_LEVEL);
        g_assert_cmpfloat(relative_difference(fast, direct), <, 1e-9);
    }
}

/* The coarse space gives such a cell the default threshold, whatever the real one is. */
static void test_a_degenerate_cell(void)
{
    g_autoptr(Mesh) square = test_mesh("square:32");
    g_autofree Vec3 *points = g_memdup2(square->points, square->n_vertices * sizeof(Vec3));
    const int row = 33, corner = 10 * row + 10;
    points[corner + 1] = vec3_lerp(points[corner], points[corner + row + 1], 0.5);
    g_autoptr(Mesh) mesh = test_mesh_moved(square, points);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_false(slider_model_applies(document));
    for (int p = 1; p <= 5; p += 2) {
        g_autoptr(Solution) fast = solve_with(document, SOLVER_AUTO, p);
        g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, p);
        g_assert_cmpint(fast->solved_by, ==, SOLVED_TWO_LEVEL);
        g_assert_cmpfloat(relative_difference(fast, direct), <, 1e-10 + 2 * direct->round_off);
    }
}

/* The jumps go with J_min and the solution tends to FEM, long after a direct solve has lost its digits. */
static void test_keeps_its_digits_at_large_p(void)
{
    g_autoptr(Document) document = wave_document("square:26");
    g_autoptr(Solution) stiff = solve_with(document, SOLVER_AUTO, 8);
    g_autoptr(Solution) stiffer = solve_with(document, SOLVER_AUTO, 11);
    g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, 11);
    g_assert_true(document_paint_dg(document, "none", NULL));
    g_autoptr(Solution) fem = test_solve(document);
    assert_close(stiffer->norms.max_jump, stiff->norms.max_jump * pow(document->mesh->h, 3), 1e-3);
    assert_close(stiffer->norms.l2_error, fem->norms.l2_error, 1e-8);
    g_assert_cmpuint(stiffer->warnings->len, ==, 0);
    g_assert_cmpuint(direct->warnings->len, ==, 1);
}

/* Whichever solver runs, a solution without a warning is right. */
static void test_the_warning_is_truthful(void)
{
    g_autoptr(Document) document = wave_document("square:20");
    g_autoptr(Solution) limit = solve_with(document, SOLVER_AUTO, 11);
    int n_flagged = 0;
    for (int step = 0; step < 56; step++) {
        g_autoptr(Document) stiff = document_copy(document);
        stiff->penalty.value = 12 + 0.5 * step;
        g_autoptr(Solution) solution = solve(stiff, limit, NULL, NULL);
        if (solution && solution->warnings->len == 0)
            g_assert_cmpfloat(relative_difference(solution, limit), <, 2 * ROUND_OFF_SHOWS);
        else
            n_flagged++;
    }
    g_assert_cmpint(n_flagged, >, 0);
}

static void assert_falls_back(const Document *document, double p, bool iterates_first)
{
    g_autoptr(Solution) chosen = solve_with(document, SOLVER_AUTO, p);
    g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, p);
    g_assert_cmpint(chosen->solved_by, ==, SOLVED_DIRECT);
    g_assert_cmpint(chosen->iterations > 0, ==, iterates_first);
    g_assert_cmpint(chosen->iterations, <, budget_iterations(document));
    g_assert_cmpfloat(relative_difference(chosen, direct), ==, 0);
}

static Mesh *fan(int n_cells)
{
    Vec3 *points = g_new0(Vec3, n_cells + 1);
    int *cells = g_new0(int, 3 * n_cells);
    for (int i = 0; i < n_cells; i++) {
        points[i + 1] = vec3(cos(2 * G_PI * i / n_cells), sin(2 * G_PI * i / n_cells), 0);
        cells[3 * i + 1] = i + 1;
        cells[3 * i + 2] = (i + 1) % n_cells + 1;
    }
    return mesh_new(2, points, n_cells + 1, cells, n_cells, NULL);
}

static void test_falls_back(void)
{
    g_autoptr(Mesh) graded_mesh = test_mesh_graded("cube:5", 4);
    g_autoptr(Document) graded = document_new(graded_mesh);
    assert_falls_back(graded, 2, true);
    g_autoptr(Mesh) fan_mesh = fan(800);
    g_autoptr(Document) crowded_vertex = document_new(fan_mesh);
    assert_falls_back(crowded_vertex, 4, false);
    g_autoptr(Document) small = test_document("square:8", "all");
    assert_falls_back(small, 4, false);
}

static void test_trivial_problems(void)
{
    g_autoptr(Document) document = test_document("square:50", "none");
    g_autoptr(Solution) fem = test_solve(document);
    g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, 4);
    g_assert_cmpfloat(relative_difference(fem, direct), <, 1e-12);
    const char *sources[] = {"0", "1e-200", "1e150"};
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++) {
        g_autoptr(Document) scaled = document_copy(document);
        test_set_formula(scaled, PROBLEM_SOURCE, sources[i]);
        g_autoptr(Solution) solution = test_solve(scaled);
        assert_close(solution->norms.u_max, g_ascii_strtod(sources[i], NULL) * fem->norms.u_max, 1e-11);
    }
}

static void assert_reuse(const Document *document, Solution **previous, bool keeps_coarse)
{
    g_autoptr(Solution) reused = solve(document, *previous, NULL, NULL);
    g_autoptr(Solution) fresh = test_solve(document);
    g_assert_cmpint(reused->solved_by, ==, SOLVED_TWO_LEVEL);
    g_assert_cmpint(reused->coarse == (*previous)->coarse, ==, keeps_coarse);
    g_assert_cmpfloat(relative_difference(reused, fresh), ==, 0);
    SHARED_SET(solution, previous, reused);
}

static void test_the_coarse_factors_outlive_edits(void)
{
    g_autoptr(Document) first = test_document("square:26", "all");
    g_autoptr(Solution) previous = test_solve(first);
    g_autoptr(Document) slid = document_copy(first);
    slid->penalty.value = 3;
    assert_reuse(slid, &previous, true);
    g_autoptr(Document) painted = document_copy(slid);
    g_assert_true(document_paint_dg(painted, "x > 0.2", NULL));
    assert_reuse(painted, &previous, true);
    g_autoptr(Document) loaded = document_copy(painted);
    test_set_formula(loaded, PROBLEM_SOURCE, "x");
    assert_reuse(loaded, &previous, true);
    g_autoptr(Document) diffused = document_copy(loaded);
    test_set_formula(diffused, PROBLEM_DIFFUSION, "1 + x");
    assert_reuse(diffused, &previous, false);
    g_autoptr(Document) marked = document_copy(diffused);
    g_assert_true(document_mark_neumann(marked, "y > 0.9", NULL));
    assert_reuse(marked, &previous, false);
}

static void test_cancels_at_every_report(void)
{
    g_autoptr(Document) document = test_document("square:40", "all");
    for (int reports = 1;; reports++) {
        g_auto(Countdown) countdown = countdown_new(reports);
        g_autoptr(GError) error = NULL;
        g_autoptr(Solution) solution = solve(document, NULL, &countdown.progress, &error);
        if (solution) {
            g_assert_cmpint(countdown.reports_left, >, 0);
            g_assert_cmpint(reports, >, N_PHASES + solution->iterations);
            return;
        }
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_assert_cmpint(countdown.reports_left, ==, 0);
    }
}

/* The first bad point is named, whichever thread met it. */
static void test_threads_change_no_message(void)
{
    g_autoptr(Document) document = test_document("square:80", "all");
    test_set_formula(document, PROBLEM_SOURCE, "sqrt(0.5 − y)");
    for (int i = 0; i < 5; i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(solve(document, NULL, NULL, &error));
        assert_error_says(error, "not finite at (0.00");
        assert_error_says(error, ", 0.50");
    }
}

/* Solves again with a reaction added on every cell, and `skew` times a convection. */
static SolvedBy solve_with_more_terms(double skew)
{
    g_autoptr(Document) document = case_document("square:30", CASE_UNSTRUCTURED);
    g_autoptr(Solution) solution = solve_with(document, SOLVER_AUTO, 3);
    g_autoptr(LinearSystem) system = solution_system(solution);
    const FlatMesh *flat = solution->flat;
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        double entries[MAX_CORNERS][MAX_CORNERS] = {{0}};
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++)
                entries[i][j] = (i == j ? 2e-3 : 1e-3) + skew * (j - 1);
        linear_system_add_dense(system,
                                (DenseTerm){flat_mesh_element(flat, cell), 3, (double *)entries, MAX_CORNERS},
                                solution->data->fixed);
    }
    g_autoptr(Analysis) analysis = direct_analyse(system->pattern, 2, NULL);
    g_autoptr(Factors) factors = direct_factor(analysis, system, NULL);
    g_autofree double *expected = g_new0(double, flat->n_unknowns);
    direct_solve(factors, system->rhs, expected);

    CoarseJob *job = NULL;
    g_assert_true(linear_solve(solution, system, &job, NULL, NULL));
    g_assert_cmpfloat(solution->residual, <, 1e-10);
    for (int node = 0; node < flat->n_unknowns; node++)
        g_assert_cmpfloat(fabs(solution->values[node] - expected[node]), <, 1e-9);
    return solution->solved_by;
}

static void test_the_system_chooses_the_solver(void)
{
    g_assert_cmpint(solve_with_more_terms(0), ==, SOLVED_TWO_LEVEL);
    g_assert_cmpint(solve_with_more_terms(0.01), ==, SOLVED_DIRECT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/two-level/equals-direct", test_equals_direct);
    g_test_add_func("/two-level/soft-flat-elements", test_soft_flat_elements);
    g_test_add_func("/two-level/other-penalties", test_other_penalties);
    g_test_add_func("/two-level/degenerate-cell", test_a_degenerate_cell);
    g_test_add_func("/two-level/large-p", test_keeps_its_digits_at_large_p);
    g_test_add_func("/two-level/truthful-warning", test_the_warning_is_truthful);
    g_test_add_func("/two-level/falls-back", test_falls_back);
    g_test_add_func("/two-level/trivial-problems", test_trivial_problems);
    g_test_add_func("/two-level/coarse-factors-outlive-edits", test_the_coarse_factors_outlive_edits);
    g_test_add_func("/two-level/cancel", test_cancels_at_every_report);
    g_test_add_func("/two-level/threads-change-no-message", test_threads_change_no_message);
    g_test_add_func("/two-level/the-system-chooses-the-solver", test_the_system_chooses_the_solver);
    return g_test_run();
}
