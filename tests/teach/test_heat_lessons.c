/* The lessons on contacts and on conservation. */
#include "model/edit/edit_document.h"
#include "model/solve/discretisation.h"
#include "model/solve/flow_balance.h"
#include "model/teach/inspection.h"
#include "teach/visit.h"

static double flow(void)
{
    return solution_total_outflow(visit.solution);
}

static double jump(void)
{
    return visit.solution->norms.max_jump;
}

static void set_k(double value)
{
    g_autoptr(Document) document = document_copy(visit.solution->document);
    g_assert_true(document_set_parameter(document, "k", value, RANGE_EMPTY, NULL));
    solve_as(document);
}

static void apply_edit(Edit edit)
{
    g_autoptr(CellIndex) index = cell_index_new(flat()->mesh);
    g_autoptr(Document) document = document_edited(visit.solution->document, index, &edit, NULL);
    solve_as(document);
}

static int cell_at(double x, double y)
{
    g_autoptr(CellIndex) index = cell_index_new(flat()->mesh);
    return cell_index_find(index, vec3(x, y, 0));
}

static double slope_at(double x)
{
    return -cell_gradient(flat(), visit.solution->values, cell_at(x, 0.44)).x;
}

static double measure_of_region(void)
{
    double measure = 0;
    for (int cell = 0; cell < flat()->mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(flat()->mesh, cell);
        if (placement_region(document_placement(visit.solution->document), cell) != NONE)
            measure += simplex_measure(&simplex);
    }
    return measure;
}

static double largest_artificial_jump(void)
{
    double largest = 0;
    for (int facet = 0; facet < flat()->mesh->n_facets; facet++) {
        const FacetReport report = inspect_facet(visit.solution, facet);
        if (report.kind != FACET_CONTACT)
            largest = fmax(largest, fmax(fabs(report.jumps[0]), fabs(report.jumps[1])));
    }
    return largest;
}

static void test_real_jump(void)
{
    const int middle_vertex = 40;
    open_lesson("7-real-jump.lesson");
    next_step();
    claim("resistance is #,", 1 / flow(), 10);
    claim("flow is #.", flow(), 10);
    assert_close(slope_at(0.1), slope_at(0.8), 1e-10);
    apply_edit((Edit){EDIT_MOVE_VERTEX, .vertex = middle_vertex, .points = {vec3(0.54, 0.48, 0)}});
    claim("flow is #.", flow(), 10);

    next_step();
    claim("is # wide", measure_of_region(), 10);
    const double slope = slope_at(0.45);
    set_k(0.025);
    g_assert_cmpfloat(slope_at(0.45), >, 1.5 * slope);
    g_assert_cmpfloat(jump(), ==, 0);

    next_step();
    claim("Here # flat", flat()->n_flat, 6);
    claim("flow is #,", flow(), 10);
    claim("jump is # too", jump(), 10);
    assert_says("Type 4 for k");
    set_k(4);
    assert_close(1 / flow(), 1 + 1.0 / 4, 1e-10);
    claim("rises to #,", flow(), 10);
    claim("falls to #.", jump(), 10);

    next_step();
    claim("D = #.", inspect_facet(visit.solution, visit.target).d, 10);
    set_penalty(2);
    claim("D = #.", inspect_facet(visit.solution, visit.target).d, 10);
    set_k(7);
    const FacetReport contact = inspect_facet(visit.solution, visit.target);
    assert_close(contact.j_min, mesh_facet_measure(flat()->mesh, visit.target) / 7, 1e-12);
    assert_close(contact.d, 7, 1e-12);

    next_step();
    claim("At p = # these", visit.solution->document->penalty.value, 6);
    claim("only #.", flow(), 2);
    g_assert_cmpfloat(largest_artificial_jump(), >, 0.01);
    set_penalty(7);
    claim("returns to #.", flow(), 3);
    assert_close(jump(), 0.5, 1e-3);
    g_assert_cmpfloat(largest_artificial_jump(), <, 1e-4);
    close_lesson();
}

/* Of the sizes of the imbalances, in the DG cells or in the others. */
static Range imbalances(bool of_dg)
{
    g_autofree double *of_cell = discretisation_imbalances(visit.solution).of_cell;
    Range range = RANGE_EMPTY;
    for (int cell = 0; cell < flat()->mesh->n_cells; cell++)
        if (flat()->painting->is_dg[cell] == of_dg)
            range_include(&range, fabs(of_cell[cell]));
    g_assert_cmpfloat(range.low, <=, range.high);
    return range;
}

/* What leaves a cell, if the flux through each of its edges is D times the jump. */
static double outflow_by_jumps(int cell)
{
    const Mesh *mesh = flat()->mesh;
    double outflow = 0;
    for (int k = 0; k < 3; k++) {
        const int facet = mesh_cell_facets(mesh, cell)[k];
        const FacetReport report = inspect_facet(visit.solution, facet);
        const double flux = report.d * (report.jumps[0] + report.jumps[1]) / 2;
        outflow += mesh_facet_measure(mesh, facet) * (mesh->facets[facet].cells[0] == cell ? -flux : flux);
    }
    return outflow;
}

static void assert_jumps_carry_the_source(void)
{
    const Mesh *mesh = flat()->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        assert_close(outflow_by_jumps(cell), 2 * mesh_cell_centroid(mesh, cell).x / mesh->n_cells, 1e-8);
}

static void test_every_cell_balances(void)
{
    const double round_off = 1e-12;
    open_lesson("8-every-cell-balances.lesson");
    next_step();
    claim("puts in: #.", flow_balance(visit.solution).source, 10);
    claim("puts in: #.", flow(), 10);
    apply_edit((Edit){EDIT_REFINE, .points = {vec3(0.1, 0.3, 0), vec3(0.9, 0.6, 0)}, .radius = 0.1});
    g_assert_cmpint(flat()->mesh->n_cells, >, 128);
    claim("puts in: #.", flow(), 10);

    next_step();
    const double largest = imbalances(false).high;
    claim("reaches #.", largest, 1);
    g_assert_cmpfloat(imbalances(false).low, >, 1e4 * round_off);
    refine();
    g_assert_cmpfloat(imbalances(false).high, <, largest / 2);
    g_assert_cmpfloat(imbalances(false).low, >, 1e3 * round_off);

    next_step();
    assert_says("below 10⁻¹²");
    g_assert_cmpint(2 * painting_count_dg(flat()->painting, flat()->mesh), ==, flat()->mesh->n_cells);
    g_assert_cmpfloat(imbalances(true).high, <, round_off);
    g_assert_cmpfloat(imbalances(false).low, >, 1e4 * round_off);
    g_autoptr(Document) painted = document_copy(visit.solution->document);
    g_assert_true(document_paint_dg(painted, "x > 0.5 || hypot(x − 0.21, y − 0.42) < 0.02", NULL));
    solve_as(painted);
    g_assert_cmpint(painting_count_dg(flat()->painting, flat()->mesh), ==, 65);
    g_assert_cmpfloat(imbalances(true).high, <, round_off);

    next_step();
    assert_jumps_carry_the_source();
    const FacetReport loose = inspect_facet(visit.solution, visit.target);
    set_penalty(5);
    assert_jumps_carry_the_source();
    g_assert_cmpfloat(inspect_facet(visit.solution, visit.target).d, >, 10 * loose.d);
    g_assert_cmpfloat(fabs(inspect_facet(visit.solution, visit.target).jumps[0]), <,
                      fabs(loose.jumps[0]) / 10);

    next_step();
    claim("At p = # the", visit.solution->document->penalty.value, 6);
    const double height = visit.solution->norms.u_max;
    assert_says("to p = 5");
    for (int halves = 4; halves <= 10; halves++) {
        set_penalty(halves / 2.0);
        g_assert_cmpfloat(imbalances(true).high, <, round_off);
        claim("still #.", flow(), 10);
    }
    g_assert_cmpfloat(visit.solution->penalty_error, <, 0.03);
    g_assert_true(document_paint_dg(painted, "none", NULL));
    solve_as(painted);
    claim("stands # times", height / visit.solution->norms.u_max, 1);
    close_lesson();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/real-jump", test_real_jump);
    g_test_add_func("/lessons/every-cell-balances", test_every_cell_balances);
    return g_test_run();
}
