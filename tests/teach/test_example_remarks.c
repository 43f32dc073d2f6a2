/* What each example's sentence claims is measured, on the example as the window opens it. That of "large" is
 * measured where the window's tests solve it. */
#include "base/number.h"
#include "io/example_remarks.h"
#include "model/comparison.h"
#include "model/front.h"
#include "model/solve/flow_balance.h"
#include "model/solve/study.h"
#include "model/teach/inspection.h"
#include "support/support.h"

typedef struct {
    Project *project;
    Solution *solution;
} Opened;

static void opened_clear(Opened *opened)
{
    project_free(opened->project);
    solution_unref(opened->solution);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Opened, opened_clear)

static void assert_says(const Opened *opened, const char *words)
{
    if (!strstr(opened->project->remark, words))
        g_error("“%s” lacks “%s”", opened->project->remark, words);
}

static Opened open_saying(const char *name, const char *words)
{
    Opened opened = {example_open_to_show(name, NULL, NULL)};
    opened.solution = test_solve(opened.project->document);
    assert_says(&opened, words);
    if (strstr(opened.project->remark, "drawn open"))
        g_assert_cmpint(opened.project->view.flat_style, ==, FLAT_THICKENED);
    return opened;
}

/* With the measured value to so many digits in place of #. */
static void claim(const Opened *opened, const char *words, double measured, int digits)
{
    g_autoptr(GString) text = g_string_new(words);
    g_string_replace(text, "#", number_short(measured, digits).text, 0);
    assert_says(opened, text->str);
}

static void assert_jumps_can_be_seen(const Solution *solution)
{
    g_assert_cmpfloat(solution->norms.max_jump, >, 0.025 * (solution->norms.u_max - solution->norms.u_min));
}

static Solution *solve_compared(const Opened *opened, const Document *document)
{
    g_autoptr(Document) other = comparison_document(document, opened->project->view.comparison);
    return test_solve(other);
}

static double value_at(const Solution *solution, int cell, int corner)
{
    return solution->values[flat_mesh_element(solution->flat, cell)[corner]];
}

/* Between FEM cells nothing is broken. */
static void assert_only_dg_jumps(const Solution *solution)
{
    const FlatMesh *flat = solution->flat;
    for (int i = 0; i < flat->n_broken; i++)
        g_assert_true(painting_has_dg_beside(flat->painting, flat->mesh, flat->broken[i].facet));
    assert_jumps_can_be_seen(solution);
}

static void test_painted(void)
{
    g_auto(Opened) half = open_saying("half-painted", "the DG half jumps");
    const FlatMesh *flat = half.solution->flat;
    g_assert_cmpint(2 * painting_count_dg(flat->painting, flat->mesh), ==, flat->mesh->n_cells);
    assert_only_dg_jumps(half.solution);

    g_auto(Opened) front = open_saying("front", "only there does the solution jump");
    const Front circle = front.project->view.front;
    const Mesh *mesh = front.project->document->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        g_assert_cmpint(front.solution->flat->painting->is_dg[cell], ==,
                        vec3_distance(mesh_cell_centroid(mesh, cell), front_centre(circle, mesh)) <
                            front_radius(circle, mesh));
    assert_only_dg_jumps(front.solution);
}

static void test_intervals(void)
{
    g_auto(Opened) opened = open_saying("1d", "J_min times the slope");
    const Mesh *mesh = opened.project->document->mesh;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        g_assert_cmpfloat_with_epsilon(
            fabs(inspect_facet(opened.solution, facet).jumps[0]),
            opened.solution->penalty.j_min.low * fabs(2 - 4 * mesh_facet_centroid(mesh, facet).x), 1e-12);
    assert_jumps_can_be_seen(opened.solution);
}

static void test_two_cells(void)
{
    for (int dim = 2; dim <= 3; dim++) {
        g_auto(Opened) opened = dim == 2 ? open_saying("two-triangles", "share no node. Two flat")
                                         : open_saying("two-tetrahedra", "share no node. Three flat");
        g_assert_cmpint(opened.solution->flat->n_nodes, ==, 2 * (dim + 1));
        g_assert_cmpint(opened.solution->flat->n_flat, ==, dim);
        assert_jumps_can_be_seen(opened.solution);
    }
}

static void test_heat(void)
{
    g_auto(Opened) contact = open_saying("contact", "the heat flow divided by the conductance k");
    assert_close(contact.solution->norms.max_jump, solution_total_outflow(contact.solution) / 2, 1e-9);
    assert_jumps_can_be_seen(contact.solution);

    g_auto(Opened) plate = open_saying("plate", "a quarter of the slope");
    const Solution *solution = plate.solution;
    const int left = 0, right = solution->flat->mesh->n_cells - 1;
    claim(&plate, "conducts # times",
          cell_gradient(solution->flat, solution->values, left).x /
              cell_gradient(solution->flat, solution->values, right).x,
          4);
    assert_close(cell_flux(solution->data, solution->values, left).x,
                 cell_flux(solution->data, solution->values, right).x, 1e-4);

    g_auto(Opened) fin =
        open_saying("fin", "cool toward their tips, and the cooled sides let out just what enters");
    assert_close(fin.solution->outflows.of_entry[0], -fin.solution->outflows.of_entry[1], 1e-9);
    g_assert_cmpfloat(fin.solution->outflows.of_entry[0], >, 0);
    for (int cell = 0; cell < fin.solution->flat->mesh->n_cells; cell++)
        g_assert_cmpfloat(cell_gradient(fin.solution->flat, fin.solution->values, cell).y, <, 0);
}

static void test_layers(void)
{
    g_auto(Opened) square = open_saying("outflow-layer", "oscillates in front of the right edge. Paint DG");
    g_assert_cmpfloat(square.solution->fit.oscillation, >, OSCILLATION_SHOWS);
    g_assert_cmpfloat(square.solution->fit.worst_place.x, ==, 1);
    g_autoptr(Document) painted = document_copy(square.project->document);
    document_paint_dg(painted, "x > 15/16", NULL);
    g_autoptr(Solution) calm = test_solve(painted);
    g_assert_cmpfloat(calm->fit.oscillation, <, OSCILLATION_SHOWS);

    g_auto(Opened) line = open_saying("outflow-layer-1d", "leaves the layer at x = 1 as a jump");
    g_autoptr(Solution) fem = solve_compared(&line, line.project->document);
    claim(&line, "up to #.", fem->norms.u_max, 2);
    for (int cell = 0; cell < 10; cell++)
        for (int end = 0; end < 2; end++)
            g_assert_cmpfloat_with_epsilon(value_at(line.solution, cell, end), (cell + end) / 10.0, 0.05);
}

static void test_transport(void)
{
    g_auto(Opened) step = open_saying("skew-step", "from 0 to 1");
    claim(&step, "by # %", 100 * fmax(-step.solution->norms.u_min, step.solution->norms.u_max - 1), 2);

    g_auto(Opened) hill = open_saying("rotating-flow", "no diffusion at all");
    const FlatMesh *flat = hill.solution->flat;
    g_assert_false(cell_data_has_diffusion(hill.solution->data->cells));
    double at_outflow = 0;
    for (int node = 0; node < flat->n_unknowns; node++)
        if (flat_mesh_point(flat, node).x == 0)
            at_outflow = fmax(at_outflow, hill.solution->values[node]);
    assert_close(at_outflow, 1, 0.1);
}

/* The first levels of the example's own study, with FEM as the last curve. */
static Study *study_of(const Opened *opened, int n_levels)
{
    g_auto(GStrv) words = g_strsplit(opened->project->study_exponents, ",", -1);
    double exponents[STUDY_MAX_EXPONENTS];
    int count = 0;
    for (; words[count]; count++)
        exponents[count] = g_ascii_strtod(words[count], NULL);
    return study_run(opened->project->document, &(StudyRequest){exponents, count, n_levels, true}, NULL,
                     NULL);
}

static const StudyRow *finest(const Study *study, int curve)
{
    return &study->rows[(curve + 1) * study->n_levels - 1];
}

static void test_studies_in_2d(void)
{
    g_auto(Opened) sharpness = open_saying("sharpness", "L² rate is p − 2, so p = 4");
    g_autoptr(Study) rates = study_of(&sharpness, 3);
    for (int curve = 0; curve < rates->n_curves; curve++) {
        const StudyRow *row = finest(rates, curve);
        g_assert_cmpfloat_with_epsilon(row->l2_rate, row->is_fem ? 2 : row->p - 2, 0.07);
    }

    g_auto(Opened) round_off = open_saying(
        "round-off", "above 4 gains no accuracy, and on fine meshes round-off sets in, first at p = 7");
    g_autoptr(Study) coarse = study_of(&round_off, 2);
    for (int curve = 1; curve < coarse->n_curves; curve++)
        g_assert_cmpfloat(finest(coarse, curve)->l2_error, >, finest(coarse, 0)->l2_error);
    g_autoptr(Study) fine =
        study_run(round_off.project->document, &(StudyRequest){(double[]){6, 7}, 2, 3}, NULL, NULL);
    g_assert_cmpfloat(finest(fine, 0)->summary.round_off, <, ROUND_OFF_SHOWS);
    g_assert_cmpfloat(finest(fine, 1)->summary.round_off, >, 10 * finest(fine, 0)->summary.round_off);
    g_assert_cmpfloat(finest(fine, 1)->summary.round_off, >, ROUND_OFF_SHOWS / 10);
}

static void test_studies_in_3d(void)
{
    g_auto(Opened) sharpness = open_saying("3d-sharpness", "near p − 3. Below p = 5 the H¹ rate stalls");
    g_autoptr(Study) rates = study_of(&sharpness, 2);
    for (int curve = 0; curve + 1 < rates->n_curves; curve++) {
        const StudyRow *row = finest(rates, curve);
        g_assert_cmpfloat_with_epsilon(row->l2_rate, row->p - 3, 0.4);
        if (row->p < 5) {
            g_assert_cmpfloat(row->h1_rate, <, row->expected_h1_rate / 2);
            g_assert_cmpfloat(row->summary.penalty_error, >, 1);
        }
    }

    g_auto(Opened) stiff = open_saying("3d-round-off", "the errors tend to those of plain FEM");
    g_autoptr(Study) errors = study_of(&stiff, 2);
    const StudyRow *fem = finest(errors, errors->n_curves - 1),
                   *stiffest = finest(errors, errors->n_curves - 2);
    for (int curve = 1; curve + 1 < errors->n_curves; curve++)
        g_assert_cmpfloat(fabs(finest(errors, curve)->l2_error - fem->l2_error), <,
                          fabs(finest(errors, curve - 1)->l2_error - fem->l2_error));
    assert_close(stiffest->l2_error, fem->l2_error, 0.01);
    assert_close(stiffest->h1_error, fem->h1_error, 0.01);
}

static void test_variants(void)
{
    g_auto(Opened) thin = open_saying("finite-thickness", "tends to that of flat elements");
    g_autoptr(Document) thinner = document_copy(thin.project->document);
    claim(&thin, "β = #.", thinner->method.beta, 6);
    thinner->method.beta /= 100;
    g_autoptr(Solution) nearer = test_solve(thinner);
    g_assert_cmpfloat(nearer->flat_distance, <, thin.solution->flat_distance / 50);

    g_auto(Opened) beside = open_saying("schemes", "At p = 4 the two nearly agree");
    g_autoptr(Document) document = document_copy(beside.project->document);
    g_autoptr(Solution) sipg = solve_compared(&beside, document);
    claim(&beside, "At p = # the jumps show", document->penalty.value, 6);
    claim(&beside, "is # times", beside.solution->norms.l2_error / sipg->norms.l2_error, 1);
    assert_jumps_can_be_seen(beside.solution);
    g_autoptr(Document) stiffer = document_copy(document);
    stiffer->penalty.value = 4;
    g_autoptr(Solution) tfem = test_solve(stiffer), stiffer_sipg = solve_compared(&beside, stiffer);
    assert_close(tfem->norms.l2_error, stiffer_sipg->norms.l2_error, 0.25);
}

static void test_seams(void)
{
    g_auto(Opened) hanging = open_saying("hanging-nodes", "Every cell is FEM");
    const Document *document = hanging.project->document;
    g_assert_cmpint(painting_count_dg(document->painting, document->mesh), ==, 0);
    /* Each hanging node has two short edges and a long one, and each edge of a seam has a triangle. */
    claim(&hanging, "the # hanging", hanging.solution->flat->n_seam / 3.0, 6);

    g_auto(Opened) seam = open_saying("seam", "Flat triangles");
    const Seams *seams = seam.project->document->seams;
    const Mesh *mesh = seam.project->document->mesh;
    int on_the_left = 0;
    for (int i = 0; i < seams->count; i++)
        on_the_left += mesh_cell_centroid(mesh, mesh->facets[seams->facets[i].facet].cells[0]).x < 0.5;
    claim(&seam, "have # and", on_the_left, 6);
    claim(&seam, "and # rows", seams->count - on_the_left, 6);
    g_assert_cmpint(seam.solution->flat->n_seam, ==, seams->count);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/remarks/painted", test_painted);
    g_test_add_func("/remarks/intervals", test_intervals);
    g_test_add_func("/remarks/two-cells", test_two_cells);
    g_test_add_func("/remarks/heat", test_heat);
    g_test_add_func("/remarks/layers", test_layers);
    g_test_add_func("/remarks/transport", test_transport);
    g_test_add_func("/remarks/studies-in-2d", test_studies_in_2d);
    g_test_add_func("/remarks/studies-in-3d", test_studies_in_3d);
    g_test_add_func("/remarks/variants", test_variants);
    g_test_add_func("/remarks/seams", test_seams);
    return g_test_run();
}
