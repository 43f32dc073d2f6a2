/* Stitched meshes: their orders, where they lock, and what crosses a seam. */
#include "fem/seam_locking.h"
#include "io/input.h"
#include "model/solve/bands.h"
#include "model/solve/study.h"
#include "numerics/cases.h"

static Document *opened(const char *input, const char *dg, Penalty penalty)
{
    g_autoptr(Project) project = input_open(input, NULL, NULL);
    Document *document = document_copy(project->document);
    g_assert_true(document->seams && document_paint_dg(document, dg, NULL));
    document->penalty = penalty;
    return document;
}

static Document *wave_on_blocks(int left, int right, const char *dg, double p)
{
    g_autofree char *name = g_strdup_printf("blocks:%d:%d", left, right);
    Document *document = opened(name, dg, (Penalty){PENALTY_EXPONENT, p});
    test_set_formula(document, PROBLEM_EXACT, "exp(x) sin(2πy)");
    return document;
}

typedef struct {
    double error;
    bool is_told_locked;
} Result;

static Result result_of(int left, int right, const char *dg, double p)
{
    g_autoptr(Document) document = wave_on_blocks(left, right, dg, p);
    g_autoptr(Solution) solution = test_solve(document);
    g_autofree char *text = warnings_join(solution->warnings, WARNING_PENALTY);
    g_assert_true(isnan(solution->penalty_error));
    return (Result){solution->norms.l2_error, text && strstr(text, "The seam locks")};
}

/* The figures are those of a separate code. */
static void test_table(void)
{
    static const struct {
        double p, errors[3], order;
    } rows[] = {{3, {2.6e-2, 1.3e-2, 6.7e-3}, 0.9},
                {4, {1.6e-2, 4.2e-3, 1.1e-3}, 1.9},
                {5, {2.1e-2, 7.9e-3, 3.4e-3}, 1.2},
                {7, {0.31, 0.37, 0.41}, NAN}};
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        double errors[3];
        for (int level = 0; level < 3; level++) {
            const Result result = result_of(16 << level, (16 << level) + 2, "none", rows[i].p);
            errors[level] = result.error;
            assert_close(result.error, rows[i].errors[level], 0.15);
            g_assert_true(result.is_told_locked == (bool)isnan(rows[i].order));
        }
        if (isnan(rows[i].order))
            g_assert_cmpfloat(errors[2], >, errors[1]);
        else
            g_assert_cmpfloat_with_epsilon(log2(errors[1] / errors[2]), rows[i].order, 0.1);
    }
}

static void test_nested_sides_do_not_lock(void)
{
    for (int is_dg = 0; is_dg < 2; is_dg++) {
        const Result coarse = result_of(8, 16, is_dg ? "all" : "none", 8),
                     fine = result_of(16, 32, is_dg ? "all" : "none", 8);
        g_assert_cmpfloat_with_epsilon(log2(coarse.error / fine.error), 2, 0.1);
        g_assert_false(fine.is_told_locked);
    }
}

static void test_all_dg_is_alike(void)
{
    const Result coarse = result_of(16, 18, "all", 4), fine = result_of(32, 34, "all", 4),
                 stiff = result_of(32, 34, "all", 7);
    g_assert_cmpfloat(log2(coarse.error / fine.error), >, 1.8);
    assert_close(stiff.error, 0.37, 0.15);
    g_assert_true(stiff.is_told_locked && !fine.is_told_locked);
}

static Solution *solved_at(Document *document, double p)
{
    document->penalty.value = p;
    g_autoptr(Document) copy = document_copy(document);
    return test_solve(copy);
}

/* A much finer side follows the kinks of the other, and so locks late. */
static void test_loosening_helps_where_it_is_advised(void)
{
    static const int sides[][2] = {{8, 50}, {3, 40}, {17, 8}, {8, 10}};
    for (gsize i = 0; i < 4 * G_N_ELEMENTS(sides); i++) {
        g_autoptr(Document) document =
            wave_on_blocks(sides[i / 4][0], sides[i / 4][1], i & 1 ? "all" : "none", 4);
        document->penalty.mode = i & 2 ? PENALTY_FITTED : PENALTY_EXPONENT;
        g_autoptr(Solution) usual = solved_at(document, 4), stiff = solved_at(document, i & 2 ? 7 : 12);
        g_assert_cmpfloat(usual->fit.locking, <, LOCKING_BEGINS);
        g_autofree char *text = warnings_join(stiff->warnings, WARNING_PENALTY);
        const char *advice = text ? strstr(text, "Loosen the penalty to p = ") : NULL;
        g_assert_true((advice == NULL) == (sides[i / 4][0] == 3 && !(i & 2)));
        if (!advice)
            continue;
        g_autoptr(Solution) advised = solved_at(document, g_ascii_strtod(strchr(advice, '=') + 1, NULL));
        g_assert_cmpfloat(stiff->norms.l2_error, >, 1.5 * advised->norms.l2_error);
    }
}

static void test_a_stiff_contact_locks(void)
{
    double errors[2];
    for (int is_stiff = 0; is_stiff < 2; is_stiff++) {
        g_autoptr(Document) document = wave_on_blocks(16, 18, "none", 4);
        g_assert_true(document_set_parameter(document, "k", is_stiff ? 1e6 : 100, RANGE_EMPTY, NULL));
        test_set_formula(document, PROBLEM_EXACT, "sin(6y) (x + 0.5 + (x > 0.5) / k)");
        test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=k");
        g_autoptr(Solution) solution = test_solve(document);
        g_autofree char *text = warnings_join(solution->diagnosis->warnings, WARNING_PROBLEM);
        g_assert_true(is_stiff ? text && strstr(text, "the seam locks. Remove it") : !text);
        errors[is_stiff] = solution->norms.l2_error;
    }
    g_assert_cmpfloat(errors[1], >, 20 * errors[0]);
}

static void test_slider_shows_the_minimum(void)
{
    for (int knows_u = 0; knows_u < 2; knows_u++) {
        g_autoptr(Document) document = wave_on_blocks(32, 34, "none", 4);
        if (!knows_u) {
            test_set_formula(document, PROBLEM_EXACT, NULL);
            test_set_formula(document, PROBLEM_SOURCE, "(4π² − 1) exp(x) sin(2πy)");
            test_set_formula(document, PROBLEM_DIRICHLET, "exp(x) sin(2πy)");
        }
        g_autoptr(Sweep) sweep =
            sweep_run(document, &(SweepRequest){.from = 1, .to = 7, .count = 13}, NULL, NULL);
        double least = INFINITY, best = NAN, error = NAN;
        for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++) {
            error = sweep_row_error(row);
            best = error < least ? row->p : best;
            least = fmin(least, error);
        }
        g_assert_cmpfloat(best, ==, 4);
        g_assert_cmpfloat(error, >, 50 * least);
        const Bands bands = bands_of(document, sweep, NULL);
        const Band expected[] = {BAND_TOO_LOOSE, BAND_LOOSE,   BAND_OPTIMAL,
                                 BAND_LOCKING,   BAND_LOCKING, BAND_LOCKING};
        for (int p = 2; p <= 7; p++)
            g_assert_cmpint(band_at(&bands, p), ==, expected[p - 2]);
    }
}

static void test_study(void)
{
    g_autoptr(Document) document = wave_on_blocks(16, 18, "none", 4);
    const StudyRequest request = {.exponents = (const double[]){4, 7}, .n_exponents = 2, .n_levels = 2};
    g_autoptr(Study) study = study_run(document, &request, NULL, NULL);
    g_assert_cmpfloat(study->rows[1].expected_l2_rate, ==, 2);
    g_assert_cmpfloat_with_epsilon(study->rows[1].l2_rate, 2, 0.1);
    g_assert_true(isnan(study->rows[3].expected_l2_rate) && strstr(study->note, "locks"));
}

static const char *const meshes[] = {"blocks:5:7", "blocks:3:6", "blocks:4:4", "blocks:1:9",
                                     "example:hanging-nodes"};

/* Insulated at the top and the bottom: a seam that carried nothing, or held its nodes, would fail. */
static Document *plate(const char *input, guint32 seed, Penalty penalty)
{
    Document *document = opened(input, seed == 0 ? "none" : "all", penalty);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    for (int cell = 0; seed > 1 && cell < document->mesh->n_cells; cell++)
        painting_set_cell(painting, cell, g_rand_boolean(random));
    document_set_painting(document, painting);
    test_set_formula(document, PROBLEM_EXACT, NULL);
    test_set_formula(document, PROBLEM_SOURCE, "0");
    test_add_entry(document, LIST_BOUNDARY, "all: neumann=0");
    test_add_entry(document, LIST_BOUNDARY, "x == 0: dirichlet=1");
    test_add_entry(document, LIST_BOUNDARY, "x == 1: dirichlet=0");
    return document;
}

/* From the line that falls from 1 with this slope, and by `step` at x = ½. */
static double distance_from_line(const Solution *solution, double slope, double step)
{
    const FlatMesh *flat = solution->flat;
    double largest = 0;
    for (int corner = 0; corner < 3 * flat->mesh->n_cells; corner++) {
        const int node = flat->elements[corner];
        const double drop = mesh_cell_centroid(flat->mesh, corner / 3).x > 0.5 ? step : 0;
        largest =
            fmax(largest, fabs(solution->values[node] - (1 - slope * flat_mesh_point(flat, node).x - drop)));
    }
    return largest;
}

static void test_patch(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(meshes); i++)
        for (guint32 seed = 0; seed < 4; seed++) {
            g_autoptr(Document) document = plate(meshes[i], seed, (Penalty){PENALTY_D, 1e8});
            g_autoptr(Solution) solution = test_solve(document);
            g_assert_cmpfloat(distance_from_line(solution, 1, 0), <, 2e-6);
        }
}

/* Two resistances in series, 1 and 1/4. */
static void test_contact(void)
{
    for (int i = 0; i < 4; i++)
        for (guint32 seed = 0; seed < 4; seed++) {
            g_autoptr(Document) document = plate(meshes[i], seed, (Penalty){PENALTY_D, 1e8});
            test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=4");
            g_autoptr(Solution) solution = test_solve(document);
            g_assert_cmpfloat(distance_from_line(solution, 0.8, 0.2), <, 2e-6);
            assert_close(solution->outflows.of_entry[2], 0.8, 1e-5);
        }
}

static void test_dg_cells_balance(void)
{
    for (guint32 seed = 1; seed < 4; seed++) {
        g_autoptr(Document) document = plate("blocks:5:7", seed, penalty_default(2));
        test_set_formula(document, PROBLEM_SOURCE, "3");
        g_autoptr(Solution) solution = test_solve(document);
        g_assert_cmpfloat(solution->dg_imbalance, <, 1e-12);
        assert_close(solution->outflows.of_entry[1] + solution->outflows.of_entry[2], 3, 1e-11);
    }
}

static void test_transport_is_exact_for_a_linear_u(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(meshes); i++)
        for (int way = 0; way < 2; way++) {
            g_autoptr(Document) document = opened(meshes[i], "all", penalty_default(2));
            test_set_formula(document, PROBLEM_EXACT, "1 + 2x − 3y");
            test_set_formula(document, PROBLEM_DIFFUSION, "0");
            test_set_formula(document, PROBLEM_VELOCITY, way == 0 ? "1; 0.4" : "−1 − y; 0.3 + x");
            g_autoptr(Solution) solution = test_solve(document);
            g_assert_cmpfloat(solution->norms.l2_error, <, 1e-13);
        }
}

static void test_transport_has_order_2(void)
{
    for (int way = 0; way < 2; way++) {
        double errors[2];
        for (int level = 0; level < 2; level++) {
            g_autoptr(Document) document = wave_on_blocks(16 << level, (16 << level) + 2, "all", 4);
            test_set_formula(document, PROBLEM_DIFFUSION, "0");
            test_set_formula(document, PROBLEM_VELOCITY, way == 0 ? "1; 0.5" : "−1; 0.5");
            g_autoptr(Solution) solution = test_solve(document);
            errors[level] = solution->norms.l2_error;
        }
        g_assert_cmpfloat_with_epsilon(log2(errors[0] / errors[1]), 1.95, 0.1);
    }
}

static void test_a_stiff_seam_locks_in_a_flow_too(void)
{
    double errors[2];
    for (int is_stiff = 0; is_stiff < 2; is_stiff++) {
        g_autoptr(Document) document = wave_on_blocks(32, 34, "none", is_stiff ? 7 : 5);
        test_set_formula(document, PROBLEM_DIFFUSION, "1e-3");
        test_set_formula(document, PROBLEM_VELOCITY, "1; 0.5");
        g_autoptr(Solution) solution = test_solve(document);
        const Bands bands = bands_of(document, NULL, solution);
        g_assert_cmpuint(solution->warnings->len, ==, is_stiff);
        g_assert_cmpint(band_at(&bands, document->penalty.value), ==, is_stiff ? BAND_LOCKING : BAND_OPTIMAL);
        errors[is_stiff] = solution->norms.l2_error;
    }
    g_assert_cmpfloat(errors[1], >, 10 * errors[0]);
}

/* With f = 1 and b = (1, ½) the solution lies in [0, 1]. */
static void test_the_reference_does_not_oscillate(void)
{
    g_autoptr(Document) document = opened("blocks:8:10", "all", penalty_default(2));
    test_set_formula(document, PROBLEM_DIFFUSION, "3e-3");
    test_set_formula(document, PROBLEM_VELOCITY, "1; 0.5");
    g_autoptr(Solution) reference = reference_solve(document, NULL, NULL, NULL);
    assert_close(reference->norms.u_max, 1, 0.1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/seams/table", test_table);
    g_test_add_func("/seams/nested-sides-do-not-lock", test_nested_sides_do_not_lock);
    g_test_add_func("/seams/all-dg-is-alike", test_all_dg_is_alike);
    g_test_add_func("/seams/loosening-helps-where-it-is-advised", test_loosening_helps_where_it_is_advised);
    g_test_add_func("/seams/a-stiff-contact-locks", test_a_stiff_contact_locks);
    g_test_add_func("/seams/slider-shows-the-minimum", test_slider_shows_the_minimum);
    g_test_add_func("/seams/study", test_study);
    g_test_add_func("/seams/patch", test_patch);
    g_test_add_func("/seams/contact", test_contact);
    g_test_add_func("/seams/dg-cells-balance", test_dg_cells_balance);
    g_test_add_func("/seams/transport-is-exact-for-a-linear-u", test_transport_is_exact_for_a_linear_u);
    g_test_add_func("/seams/transport-has-order-2", test_transport_has_order_2);
    g_test_add_func("/seams/a-stiff-seam-locks-in-a-flow-too", test_a_stiff_seam_locks_in_a_flow_too);
    g_test_add_func("/seams/the-reference-does-not-oscillate", test_the_reference_does_not_oscillate);
    return g_test_run();
}
