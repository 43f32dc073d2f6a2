/* The inspector and the line cut, against values worked out here. */
#include "model/comparison.h"
#include "model/teach/inspection.h"
#include "model/teach/line_cut.h"
#include "support/support.h"

#define assert_near(actual, expected) g_assert_cmpfloat_with_epsilon(actual, expected, 1e-11)

static Solution *solved(const char *mesh, const char *dg, Penalty penalty)
{
    g_autoptr(Document) document = test_document(mesh, dg);
    test_set_formula(document, PROBLEM_DIFFUSION, "3");
    test_set_formula(document, PROBLEM_SOURCE, "1 + 5x + y²");
    document->penalty = penalty;
    return test_solve(document);
}

/* On a right isosceles triangle K = α/2 · (2 at the right angle, 1 at the others, −1 along a leg). */
static void test_thick_cell(void)
{
    g_autoptr(Solution) solution = solved("square:2", "all", (Penalty){PENALTY_JMIN, 0.5});
    const ElementReport report = inspect_element(solution, 3);
    assert_near(report.true_j, 0.25);
    assert_near(report.used_j, 0.25);
    for (int i = 0; i < 3; i++) {
        double row_sum = 0;
        for (int j = 0; j < 3; j++) {
            const double distance = vec3_distance(flat_mesh_point(solution->flat, report.matrix.nodes[i]),
                                                  flat_mesh_point(solution->flat, report.matrix.nodes[j]));
            const double expected = distance == 0.5 ? -1.5 : 0;
            if (i != j)
                assert_near(report.matrix.entries[i][j], expected);
            row_sum += expected;
        }
        assert_near(report.matrix.entries[i][i], -row_sum);
    }
    assert_near(node_matrix_factor(&report.matrix), 1.5);

    g_autoptr(Solution) tempered = solved("square:2", "all", (Penalty){PENALTY_JMIN, 0.5, true});
    const ElementReport softened = inspect_element(tempered, 3);
    assert_near(softened.true_j, 0.25);
    assert_near(softened.used_j, 0.5);
    assert_near(softened.matrix.entries[0][0], report.matrix.entries[0][0] / 2);
}

static void check_broken_facet(const Solution *solution, int facet, double j_min)
{
    const Mesh *mesh = solution->flat->mesh;
    const FacetReport report = inspect_facet(solution, facet);
    const double measure = mesh_facet_measure(mesh, facet), d = (mesh->dim == 3 ? 2 : 1) * measure / j_min;
    const double spring = 3 * d * measure / mesh->dim;
    g_assert_cmpint(report.n_elements, ==, mesh->dim);
    g_assert_cmpint(report.sum.size, ==, 2 * mesh->dim);
    assert_near(report.d, d);
    assert_near(report.weight, spring);
    for (int i = 0; i < report.sum.size; i++)
        for (int j = 0; j < report.sum.size; j++)
            assert_near(report.sum.entries[i][j], i == j ? spring : i / 2 == j / 2 ? -spring : 0);
    for (int k = 0; k < mesh->dim; k++) {
        assert_near(report.elements[k].true_j, 0);
        assert_near(report.elements[k].used_j, j_min);
        g_assert_cmpint(solution->flat->node_vertex[report.plus[k]], ==, mesh->facets[facet].vertices[k]);
        assert_near(report.jumps[k], solution->values[report.sum.nodes[2 * k + 1]] -
                                         solution->values[report.sum.nodes[2 * k]]);
    }
}

static void test_flat_elements_sum_to_the_penalty(void)
{
    const char *const meshes[] = {"interval:3", "disc:2", "cube:2"};
    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        g_autoptr(Solution) solution = solved(meshes[i], "all", (Penalty){PENALTY_JMIN, 0.02});
        for (int facet = 0; facet < solution->flat->mesh->n_facets; facet++)
            check_broken_facet(solution, facet, 0.02);
    }
    g_autoptr(Solution) fem = solved("square:2", "none", penalty_default(2));
    g_assert_cmpint(inspect_facet(fem, 2).n_elements, ==, 0);
    g_assert_cmpfloat(inspect_facet(fem, 2).jumps[0], ==, 0);
}

static void test_vertex_copies(void)
{
    const int middle = 4;
    g_autoptr(Solution) half = solved("square:2", "x > 0.5", penalty_default(2));
    g_autoptr(GArray) copies = inspect_vertex(half->flat, middle);
    int n_cells = 0;
    g_assert_cmpuint(copies->len, ==, 4);
    for (guint i = 0; i < copies->len; i++) {
        const VertexCopy copy = g_array_index(copies, VertexCopy, i);
        g_assert_cmpint(flat_mesh_node_at(half->flat, copy.cell, middle), ==, copy.node);
        n_cells += copy.n_cells;
    }
    g_assert_cmpint(n_cells, ==, 6);
}

/* Nodal values that are x + 2y + 10 · cell, so each piece tells which cell it was read from. */
static Solution *staircase(const char *mesh)
{
    Solution *solution = solved(mesh, "all", penalty_default(2));
    for (int cell = 0; cell < solution->flat->mesh->n_cells; cell++)
        for (int k = 0; k < 3; k++) {
            const int node = flat_mesh_element(solution->flat, cell)[k];
            const Vec3 point = flat_mesh_point(solution->flat, node);
            solution->values[node] = point.x + 2 * point.y + 10 * cell;
        }
    return solution;
}

static double covered_length(const LineCut *cut)
{
    double length = 0;
    for (const CutPiece *piece = cut->pieces; piece < cut->pieces + cut->n_pieces; piece++) {
        length += piece->distance[1] - piece->distance[0];
        for (int end = 0; end < 2; end++) {
            const Vec3 point = line_cut_point(cut, piece->distance[end]);
            assert_near(piece->value[end], point.x + 2 * point.y + 10 * piece->cell);
        }
    }
    return length;
}

static void test_cut_pieces(void)
{
    g_autoptr(Solution) solution = staircase("square:2");
    g_autoptr(LineCut) cut = line_cut_new(solution, NULL, vec3(-1, 0.2, 0), vec3(0.9, 0.2, 0));
    const double ends[] = {1, 1.2, 1.5, 1.7, 1.9};
    g_assert_cmpint(cut->n_pieces, ==, 4);
    for (int i = 0; i < 4; i++) {
        assert_near(cut->pieces[i].distance[0], ends[i]);
        assert_near(cut->pieces[i].distance[1], ends[i + 1]);
        g_assert_true(line_cut_goes_on(cut, i) == (i > 0));
    }
    assert_near(covered_length(cut), 0.9);
}

/* Along edges, through vertices, on the rim and past a notch, each part of the line is covered once. */
static void test_cut_in_awkward_places(void)
{
    static const struct {
        double x0, y0, x1, y1, length;
    } lines[] = {
        {-1, 1.0 / 3, 1, 1.0 / 3, 2},
        {-1, -1, 1, 1, 2 * G_SQRT2},
        {-1, 1, 1, -1, G_SQRT2},
        {-2, 1, 2, 1, 2},
        {2, 1, -2, 1, 2},
        {1, 0, -1, 0, 2},
        {-0.5, -1, 1, 0.5, G_SQRT2},
        {2, 2, 3, 3, 0},
        {0.5, 0.5, 0.5, 0.5, 0},
    };
    g_autoptr(Solution) solution = staircase("lshape:3");
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(LineCut) cut = line_cut_new(solution, NULL, vec3(lines[i].x0, lines[i].y0, 0),
                                              vec3(lines[i].x1, lines[i].y1, 0));
        assert_near(covered_length(cut), lines[i].length);
    }
}

static void test_cut_through_fem(void)
{
    g_autoptr(Document) document = test_document("disc:3", "x > 0");
    test_set_formula(document, PROBLEM_EXACT, "1 + x + 2y");
    g_autoptr(Document) plain = comparison_document(document, COMPARE_FEM);
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(Solution) fem = test_solve(plain);
    g_autoptr(LineCut) cut = line_cut_new(solution, fem, vec3(-0.7, 0.1, 0), vec3(0.6, 0.4, 0));
    g_assert_cmpint(cut->n_pieces, >, 4);
    for (int i = 1; i < cut->n_pieces; i++) {
        const CutPiece *piece = &cut->pieces[i];
        const Vec3 point = line_cut_point(cut, piece->distance[0]);
        const bool is_broken =
            document->painting->is_dg[piece->cell] || document->painting->is_dg[piece[-1].cell];
        assert_near(piece->fem_value[0], 1 + point.x + 2 * point.y);
        g_assert_true((fabs(piece->value[0] - piece[-1].value[1]) > 1e-9) == is_broken);
    }
}

/* On square:2 a cell has the area 1/8 and an outer edge the length 1/2. */
static void test_reaction_robin_and_contact(void)
{
    g_autoptr(Document) document = test_document("square:2", "none");
    test_set_formula(document, PROBLEM_DIFFUSION, "3");
    test_add_entry(document, LIST_REGIONS, "x < 0.5: reaction=96");
    test_add_entry(document, LIST_BOUNDARY, "x == 1: robin=12; ambient=5");
    test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=6");
    g_autoptr(Solution) solution = test_solve(document);
    const Mesh *mesh = document->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const NodeMatrix mass = inspect_element(solution, cell).mass;
        g_assert_cmpint(mass.size, ==, mesh_cell_centroid(mesh, cell).x < 0.5 ? 3 : 0);
        for (int k = 0; k < mass.size * mass.size; k++)
            assert_near(mass.entries[k / 3][k % 3], k / 3 == k % 3 ? 2 : 1);
    }
    double outflow = 0;
    int n_contacts = 0;
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const FacetReport report = inspect_facet(solution, facet);
        outflow += report.outflow;
        if (report.kind == FACET_ROBIN) {
            assert_near(report.robin.entries[0][0], 2);
            assert_near(report.robin.entries[0][1], 1);
            assert_near(report.load[1], 15);
        } else if (report.kind == FACET_CONTACT) {
            n_contacts++;
            assert_near(report.conductance, 6);
            assert_near(report.elements[0].used_j, 3 * 0.5 / 6);
            assert_near(report.sum.entries[0][0], 6 * 0.5 / 2);
            assert_near(report.weight, report.sum.entries[0][0]);
        }
    }
    g_assert_cmpint(n_contacts, ==, 2);
    assert_close(outflow, solution->outflows.of_entry[1], 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/inspector/thick-cell", test_thick_cell);
    g_test_add_func("/inspector/flat-elements-sum-to-the-penalty", test_flat_elements_sum_to_the_penalty);
    g_test_add_func("/inspector/reaction-robin-contact", test_reaction_robin_and_contact);
    g_test_add_func("/inspector/vertex-copies", test_vertex_copies);
    g_test_add_func("/cut/pieces", test_cut_pieces);
    g_test_add_func("/cut/awkward-places", test_cut_in_awkward_places);
    g_test_add_func("/cut/through-fem", test_cut_through_fem);
    return g_test_run();
}
