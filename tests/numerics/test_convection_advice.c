/* What the slider's bands, sweeps and studies say where there is convection. */
#include "model/solve/bands.h"
#include "model/solve/study.h"
#include "numerics/cases.h"

static Document *layer(const char *alpha, const char *dg)
{
    Document *document = test_document("square:8", dg);
    test_set_formula(document, PROBLEM_DIFFUSION, alpha);
    test_set_formula(document, PROBLEM_VELOCITY, "1; 0.5");
    return document;
}

static Document *smooth(const char *alpha)
{
    Document *document = layer(alpha, "all");
    test_set_formula(document, PROBLEM_EXACT, "sin(πx) sin(πy)");
    return document;
}

static Sweep *swept(const Document *document)
{
    return sweep_run(document, &(SweepRequest){1, 7, 13}, NULL, NULL);
}

static Solution *solve_at(const Document *document, double p)
{
    g_autoptr(Document) copy = document_copy(document);
    copy->penalty.value = p;
    return test_solve(copy);
}

static void test_bands_at_a_layer(void)
{
    g_autoptr(Document) document = layer("1e-3", "all");
    g_autoptr(Sweep) sweep = swept(document);
    const Bands bands = bands_of(document, sweep, NULL);
    g_assert_true(bands.convection_dominates);
    g_assert_cmpint(sweep->reference_kind, ==, REFERENCE_SIPG);
    g_assert_cmpfloat(sweep->reference.norms.u_max, <, 1.15);
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++)
        g_assert_cmpint(band_at(&bands, row->p), ==,
                        row->summary.norms.u_max < 1.15 ? BAND_OPTIMAL : BAND_OSCILLATING);
    g_assert_cmpfloat(sweep->rows[sweep->n_rows - 1].distance, >, 10 * sweep->rows[2].distance);

    /* A mesh too large for a sweep has only one solution to go by. */
    for (int p = 2; p <= 6; p += 2) {
        g_autoptr(Solution) solution = solve_at(document, p);
        g_assert_cmpfloat_with_epsilon(bands_of(document, NULL, solution).start[BAND_OSCILLATING],
                                       bands.start[BAND_OSCILLATING], 0.5);
    }

    g_autoptr(Document) fem = layer("1e-3", "x < 0.5");
    g_autoptr(Solution) solution = solve_at(fem, 2);
    const Bands everywhere = bands_of(fem, NULL, solution);
    g_assert_cmpint(band_at(&everywhere, 1), ==, BAND_OSCILLATING);
}

static void test_thin_layers_are_not_called_loose(void)
{
    g_autoptr(Document) document = test_document("cube:3", "all");
    test_set_formula(document, PROBLEM_DIFFUSION, "2e-3");
    test_set_formula(document, PROBLEM_VELOCITY, "1; 0.5; 0");
    g_autoptr(Sweep) sweep = sweep_run(document, &(SweepRequest){3, 11, 9}, NULL, NULL);
    const Bands bands = bands_of(document, sweep, NULL);
    g_assert_cmpint(band_at(&bands, 3), ==, BAND_OPTIMAL);
    g_assert_cmpint(band_at(&bands, 11), ==, BAND_OSCILLATING);
}

static void test_bands_without_a_layer(void)
{
    g_autoptr(Document) document = smooth("0.02");
    g_autoptr(Sweep) sweep = swept(document);
    const Bands bands = bands_of(document, sweep, NULL);
    g_assert_cmpint(band_at(&bands, 2), ==, BAND_LOOSE);
    g_assert_cmpint(band_at(&bands, 4), ==, BAND_OPTIMAL);
    g_assert_cmpint(band_at(&bands, 7), ==, BAND_OPTIMAL);

    g_autoptr(Document) slow = smooth("1");
    g_autoptr(Solution) solution = test_solve(slow);
    const Bands of_diffusion = bands_of(slow, NULL, solution);
    g_assert_false(of_diffusion.convection_dominates);
    g_assert_cmpint(band_at(&of_diffusion, 2), ==, BAND_TOO_LOOSE);
}

static void test_expected_orders(void)
{
    const struct {
        const char *alpha;
        double p, expected;
    } cases[] = {{"1", 3, 1}, {"1", 4, 2}, {"1e-2", 2, NAN}, {"1e-2", 4, 2}, {"1e-6", 2, 2}, {"0", 1, 2}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = smooth(cases[i].alpha);
        test_set_formula(document, PROBLEM_REACTION, "1");
        g_autoptr(Study) study = study_run(document, &(StudyRequest){&cases[i].p, 1, 3}, NULL, NULL);
        const StudyRow *last = &study->rows[study->n_rows - 1];
        if (isnan(cases[i].expected)) {
            g_assert_true(isnan(last->expected_l2_rate) && last->l2_rate < 0.5);
            continue;
        }
        g_assert_cmpfloat(last->expected_l2_rate, ==, cases[i].expected);
        g_assert_cmpfloat_with_epsilon(last->l2_rate, cases[i].expected, 0.15);
    }
}

static void test_order_of_the_central_flux(void)
{
    g_autoptr(Document) document = wave_document("interval:8");
    test_set_formula(document, PROBLEM_VELOCITY, "1");
    test_set_formula(document, PROBLEM_DIFFUSION, "0");
    document->method.upwind = 0;
    g_autoptr(Study) study = study_run(document, &(StudyRequest){&(double){3}, 1, 3}, NULL, NULL);
    g_assert_cmpfloat(study->rows[2].expected_l2_rate, ==, 1);
    g_assert_cmpfloat_with_epsilon(study->rows[2].l2_rate, 1, 0.1);
}

/* Plain FEM has no solution here. */
static void test_study_of_transport_without_u(void)
{
    g_autoptr(Document) document = layer("0", "all");
    test_set_formula(document, PROBLEM_SOURCE, "x² y²");
    g_autoptr(Study) study =
        study_run(document, &(StudyRequest){&(double){4}, 1, 3, .with_fem = true}, NULL, NULL);
    g_assert_true(study->compares_with_finest && study->n_curves == 1);
    /* The reference is only one level finer, so order 2 shows as up to (16 − 1) / (4 − 1). */
    g_assert_true(study->rows[1].l2_rate > 1.9 && study->rows[1].l2_rate < log2(5));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/advice/bands-at-a-layer", test_bands_at_a_layer);
    g_test_add_func("/advice/thin-layers", test_thin_layers_are_not_called_loose);
    g_test_add_func("/advice/bands-without-a-layer", test_bands_without_a_layer);
    g_test_add_func("/advice/expected-orders", test_expected_orders);
    g_test_add_func("/advice/central-flux", test_order_of_the_central_flux);
    g_test_add_func("/advice/transport-without-u", test_study_of_transport_without_u);
    return g_test_run();
}
