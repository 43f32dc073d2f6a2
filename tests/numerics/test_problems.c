/* Regions, conditions by side, reaction, contacts and floating parts: orders, closed forms and conservation.
 */
#include "model/solve/discretisation.h"
#include "model/solve/slider_model.h"
#include "numerics/cases.h"

typedef struct {
    const char *name, *exact, *reaction;
    const char *region, *contact, *boundaries[3];
    bool needs_fine_mesh; /* which in 3D would take too long */
} Posed;

/* The fluxes of the piecewise solutions match at x = ½, and across the contact they are 4 times the jump. */
static const Posed problems[] = {
    {"robin", "exp(x) cos(2y + z)", .boundaries = {"all: robin=2+x"}},
    {"reaction", "exp(x) cos(2y + z)", "5 + 10x", .boundaries = {"all: neumann="}},
    {"indefinite", "exp(x) cos(2y + z)", "-7", .boundaries = {"all: neumann=", "x==0: dirichlet="}, true},
    {"interface", "if(x < 0.5, 10, 1) sin(2x - 1) cos(y + z)", .region = "x>0.5: diffusion=10; reaction=3",
     .boundaries = {"x==1: robin=3"}},
    {"floating", "3 + exp(x) cos(2y + z)", .boundaries = {"all: neumann="}},
    {"contact", "(exp(2x - 1) + if(x < 0.5, 0, 0.5)) cos(y + z)", .contact = "x==0.5: conductance=4",
     .boundaries = {"x==1: neumann="}},
};

static Document *posed_document(const Posed *posed, const char *mesh, const char *dg)
{
    Document *document = test_document(mesh, dg);
    test_set_formula(document, PROBLEM_EXACT, posed->exact);
    test_set_formula(document, PROBLEM_REACTION, posed->reaction);
    if (posed->region)
        test_add_entry(document, LIST_REGIONS, posed->region);
    if (posed->contact)
        test_add_entry(document, LIST_CONTACTS, posed->contact);
    for (const char *const *boundary = posed->boundaries; *boundary; boundary++)
        test_add_entry(document, LIST_BOUNDARY, *boundary);
    return document;
}

static void assert_no_problem_warning(const Solution *solution)
{
    g_autofree char *text = warnings_join(solution->diagnosis->warnings, WARNING_PROBLEM);
    g_assert_cmpstr(text, ==, NULL);
}

static void test_orders(gconstpointer posed)
{
    static const struct {
        const char *mesh, *dg;
        Scheme scheme;
        double slack;
    } cases[] = {{"interval:32", "all", SCHEME_TFEM, 0.05},
                 {"square:16", "none", SCHEME_TFEM, 0.1},
                 {"square:24", "y < 0.25", SCHEME_TFEM, 0.1},
                 {"square:20", "all", SCHEME_SIPG, 0.1},
                 {"cube:4", "z > 0.75", SCHEME_TFEM, 0.35}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = posed_document(posed, cases[i].mesh, cases[i].dg);
        if (document->mesh->dim == 3 && ((const Posed *)posed)->needs_fine_mesh)
            continue;
        document->method.scheme = cases[i].scheme;
        document->penalty.value += document->mesh->dim == 3 ? 4 : 0;
        g_autoptr(Document) fine_document = document_refined(document, NULL);
        g_autoptr(Solution) coarse = test_solve(document), fine = test_solve(fine_document);
        assert_no_problem_warning(coarse);
        g_test_message("%s %s", cases[i].mesh, cases[i].dg);
        g_assert_cmpfloat_with_epsilon(log2(coarse->norms.l2_error / fine->norms.l2_error), 2,
                                       cases[i].slack);
        g_assert_cmpfloat_with_epsilon(log2(coarse->norms.h1_error / fine->norms.h1_error), 1,
                                       cases[i].slack);
    }
}

/* ∫ f − ∫ c u_h, for f = 1 + x and c = 2 */
static void assert_outflows_sum_to_source(const Solution *solution)
{
    double total = solution->outflows.of_rest, size = 0;
    for (int i = 0; i < solution->document->problem->n_entries; i++) {
        total += solution->outflows.of_entry[i];
        size += fabs(solution->outflows.of_entry[i]);
    }
    g_assert_cmpfloat(size, >, 1);
    g_assert_cmpfloat_with_epsilon(total, 1.5 - 2 * solution->norms.integral, 1e-9 * size);
}

/* Everything at once, with Dirichlet values that disagree at corners. */
static Document *mixed_document(const char *mesh, const char *dg)
{
    Document *document = test_document(mesh, dg);
    test_set_formula(document, PROBLEM_SOURCE, "1 + x");
    test_set_formula(document, PROBLEM_REACTION, "2");
    test_add_entry(document, LIST_REGIONS, "x > 0.75: diffusion=10");
    test_add_entry(document, LIST_CONTACTS, "x == 0.5 && y < 0.75: conductance=4 + y");
    test_add_entry(document, LIST_BOUNDARY, "x == 0: dirichlet=1 + y");
    test_add_entry(document, LIST_BOUNDARY, "x == 1: robin=5; ambient=2 + y");
    if (document->mesh->dim > 1)
        test_add_entry(document, LIST_BOUNDARY, "y == 1: neumann=x");
    return document;
}

static void test_conservation(void)
{
    static const char *const meshes[] = {"interval:8", "square:8", "cube:4"};
    for (int d = 1; d <= 3; d++)
        for (Scheme scheme = 0; scheme < N_SCHEMES; scheme++)
            for (PenaltyMode mode = 0; mode < (scheme == SCHEME_TFEM ? N_PENALTY_MODES : 1); mode++) {
                g_autoptr(Document) document = mixed_document(meshes[d - 1], "sin(9x + 5y + 3z) > -0.3");
                document->method.scheme = scheme;
                document->penalty = penalty_at_exponent((Penalty){mode}, document->mesh, d + 4);
                g_autoptr(Solution) solution = test_solve(document);
                assert_outflows_sum_to_source(solution);
                g_assert_cmpfloat(solution->dg_imbalance, <, 1e-10);
            }
}

static void test_only_dg_cells_balance(void)
{
    g_autoptr(Document) document = test_document("square:8", "x > 0.5");
    g_autoptr(Solution) solution = test_solve(document);
    g_autofree double *imbalances = discretisation_imbalances(solution).of_cell;
    double largest[2] = {0};
    for (int cell = 0; cell < document->mesh->n_cells; cell++)
        largest[document->painting->is_dg[cell]] =
            fmax(largest[document->painting->is_dg[cell]], fabs(imbalances[cell]));
    g_assert_cmpfloat(largest[true], <, 1e-14);
    g_assert_cmpfloat(largest[false], >, 1e-3);
}

/* Resistances in series: ½ / 1 + 1/4 + ½ / 10 + 1/5 = 1. */
static void test_a_wall_in_any_dimension(void)
{
    static const char *const meshes[] = {"interval:4", "square:4", "cube:2"};
    for (int d = 1; d <= 3; d++)
        for (int p = 1; p <= 9; p += 8) {
            g_autoptr(Document) document = test_document(meshes[d - 1], "none");
            document->penalty.value = p;
            test_set_formula(document, PROBLEM_SOURCE, "0");
            test_add_entry(document, LIST_BOUNDARY, "all: insulated");
            test_add_entry(document, LIST_BOUNDARY, "x == 0: dirichlet=23");
            test_add_entry(document, LIST_BOUNDARY, "x == 1: robin=5; ambient=20");
            test_add_entry(document, LIST_REGIONS, "x > 0.5: diffusion=10");
            test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=4");
            g_autoptr(Solution) solution = test_solve(document);
            assert_close(solution->outflows.of_entry[1], -3, 1e-12);
            assert_close(solution->outflows.of_entry[2], 3, 1e-12);
            assert_close(solution->norms.max_jump, 0.75, 1e-12);
            g_assert_cmpfloat(solution->penalty_error, ==, 0);
        }
}

static void test_a_crack_leaves_a_part_floating(void)
{
    g_autoptr(Document) document = test_document("interval:4", "all");
    test_set_formula(document, PROBLEM_SOURCE, "if(x < 0.5, 0, x - 0.75)");
    test_add_entry(document, LIST_BOUNDARY, "x == 0: dirichlet=2");
    test_add_entry(document, LIST_BOUNDARY, "x == 1: insulated");
    test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=0");
    g_autoptr(Solution) solution = test_solve(document);
    assert_close(solution->norms.integral, 1, 1e-13);

    g_autoptr(Document) heated = document_copy(document);
    test_set_formula(heated, PROBLEM_SOURCE, "1");
    g_autoptr(GError) error = NULL;
    g_assert_null(solve(heated, NULL, NULL, &error));
    assert_error_says(error, "around x = 0.625");
    assert_error_says(error, "an imbalance of 0.5");
    g_assert_cmpint(origin_of_error(error).field, ==, PROBLEM_SOURCE);
}

static void assert_fast_paths_agree(const Document *document)
{
    const int d = document->mesh->dim;
    g_autoptr(Solution) origin = solve_with(document, SOLVER_AUTO, d + 2);
    g_autoptr(SliderModel) model = slider_model_new_between(origin, (Range){d + 1, d + 3}, NULL, NULL);
    g_assert_cmpint(origin->solved_by, ==, SOLVED_TWO_LEVEL);
    g_autoptr(Solution) direct = solve_with(document, SOLVER_DIRECT, d + 1.3),
                        fast = solve_with(document, SOLVER_AUTO, d + 1.3);
    g_assert_cmpint(fast->solved_by, ==, SOLVED_TWO_LEVEL);
    g_assert_cmpfloat(relative_difference(fast, direct), <, 1e-9);
    g_assert_true(slider_model_covers(model, fast->document));
    g_autoptr(Solution) preview = slider_model_preview(model, fast->document);
    g_assert_cmpfloat(relative_difference(preview, direct), <, SLIDER_MODEL_ACCURACY);
    assert_close(preview->penalty_error, direct->penalty_error, 1e-5);
    for (int i = 0; i < document->problem->n_entries; i++)
        assert_close(preview->outflows.of_entry[i], direct->outflows.of_entry[i], 1e-5);
}

static void test_fast_solvers(void)
{
    g_autoptr(Document) plane = mixed_document("square:24", "x + y > 0.4"),
                        solid = mixed_document("cube:4", "all");
    g_autoptr(Document) finer = document_refined(solid, NULL);
    g_autoptr(Document) floating = posed_document(&problems[4], "square:20", "all");
    assert_fast_paths_agree(plane);
    assert_fast_paths_agree(finer);
    assert_fast_paths_agree(floating);
}

static void test_an_indefinite_problem_is_pivoted(void)
{
    g_autoptr(Document) document = posed_document(&problems[2], "square:20", "all");
    g_autoptr(Solution) solution = test_solve(document);
    g_assert_cmpint(solution->solved_by, ==, SOLVED_DIRECT);
    g_assert_null(slider_model_new(solution, NULL, NULL));
}

/* A change of data alone keeps the flat mesh, and gives what a fresh solve gives. */
static void test_a_parameter_is_followed(void)
{
    g_autoptr(Document) document = mixed_document("square:20", "all");
    g_assert_true(document_set_parameter_from_text(document, "k=2", NULL) &&
                  document_set_parameter_from_text(document, "T=1", NULL));
    test_add_entry(document, LIST_BOUNDARY, "y == 0: robin=k; ambient=T");
    g_autoptr(Solution) first = test_solve(document);
    for (int i = 0; i < 2; i++) {
        g_autoptr(Document) changed = document_copy(document);
        g_assert_true(document_set_parameter_from_text(changed, i == 0 ? "k=7" : "T=7", NULL));
        g_autoptr(Solution) followed = solve(changed, first, NULL, NULL), fresh = test_solve(changed);
        g_assert_true(followed->flat == first->flat && (followed->coarse == first->coarse) == (i == 1));
        g_assert_cmpfloat(relative_difference(followed, fresh), ==, 0);
        g_assert_cmpfloat(followed->penalty_error, ==, fresh->penalty_error);
        g_assert_cmpfloat(relative_difference(followed, first), >, 0.01);
    }
}

static void test_a_real_thickness_tends_to_flat(void)
{
    double distances[2] = {0};
    for (int i = 0; i < 2; i++) {
        g_autoptr(Document) document = mixed_document("square:4", "all");
        document->method.beta = i == 0 ? 1e-3 : 1e-4;
        g_autoptr(Solution) solution = test_solve(document);
        distances[i] = solution->flat_distance;
    }
    assert_close(distances[0] / distances[1], 10, 0.02);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autofree char *path = g_strconcat("/problems/orders/", problems[i].name, NULL);
        g_test_add_data_func(path, &problems[i], test_orders);
    }
    g_test_add_func("/problems/conservation", test_conservation);
    g_test_add_func("/problems/only-dg-cells-balance", test_only_dg_cells_balance);
    g_test_add_func("/problems/wall", test_a_wall_in_any_dimension);
    g_test_add_func("/problems/crack", test_a_crack_leaves_a_part_floating);
    g_test_add_func("/problems/fast-solvers", test_fast_solvers);
    g_test_add_func("/problems/indefinite", test_an_indefinite_problem_is_pivoted);
    g_test_add_func("/problems/parameter", test_a_parameter_is_followed);
    g_test_add_func("/problems/real-thickness", test_a_real_thickness_tends_to_flat);
    return g_test_run();
}
