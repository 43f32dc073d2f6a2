/* The lessons on convection. */
#include "model/solve/auto_dg.h"
#include "model/teach/inspection.h"
#include "teach/visit.h"

static bool oscillates(void)
{
    return visit.solution->fit.oscillation > OSCILLATION_SHOWS;
}

static void set_method(Scheme scheme, double upwind)
{
    g_autoptr(Document) document = document_copy(visit.solution->document);
    document->method.scheme = scheme;
    document->method.upwind = upwind;
    solve_as(document);
}

static void test_fem_oscillates(void)
{
    open_lesson("9-fem-oscillates.lesson");
    next_step();
    claim("Here it is #.", visit.solution->peclet, 3);
    g_assert_false(oscillates());
    assert_says("Type 0.01");
    g_autoptr(Document) thinner = document_copy(visit.solution->document);
    g_assert_true(document_set_parameter_from_text(thinner, "ε=0.01", NULL));
    solve_as(thinner);
    claim("FEM reaches #.", visit.solution->norms.u_max, 2);
    next_step();
    claim("number of #,", visit.solution->peclet, 3);
    claim("rises to # where", visit.solution->norms.u_max, 3);
    g_assert_true(oscillates());
    next_step();
    claim("only # unknowns", flat()->n_unknowns, 6);
    g_assert_false(oscillates());
    g_assert_true(visit.solution->norms.u_max < 1 && visit.solution->norms.max_jump > 0.95);
    assert_says("Type 5");
    set_penalty(5);
    claim("up to #.", visit.solution->norms.u_max, 3);
    g_assert_cmpfloat(visit.solution->norms.max_jump, <, 0.1);
    next_step();
    claim("above # %", 100 * AUTO_DG_SPREAD, 6);
    claim("leaves # unknowns", flat()->n_unknowns, 6);
    const double integral = visit.solution->norms.integral;
    g_autoptr(Document) all_dg = document_copy(visit.solution->document);
    document_paint_dg(all_dg, "all", NULL);
    solve_as(all_dg);
    claim("unknowns of #.", flat()->n_unknowns, 6);
    assert_close(integral, visit.solution->norms.integral, 1e-3);
    close_lesson();
}

static void test_upwind(void)
{
    open_lesson("10-upwind.lesson");
    next_step();
    const NodeMatrix of_flat = inspect_element(visit.solution, visit.target).convection,
                     of_cell = inspect_element(visit.solution, 0).convection;
    claim("hands # of the jump", fabs(of_flat.entries[0][1]), 6);
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            assert_close(of_flat.entries[i][j], of_cell.entries[i][j], 1e-14);
    next_step();
    claim("error is #.", l2_error(), 3);
    refine();
    claim("halves, to #.", l2_error(), 2);
    next_step();
    const ElementReport report = inspect_element(visit.solution, visit.target);
    for (int j = 0; j < 2; j++)
        assert_close(report.upwinding.entries[0][j], -report.convection.entries[0][j], 1e-14);
    next_step();
    set_penalty(1);
    claim("falls to #,", l2_error(), 3);
    refine();
    claim("gives #,", l2_error(), 2);
    next_step();
    claim("error of #,", l2_error(), 2);
    set_method(SCHEME_SIPG, 1);
    claim("gives #.", l2_error(), 2);
    set_method(SCHEME_TFEM, 1);
    refine();
    claim("falls to #,", l2_error(), 2);
    next_step();
    g_autoptr(Document) coarse = document_ref(visit.solution->document);
    claim("by # %", 100 * visit.solution->fit.overshoot, 2);
    refine();
    claim("still # %", 100 * visit.solution->fit.overshoot, 2);
    solve_as(coarse);
    set_method(SCHEME_TFEM, 0);
    g_assert_cmpfloat(visit.solution->fit.overshoot, >, 0.5);
    close_lesson();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/fem-oscillates", test_fem_oscillates);
    g_test_add_func("/lessons/upwind", test_upwind);
    return g_test_run();
}
