#include "io/table/results.h"
#include "numerics/cases.h"

static Study *run_study(const Document *document, StudyRequest request)
{
    g_autoptr(GError) error = NULL;
    Study *study = study_run(document, &request, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(study->n_rows, ==, study->n_curves * request.n_levels);
    return study;
}

/* Between square:64 and square:128. */
static void test_rate_table(void)
{
    const double p[] = {2.5, 2.8, 3, 3.5, 4, 5, 6};
    const double l2[] = {0.50, 0.79, 0.99, 1.46, 2.00, 1.99, 1.99}, h1[] = {0.37, 0.77, 0.96, 1, 1, 1, 1};
    g_autoptr(Document) document = wave_document("square:64");
    g_autoptr(Study) study = run_study(document, (StudyRequest){p, G_N_ELEMENTS(p), 2});
    for (size_t i = 0; i < G_N_ELEMENTS(p); i++) {
        const StudyRow *row = &study->rows[2 * i + 1];
        g_assert_cmpfloat_with_epsilon(row->l2_rate, l2[i], 0.01);
        g_assert_cmpfloat_with_epsilon(row->h1_rate, h1[i], 0.01);
        g_assert_cmpfloat_with_epsilon(row->expected_l2_rate, l2[i], 0.05);
    }
}

static void test_round_off_shows_at_p_7(void)
{
    g_autoptr(Document) document = wave_document("square:64");
    document->method.solver = SOLVER_DIRECT;
    g_autoptr(Study) study = run_study(document, (StudyRequest){(double[]){7}, 1, 2});
    g_assert_cmpfloat(study->rows[1].summary.round_off, >, ROUND_OFF_SHOWS);
    g_assert_cmpfloat(fabs(study->rows[1].l2_rate - 2), >, 0.02);
    g_assert_cmpfloat_with_epsilon(study->rows[1].h1_rate, 1, 0.01);
}

/* Meshes on which the H¹ rate has arrived are too large for a test; docs/experiments.md has them. */
static void test_3d_needs_p_5(void)
{
    g_autoptr(Document) document = wave_document("cube:4");
    g_autoptr(Study) study = run_study(document, (StudyRequest){(double[]){4, 5}, 2, 3});
    const StudyRow *loose = &study->rows[2], *optimal = &study->rows[5];
    g_assert_cmpfloat_with_epsilon(loose->l2_rate, 1, 0.1);
    g_assert_cmpfloat(loose->h1_rate, <, 0.5);
    g_assert_cmpfloat_with_epsilon(optimal->l2_rate, 2, 0.1);
    g_assert_cmpfloat(1 - optimal->h1_rate, <, (1 - study->rows[4].h1_rate) / 2);
    g_assert_cmpfloat(optimal->h1_rate, >, 0.75);
}

/* FEM is exact for a linear u, so the finest level is as good a reference as the formula. */
static void test_finest_level_as_reference(void)
{
    const char *meshes[] = {"interval:3", "square:2", "cube:2"};
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Mesh) mesh = test_mesh_jittered(meshes[d - 1], 4);
        g_autoptr(Document) blind = document_new(mesh);
        test_set_formula(blind, PROBLEM_SOURCE, "0");
        test_set_formula(blind, PROBLEM_DIRICHLET, "x − 2y + 3z");
        g_autoptr(Document) knowing = document_copy(blind);
        test_set_formula(knowing, PROBLEM_EXACT, "x − 2y + 3z");
        const StudyRequest request = {(double[]){d + 1}, 1, 3};
        g_autoptr(Study) estimated = run_study(blind, request);
        g_autoptr(Study) exact = run_study(knowing, request);
        g_assert_true(estimated->note && !exact->note);
        for (int level = 0; level < 2; level++) {
            assert_close(estimated->rows[level].l2_error, exact->rows[level].l2_error, 1e-9);
            assert_close(estimated->rows[level].h1_error, exact->rows[level].h1_error, 1e-9);
        }
        g_assert_true(isnan(estimated->rows[2].l2_error) && isnan(estimated->rows[2].l2_rate));
    }
}

static void keep_study(const Study *so_far, void *kept)
{
    g_ptr_array_add(kept, study_ref(so_far));
}

static void test_rows_arrive_one_by_one(void)
{
    g_autoptr(Document) document = wave_document("square:2");
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func((GDestroyNotify)study_unref);
    g_autoptr(Study) study =
        run_study(document, (StudyRequest){(double[]){3, 4}, 2, 3, true, keep_study, kept});
    g_assert_cmpuint(kept->len, ==, 9);
    for (int i = 0; i < 9; i++) {
        const Study *so_far = kept->pdata[i];
        g_assert_cmpint(so_far->n_rows, ==, i + 1);
        for (int row = 0; row < so_far->n_rows; row++)
            g_assert_cmpint(so_far->rows[row].level, <=, i / 3);
        g_assert_cmpint(study->rows[i].curve * 3 + study->rows[i].level, ==, i);
        g_assert_cmpint(study->rows[i].is_fem, ==, study->rows[i].summary.n_flat == 0);
    }
}

static void test_too_large_a_study_never_starts(void)
{
    g_autoptr(Document) document = test_document("cube:9", "all");
    document->method.solver = SOLVER_DIRECT;
    g_auto(Countdown) countdown = countdown_new(1);
    g_autoptr(GError) error = NULL;
    g_assert_null(study_run(document, &(StudyRequest){(double[]){5}, 1, 5}, &countdown.progress, &error));
    assert_error_says(error, "Level 4: This needs about");
    g_assert_cmpint(countdown.reports_left, ==, 1);
}

static void test_cancel(void)
{
    g_autoptr(Document) document = test_document("square:3", "all");
    for (int i = 0; i < 3 * 30; i++) {
        g_auto(Countdown) countdown = countdown_new(1 + i / 3);
        Progress *progress = &countdown.progress;
        g_autoptr(GError) error = NULL;
        if (i % 3 == 0)
            g_assert_null(study_run(document, &(StudyRequest){(double[]){3, 4}, 2, 2}, progress, &error));
        else if (i % 3 == 1)
            g_assert_null(sweep_run(document, &(SweepRequest){2, 5, 13}, progress, &error));
        else
            g_assert_null(beta_sweep_run(document, &(BetaSweepRequest){1e-3, 1e-2, 5}, progress, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_assert_cmpint(countdown.reports_left, ==, 0);
    }
}

static void test_sweep_equals_direct_solves(void)
{
    g_autoptr(Document) document = case_document("square:12", CASE_MIXED);
    g_autoptr(Document) direct = document_copy(document);
    direct->method.solver = SOLVER_DIRECT;
    const SweepRequest request = {5, 1, 17};
    g_autoptr(Sweep) fast = sweep_run(document, &request, NULL, NULL);
    g_autoptr(Sweep) slow = sweep_run(direct, &request, NULL, NULL);
    g_assert_cmpint(fast->n_rows, ==, 17);
    for (int i = 0; i < fast->n_rows; i++) {
        const SweepRow *a = &fast->rows[i], *b = &slow->rows[i];
        g_assert_cmpfloat(a->p, ==, 5 - 0.25 * i);
        g_assert_true(a->summary.solved_by == SOLVED_SLIDER_MODEL && b->summary.solved_by == SOLVED_DIRECT);
        assert_norms_close(a->summary.norms, b->summary.norms, 1e-6);
        assert_close(a->distance, b->distance, 1e-6);
        g_assert_true(a->summary.residual > 0 && a->summary.residual < 1e-5);
    }
    /* Near FEM the distance goes with J_min. */
    assert_close(slow->rows[1].distance / slow->rows[0].distance, slow->rows[1].j_min / slow->rows[0].j_min,
                 0.01);
}

static void test_sweep_uses_a_given_model_where_it_may(void)
{
    g_autoptr(Document) document = test_document("square:6", "all");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(SliderModel) model = slider_model_new_between(solution, (Range){2.5, 4.5}, NULL, NULL);
    const SweepRequest request = {2, 5, 4, solution, model};
    g_autoptr(Sweep) sweep = sweep_run(document, &request, NULL, NULL);
    g_autoptr(Document) other = test_document("square:6", "all");
    g_autoptr(Sweep) foreign = sweep_run(other, &request, NULL, NULL);
    for (int i = 0; i < 4; i++) {
        g_assert_cmpint(sweep->rows[i].summary.solved_by, ==,
                        i % 3 == 0 ? SOLVED_DIRECT : SOLVED_SLIDER_MODEL);
        g_assert_cmpint(foreign->rows[i].summary.solved_by, ==, SOLVED_DIRECT);
    }
}

static void test_beta_table(void)
{
    BetaSweepRow rows[] = {{0.01, 4.8e-3, NAN}, {0.001, 5.25e-4, 0.9612}};
    g_autoptr(Table) table = table_of_beta_sweep(&(BetaSweep){false, 2, rows});
    g_autofree char *csv = table_csv(table), *latex = table_latex(table);
    g_assert_cmpstr(csv, ==, "beta,flat_distance,rate\n0.01,0.0048,\n0.001,0.000525,0.9612\n");
    g_assert_nonnull(strstr(latex, "\n$1.000 \\cdot 10^{-3}$ & $5.250 \\cdot 10^{-4}$ & $0.96$ \\\\\n"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/study/rate-table", test_rate_table);
    g_test_add_func("/study/round-off-at-p-7", test_round_off_shows_at_p_7);
    g_test_add_func("/study/3d-needs-p-5", test_3d_needs_p_5);
    g_test_add_func("/study/finest-level-as-reference", test_finest_level_as_reference);
    g_test_add_func("/study/rows-arrive-one-by-one", test_rows_arrive_one_by_one);
    g_test_add_func("/study/too-large", test_too_large_a_study_never_starts);
    g_test_add_func("/series/cancel", test_cancel);
    g_test_add_func("/sweep/equals-direct-solves", test_sweep_equals_direct_solves);
    g_test_add_func("/sweep/given-model", test_sweep_uses_a_given_model_where_it_may);
    g_test_add_func("/table/beta", test_beta_table);
    return g_test_run();
}
