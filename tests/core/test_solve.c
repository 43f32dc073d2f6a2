#include "model/presets.h"
#include "support/support.h"

static const char *const small_meshes[] = {"interval:9", "square:5", "cube:3"};

static Norms wave_errors(const char *mesh_name, const char *dg, double p)
{
    g_autoptr(Document) document = test_document(mesh_name, dg);
    g_autoptr(Problem) wave = preset_problem(PRESET_WAVE, document->mesh);
    document_set_problem(document, wave);
    document->penalty.value = p;
    g_autoptr(Solution) solution = test_solve(document);
    return solution->norms;
}

static void test_rates(void)
{
    const struct {
        const char *dg;
        double p, l2_rate, h1_rate;
    } cases[] = {
        {"all", 4, 2, 1}, {"x<y", 4, 2, 1}, {"none", 4, 2, 1}, {"all", 3, 1, 0.95}, {"all", 2, 0, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Norms coarse = wave_errors("square:32", cases[i].dg, cases[i].p);
        const Norms fine = wave_errors("square:64", cases[i].dg, cases[i].p);
        g_assert_cmpfloat_with_epsilon(log2(coarse.l2_error / fine.l2_error), cases[i].l2_rate, 0.05);
        g_assert_cmpfloat_with_epsilon(log2(coarse.h1_error / fine.h1_error), cases[i].h1_rate, 0.05);
    }
}

/* On this mesh ordinary FEM is the five-point stencil: 4 u_ij − (its neighbours) = h² f. */
static void test_all_fem_is_ordinary_fem(void)
{
    g_autoptr(Document) document = test_document("square:6", "none");
    g_autoptr(Solution) solution = test_solve(document);
    g_assert_cmpint(solution->flat->n_nodes, ==, 49);
    double u[49] = {0};
    for (int node = 0; node < 49; node++)
        u[solution->flat->node_vertex[node]] = solution->values[node];
    for (int v = 0; v < 49; v++) {
        if (v % 7 % 6 == 0 || v / 7 % 6 == 0)
            g_assert_cmpfloat(u[v], ==, 0);
        else
            assert_close(4 * u[v] - u[v - 1] - u[v + 1] - u[v - 7] - u[v + 7], 1.0 / 36, 1e-13);
    }
}

static void test_all_fem_is_exact_for_linear_u(void)
{
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Mesh) mesh = test_mesh_jittered(small_meshes[d - 1], 1);
        g_autoptr(Document) document = document_new(mesh);
        g_assert_true(document_paint_dg(document, "none", NULL) &&
                      document_mark_neumann(document, "x > 0.6", NULL));
        test_set_formula(document, PROBLEM_EXACT, "1 + 2x - 3y + 4z");
        test_set_formula(document, PROBLEM_DIFFUSION, "2 + x + y²");
        g_autoptr(Solution) solution = test_solve(document);
        g_assert_cmpfloat(solution->norms.l2_error + solution->norms.h1_error, <, 1e-13);
    }
}

static double largest_corner_difference(const Solution *a, const Solution *b)
{
    const Mesh *mesh = a->flat->mesh;
    double largest = 0;
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        largest =
            fmax(largest, fabs(a->values[a->flat->elements[corner]] - b->values[b->flat->elements[corner]]));
    return largest;
}

static void test_dg_tends_to_fem_like_j_min(void)
{
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Document) fem = test_document(small_meshes[d - 1], "none");
        g_autoptr(Solution) limit = test_solve(fem);
        double distances[2];
        for (int i = 0; i < 2; i++) {
            g_autoptr(Document) dg = test_document(small_meshes[d - 1], "all");
            dg->penalty = (Penalty){PENALTY_JMIN, i == 0 ? 1e-5 : 1e-7};
            g_autoptr(Solution) solution = test_solve(dg);
            distances[i] = largest_corner_difference(solution, limit);
        }
        assert_close(distances[0] / distances[1], 100, 0.01);
    }
}

/* Reverses the cells and the vertices, turns every other cell over, and scales. */
static Mesh *disguised(const Mesh *mesh, double scale)
{
    const int n = mesh->dim + 1;
    Vec3 *points = g_new(Vec3, mesh->n_vertices);
    int *cells = g_new(int, mesh->n_cells *n);
    for (int v = 0; v < mesh->n_vertices; v++)
        points[mesh->n_vertices - 1 - v] = vec3_scale(mesh->points[v], scale);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k < n; k++)
            cells[(mesh->n_cells - 1 - cell) * n + k] =
                mesh->n_vertices - 1 - mesh_cell(mesh, cell)[cell % 2 == 0 && k < 2 ? 1 - k : k];
    return mesh_new(mesh->dim, points, mesh->n_vertices, cells, mesh->n_cells, NULL);
}

static Norms norms_in_units(const Mesh *mesh, const char *unit, PenaltyMode mode)
{
    g_autofree char *exact = g_strdup_printf("sin((2x + y + z) / %s)", unit);
    g_autofree char *dg = g_strdup_printf("x / %s < 0.61", unit);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_true(document_paint_dg(document, dg, NULL));
    test_set_formula(document, PROBLEM_EXACT, exact);
    document->penalty.mode = mode;
    g_autoptr(Solution) solution = test_solve(document);
    return solution->norms;
}

static void test_order_orientation_and_unit_do_not_matter(void)
{
    const char *units[] = {"1", "1e-9", "1e6"};
    for (int d = 1; d <= 3; d++)
        for (size_t i = 0; i < 2 * G_N_ELEMENTS(units); i++) {
            const PenaltyMode mode = i % 2 ? PENALTY_LOCAL_EXPONENT : PENALTY_EXPONENT;
            const double scale = g_ascii_strtod(units[i / 2], NULL);
            g_autoptr(Mesh) mesh = test_mesh_jittered(small_meshes[d - 1], 2);
            g_autoptr(Mesh) other = disguised(mesh, scale);
            const Norms expected = norms_in_units(mesh, "1", mode),
                        actual = norms_in_units(other, units[i / 2], mode);
            assert_close(actual.u_max, expected.u_max, 1e-11);
            assert_close(actual.max_jump, expected.max_jump, 1e-9);
            assert_close(actual.l2_error, expected.l2_error * pow(scale, d / 2.0), 1e-9);
        }
}

static void test_reuse_changes_no_bit(void)
{
    g_autoptr(Document) first = test_document("square:6", "x < 0.5");
    g_autoptr(Solution) previous = test_solve(first);
    g_autoptr(Document) second = document_copy(first);
    second->penalty.value = 2.7;
    g_autoptr(Solution) reused = solve(second, previous, NULL, NULL);
    g_autoptr(Solution) fresh = test_solve(second);
    g_assert_true(reused->flat == previous->flat && reused->data == previous->data);
    g_assert_cmpfloat(largest_corner_difference(reused, fresh), ==, 0);
    g_assert_cmpfloat(largest_corner_difference(reused, previous), >, 1e-3);
}

/* A cell of zero area, with a vertex in the middle of its long side, is tempered without being asked. */
static void test_a_degenerate_cell_is_tempered(void)
{
    const Vec3 points[] = {vec3(0, 0, 0), vec3(1, 0, 0), vec3(1, 1, 0), vec3(0, 1, 0),
                           vec3(0.3, 0.1 + 0.2, 0)};
    const int cells[] = {0, 1, 2, 0, 2, 4, 0, 4, 3, 4, 2, 3};
    g_autoptr(Mesh) mesh =
        mesh_new(2, g_memdup2(points, sizeof points), 5, g_memdup2(cells, sizeof cells), 4, NULL);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_true(document_paint_dg(document, "none", NULL));
    document->penalty = (Penalty){PENALTY_JMIN, 0.5};
    g_autoptr(Solution) solution = test_solve(document);
    /* The one unknown has the load 1/6, and the stiffness 1/0.6 + 1/1.4 + 2/(2 J_min). */
    assert_close(solution->norms.u_max, (1.0 / 6) / (1 / 0.6 + 1 / 1.4 + 2), 1e-14);
}

/* At such a J_min the true solution is that of FEM, so the distance from FEM is the round-off. */
static void test_round_off_is_measured(void)
{
    g_autoptr(Document) fem = test_document("square:20", "none");
    g_autoptr(Document) dg = test_document("square:20", "all");
    dg->penalty = (Penalty){PENALTY_JMIN, 1e-14};
    dg->method.solver = SOLVER_DIRECT;
    g_autoptr(Solution) limit = test_solve(fem);
    g_autoptr(Solution) solution = test_solve(dg);
    assert_close(solution->round_off, largest_corner_difference(solution, limit) / limit->norms.u_max, 0.1);
    g_assert_cmpuint(solution->warnings->len, ==, 1);
    g_assert_cmpuint(limit->warnings->len, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solve/rates", test_rates);
    g_test_add_func("/solve/all-fem-is-ordinary-fem", test_all_fem_is_ordinary_fem);
    g_test_add_func("/solve/all-fem-is-exact-for-linear-u", test_all_fem_is_exact_for_linear_u);
    g_test_add_func("/solve/dg-tends-to-fem", test_dg_tends_to_fem_like_j_min);
    g_test_add_func("/solve/order-orientation-and-unit", test_order_orientation_and_unit_do_not_matter);
    g_test_add_func("/solve/reuse-changes-no-bit", test_reuse_changes_no_bit);
    g_test_add_func("/solve/degenerate-cell", test_a_degenerate_cell_is_tempered);
    g_test_add_func("/solve/round-off-is-measured", test_round_off_is_measured);
    return g_test_run();
}
