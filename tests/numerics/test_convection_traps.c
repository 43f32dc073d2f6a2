/* Problems with convection that go wrong in a believable way: each is put right, or warned of. */
#include "io/examples.h"
#include "model/solve/auto_dg.h"
#include "numerics/cases.h"

typedef struct {
    const char *mesh, *dg, *alpha, *velocity, *source;
    EntryList list;
    const char *entry; /* may be NULL */
} Posed;

static Document *pose(Posed posed)
{
    Document *document = test_document(posed.mesh, posed.dg);
    test_set_formula(document, PROBLEM_DIFFUSION, posed.alpha);
    test_set_formula(document, PROBLEM_VELOCITY, posed.velocity);
    if (posed.source)
        test_set_formula(document, PROBLEM_SOURCE, posed.source);
    if (posed.entry)
        test_add_entry(document, posed.list, posed.entry);
    return document;
}

/* `words` is NULL where there must be no warning. */
static void assert_warns(const Solution *solution, const char *words)
{
    g_autoptr(GPtrArray) warnings = solution_all_warnings(solution);
    g_assert_cmpuint(warnings->len, ==, words != NULL);
    if (words && !strstr(((const Warning *)warnings->pdata[0])->text, words))
        g_error("“%s” lacks “%s”", ((const Warning *)warnings->pdata[0])->text, words);
}

static void test_warnings(void)
{
    static const struct {
        Posed posed;
        double p;
        const char *words;
    } cases[] = {
        {{"interval:16", "all", "1e-3", "1", "1", LIST_BOUNDARY, "x == 1: robin=10"},
         1,
         "Insulate that side"},
        {{"interval:16", "all", "1e-3", "1", "1", LIST_BOUNDARY, "x == 1: robin=0.001"}, 1, NULL},
        {{"interval:16", "none", "1e-4", "1", "1", LIST_REGIONS, "x > 0.5: diffusion=1"}, 3, "x = 0.5"},
        {{"interval:16", "all", "1e-4", "1", "1", LIST_REGIONS, "x > 0.5: diffusion=1"}, 5, "Loosen"},
        {{"interval:16", "all", "1e-4", "1", "1", LIST_REGIONS, "x > 0.5: diffusion=1"}, 2, NULL},
        {{"square:8", "all", "1e-6", "0.4; 1", "1", LIST_BOUNDARY, "x == 0: insulated"},
         2,
         "The flow enters"},
        {{"square:8", "all", "1e-6", "0; 1", "1", LIST_BOUNDARY, "x == 0: insulated"}, 2, NULL},
        {{"disc:4", "all", "0", "−y; x", "1"}, 4, "does not carry the source out"},
        {{"square:4", "all", "0", "1; 0.5", "sin(2πx)"}, 4, NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = pose(cases[i].posed);
        document->penalty.value = cases[i].p;
        g_autoptr(Solution) solution = test_solve(document);
        assert_warns(solution, cases[i].words);
    }

    g_autoptr(Project) example = example_open("skew-step", NULL, NULL);
    g_autoptr(Document) step = document_copy(example->document);
    step->method.upwind = 0;
    g_autoptr(Solution) central = test_solve(step);
    g_assert_cmpfloat(central->fit.overshoot, >, WILD_SHARE);
    assert_warns(central, "with upwinding");
}

/* A smooth u has no jumps, but FEM cannot carry it to a Dirichlet side. */
static void test_auto_dg_keeps_the_outflow(void)
{
    static const Posed cases[] = {{"interval:32", "all", "0", "1"}, {"square:16", "all", "1e-6", "1; 0.5"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = pose(cases[i]);
        test_set_formula(document, PROBLEM_EXACT, i == 0 ? "sin(x)" : "sin(x + y)");
        g_autoptr(Document) painted = document_with_dg_where_needed(document, NULL, NULL);
        g_autoptr(Solution) solution = test_solve(painted);
        g_assert_cmpfloat(solution->norms.l2_error, <, 1e-3);
        g_assert_cmpint(solution->flat->n_unknowns, <, 3 * all_dg_unknowns(document->mesh) / 5);
    }
}

/* Upstream α u′ = k [u], and b u − α u′ is continuous. */
static void test_flow_through_a_contact(void)
{
    for (int i = 0; i < 4; i++) {
        const bool is_backward = i == 3;
        g_autoptr(Document) document = pose((Posed){"interval:64", "all", "1", is_backward ? "-1" : "1", NULL,
                                                    LIST_CONTACTS, "x == 0.5: conductance=1"});
        test_set_formula(document, PROBLEM_EXACT,
                         is_backward ? "x > 0.5 ? 2*e − exp(1−x) : 2(e − exp(1−x))"
                                     : "x < 0.5 ? 2*e − exp(x) : 2(e − exp(x))");
        document->method = (Method){i == 2 ? SCHEME_BZ : SCHEME_TFEM, .upwind = i == 0};
        g_autoptr(Solution) solution = test_solve(document);
        assert_warns(solution, NULL);
        g_assert_true(solution->norms.has_errors && solution->norms.l2_error < 2e-4);
    }
}

static void test_no_dirichlet_side(void)
{
    double errors[2];
    for (int level = 0; level < 2; level++) {
        g_autoptr(Document) document = pose((Posed){level == 0 ? "square:8" : "square:16", "all", "1",
                                                    "1; 0.5", NULL, LIST_BOUNDARY, "all: neumann="});
        test_set_formula(document, PROBLEM_EXACT, "x² + sin(y)");
        document->penalty = penalty_fitted(2);
        g_autoptr(Solution) solution = test_solve(document);
        g_assert_cmpfloat(solution->dg_imbalance, <, 1e-10);
        errors[level] = solution->norms.l2_error;
        g_autoptr(Solution) again = solve(document, solution, NULL, NULL);
        g_assert_cmpfloat(again->norms.l2_error, ==, errors[level]);
    }
    g_assert_cmpfloat_with_epsilon(log2(errors[0] / errors[1]), 2, 0.15);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/traps/warnings", test_warnings);
    g_test_add_func("/traps/auto-dg", test_auto_dg_keeps_the_outflow);
    g_test_add_func("/traps/contact", test_flow_through_a_contact);
    g_test_add_func("/traps/no-dirichlet-side", test_no_dirichlet_side);
    return g_test_run();
}
