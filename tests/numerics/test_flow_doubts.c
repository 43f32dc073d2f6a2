/* What is said beside the flows through the sides: when they are far from the true ones, and only then. */
#include "model/builtin_document.h"
#include "model/solve/flow_doubts.h"
#include "support/support.h"

/* With these conditions, up to a NULL, and DG everywhere. */
static Document *posed(const char *mesh, const char *source, const char *const *conditions)
{
    Document *document = builtin_document(mesh, NULL);
    test_set_formula(document, PROBLEM_SOURCE, source);
    for (; *conditions; conditions++)
        test_add_entry(document, LIST_BOUNDARY, *conditions);
    return document;
}

static FlowDoubts doubts_of(const Document *document)
{
    g_autoptr(Solution) solution = test_solve(document);
    return flow_doubts(solution);
}

static bool says(const Document *document, const char *words)
{
    g_autofree char *text = flow_doubts_words(doubts_of(document), document->mesh);
    return words ? text && strstr(text, words) : !text;
}

static const char *const plate[] = {"all: insulated", "left: dirichlet=1", "right: dirichlet=0", NULL};

/* Five flat elements of resistance 1 / D lie in series with the rod's 1. */
static void test_flat_elements_resist(void)
{
    g_autoptr(Document) rod = posed("interval:4", "0", plate);
    rod->penalty = (Penalty){PENALTY_D, 20};
    assert_close(doubts_of(rod).penalty_share, 1 - 1 / (1 + 5.0 / 20), 1e-10);
    g_assert_true(says(rod, "20\u00a0% away"));
    rod->penalty.value = 1000;
    g_assert_true(says(rod, NULL));

    g_autoptr(Document) cube = posed("cube:3", "0", plate);
    g_autoptr(Solution) loose = test_solve(cube);
    assert_close(flow_doubts(loose).penalty_share, 1 - loose->outflows.of_entry[2], 1e-10);
    g_assert_true(document_paint_dg(cube, "none", NULL));
    g_assert_true(says(cube, NULL));
}

/* The factors of plain FEM are kept when only the data change. */
static void test_new_data_give_new_flows_of_fem(void)
{
    g_autoptr(Document) first = posed("square:4", "0", plate), second = document_copy(first);
    test_set_formula(second, PROBLEM_SOURCE, "6");
    g_autoptr(Solution) before = test_solve(first), after = solve(second, before, NULL, NULL);
    g_assert_true(after->coarse == before->coarse);
    assert_close(after->fem->outflows.of_entry[1], 3 - 1, 1e-10);
    assert_close(after->fem->outflows.of_entry[2], 3 + 1, 1e-10);
}

static void test_values_clash_at_a_corner(void)
{
    g_autoptr(Document) hot = posed("square:4", "0", (const char *[]){"left: dirichlet=y", NULL});
    g_assert_true(says(hot, "meet at (0, 1)"));
    g_assert_true(document_paint_dg(hot, "none", NULL));
    g_assert_true(says(hot, "meet at (0, 1)"));
    g_autoptr(Document) box = posed("cube:2", "0", (const char *[]){"left: dirichlet=1", NULL});
    g_assert_true(doubts_of(box).has_clash);
}

static void test_right_flows_get_no_doubt(void)
{
    const struct {
        const char *source, *conditions[4];
    } cases[] = {
        {"0", {"left: dirichlet=sin(πy)"}},
        {"1", {"left: dirichlet=0"}},
        {"0", {"all: robin=3", "left: dirichlet=1"}},
        {"0", {"all: insulated", "left: dirichlet=300"}},
        {"0", {"all: dirichlet=x"}},
        {"x − 0.5", {"all: insulated"}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = posed("square:4", cases[i].source, cases[i].conditions);
        document->penalty = (Penalty){PENALTY_D, 1e4};
        g_assert_true(says(document, NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/flow-doubts/flat-elements-resist", test_flat_elements_resist);
    g_test_add_func("/flow-doubts/new-data", test_new_data_give_new_flows_of_fem);
    g_test_add_func("/flow-doubts/clash", test_values_clash_at_a_corner);
    g_test_add_func("/flow-doubts/none", test_right_flows_get_no_doubt);
    return g_test_run();
}
