/* The lessons on the paper's method. */
#include "fem/shown_numbers.h"
#include "model/teach/condition.h"
#include "model/teach/inspection.h"
#include "teach/visit.h"

static void assert_is_spring(ElementReport report)
{
    g_assert_cmpfloat(report.true_j, ==, 0);
    g_assert_cmpfloat(report.used_j, ==, report.j_min);
    for (int i = 0; i < report.matrix.size; i++)
        for (int j = 0; j < report.matrix.size; j++)
            g_assert_true((report.matrix.entries[i][j] != 0) == (i < 2 && j < 2));
}

static void test_thin_element(void)
{
    const int at_quarter = 1;
    open_lesson("1-thin-element.lesson");
    next_step();
    claim("# cells", flat()->mesh->n_cells, 6);
    claim("leave # unknowns", flat()->n_unknowns, 6);
    claim("J = #.", inspect_element(visit.solution, 2).true_j, 6);
    next_step();
    claim("x = # climbs", mesh_facet_centroid(flat()->mesh, at_quarter).x, 6);
    claim("D = #.", inspect_facet(visit.solution, at_quarter).d, 6);
    claim("climbs by #.", inspect_facet(visit.solution, at_quarter).jumps[0], 6);
    g_autoptr(Document) thinner = document_copy(visit.solution->document);
    thinner->method.beta /= 7;
    solve_as(thinner);
    claim("climbs by #.", inspect_facet(visit.solution, at_quarter).jumps[0], 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    claim("J_min = # instead", inspect_element(visit.solution, visit.target).used_j, 6);
    next_step();
    claim("a jump of #.", inspect_facet(visit.solution, visit.target).jumps[0], 6);
    assert_says("Type 100");
    set_penalty(100);
    claim("falls to #.", inspect_facet(visit.solution, visit.target).jumps[0], 6);
    close_lesson();
}

static void test_two_triangles(void)
{
    open_lesson("2-two-triangles.lesson");
    next_step();
    claim("share the # nodes", 6 - flat()->n_nodes, 6);
    for (int node = flat()->n_unknowns; node < flat()->n_nodes; node++)
        g_assert_true(flat_mesh_point(flat(), node).y == flat()->mesh->low.y &&
                      visit.solution->values[node] == 0);
    next_step();
    claim("# in all", flat()->n_nodes, 6);
    claim("# more triangles", flat()->n_flat, 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    next_step();
    const FacetReport loose = inspect_facet(visit.solution, visit.target);
    claim("/ 2 = #.", loose.sum.entries[0][0], 4);
    set_penalty(20);
    for (int k = 0; k < 2; k++)
        g_assert_cmpfloat(fabs(inspect_facet(visit.solution, visit.target).jumps[k]), <,
                          fabs(loose.jumps[k]));
    next_step();
    claim("are # unknowns", flat()->n_unknowns, 6);
    close_lesson();
}

static void test_painting(void)
{
    open_lesson("3-painting.lesson");
    next_step();
    const int as_fem = flat()->n_unknowns;
    claim("has # triangles", flat()->mesh->n_cells, 6);
    claim("and # unknowns", as_fem, 6);
    next_step();
    g_assert_cmpint(painting_count_dg(flat()->painting, flat()->mesh), ==, 1);
    claim("brings # new", flat()->n_unknowns - as_fem, 6);
    claim("makes # unknowns", flat()->n_unknowns, 6);
    claim("on # flat", flat()->n_flat, 6);
    next_step();
    g_autoptr(GArray) copies = inspect_vertex(flat(), visit.target);
    claim("the # triangles", flat()->mesh->n_cells, 6);
    claim("are # unknowns", flat()->n_unknowns, 6);
    claim("has # copies", copies->len, 6);
    next_step();
    g_assert_cmpint(2 * painting_count_dg(flat()->painting, flat()->mesh), ==, flat()->mesh->n_cells);
    next_step();
    close_lesson();
}

/* Between the third and the fourth level, as on the Convergence page. */
static double last_order(const Document *coarse, double p)
{
    solve_as(coarse);
    set_penalty(p);
    refine();
    refine();
    const double before = l2_error();
    refine();
    return log2(before / l2_error());
}

static void test_why_p_4(void)
{
    open_lesson("4-why-p-4.lesson");
    next_step();
    claim("error is #.", l2_error(), 3);
    refine();
    claim("still #.", l2_error(), 2);
    next_step();
    const double jump = visit.solution->norms.max_jump;
    claim("here #.", l2_error(), 3);
    refine();
    claim("halves, to #.", l2_error(), 2);
    assert_close(jump / visit.solution->norms.max_jump, 4, 0.1);
    next_step();
    claim("error is #.", l2_error(), 3);
    refine();
    claim("falls to #,", l2_error(), 3);
    next_step();
    g_autoptr(Document) coarse = document_ref(visit.solution->document);
    for (int p = 2; p <= 5; p++)
        g_assert_cmpfloat_with_epsilon(last_order(coarse, p), MIN(p - 2, 2), 0.05);
    close_lesson();
}

static Condition condition_at(double p)
{
    Condition condition;
    g_assert_true(condition_estimate(visit.solution, (Penalty){PENALTY_EXPONENT, p}, &condition, NULL, NULL));
    return condition;
}

static void test_too_much_penalty(void)
{
    open_lesson("5-too-much-penalty.lesson");
    next_step();
    claim("error is #.", l2_error(), 3);
    set_penalty(7);
    claim("settles at #,", l2_error(), 3);
    g_autoptr(Document) fem = document_copy(visit.solution->document);
    document_paint_dg(fem, "none", NULL);
    solve_as(fem);
    claim("settles at #,", l2_error(), 3);
    next_step();
    for (int p = 4; p < 7; p++)
        claim("about # in", condition_at(p + 1).number / condition_at(p).number, 2);
    assert_close(condition_at(7).smallest, condition_at(4).smallest, 0.05);
    next_step();
    claim("at p = # is", visit.solution->document->penalty.value, 6);
    g_assert_cmpfloat(l2_error(), >, 1e-5);
    g_assert_cmpfloat(visit.solution->norms.max_jump, <, 1e-10);
    assert_says("Type 7");
    set_penalty(7);
    assert_says("below 10⁻⁶");
    g_assert_cmpfloat(l2_error(), <, 1e-6);
    close_lesson();
}

static void test_three_dimensions(void)
{
    open_lesson("6-three-dimensions.lesson");
    next_step();
    claim("with # tetrahedra", flat()->n_flat, 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    const int *tied = flat_mesh_element(flat(), visit.target);
    claim("the nodes # and", shown_node_number(flat(), tied[0]), 6);
    claim(" and #.", shown_node_number(flat(), tied[1]), 6);
    next_step();
    claim("/ 3 = #.", inspect_facet(visit.solution, visit.target).sum.entries[4][4], 4);
    next_step();
    claim("here it is #.", penalty_default(3).value, 6);
    g_assert_true(penalty_equal(visit.solution->document->penalty, penalty_fitted(3)));
    claim("3D: # unknowns", flat()->n_unknowns, 6);
    g_autoptr(Document) fem = document_copy(visit.solution->document);
    document_paint_dg(fem, "none", NULL);
    solve_as(fem);
    claim("FEM has #.", flat()->n_unknowns, 6);
    close_lesson();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/thin-element", test_thin_element);
    g_test_add_func("/lessons/two-triangles", test_two_triangles);
    g_test_add_func("/lessons/painting", test_painting);
    g_test_add_func("/lessons/why-p-4", test_why_p_4);
    g_test_add_func("/lessons/too-much-penalty", test_too_much_penalty);
    g_test_add_func("/lessons/three-dimensions", test_three_dimensions);
    return g_test_run();
}
