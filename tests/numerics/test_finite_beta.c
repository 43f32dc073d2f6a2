#include "model/solve/beta_sweep.h"
#include "numerics/cases.h"

static BetaSweep *three_decades(const Document *document, double largest)
{
    g_autoptr(GError) error = NULL;
    BetaSweep *sweep = beta_sweep_run(document, &(BetaSweepRequest){largest, largest / 100, 3}, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(sweep->n_rows, ==, 3);
    return sweep;
}

static void test_reference_figures(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    document->penalty = (Penalty){PENALTY_JMIN, 0.02};
    g_autoptr(BetaSweep) sweep = three_decades(document, 1e-2);
    const double expected[] = {4.81e-3, 5.38e-4, 5.43e-5};
    for (int i = 0; i < 3; i++)
        assert_close(sweep->rows[i].flat_distance, expected[i], 1e-3);
}

static void test_tends_to_flat_like_beta(void)
{
    const char *meshes[] = {"interval:8", "square:5"};
    for (int i = 0; i < 8; i++) {
        g_autoptr(Document) document = case_document(meshes[i % 2], i / 4 ? CASE_GRADED : CASE_UNSTRUCTURED);
        document->method.fill_holes = i / 2 % 2;
        g_autoptr(BetaSweep) sweep = three_decades(document, finite_beta_limit(document->mesh) / 100);
        g_assert_cmpfloat_with_epsilon(sweep->rows[2].rate, 1, 0.02);
    }
}

static Solution *solve_thick(const Mesh *mesh, double share_of_limit, bool fill_holes, const char *neumann)
{
    g_autoptr(Document) document = document_new(mesh);
    g_assert_true(document_mark_neumann(document, neumann, NULL));
    document->method = (Method){.beta = share_of_limit * finite_beta_limit(mesh), .fill_holes = fill_holes};
    return test_solve(document);
}

static void test_sides_move_in_by_half_beta(void)
{
    g_autoptr(Mesh) mesh = test_mesh_jittered("square:4", 3);
    g_autoptr(Solution) solution = solve_thick(mesh, 1, false, "none");
    for (int i = 0; i < solution->flat->n_broken; i++) {
        const BrokenFacet *broken = &solution->flat->broken[i];
        const Vec3 normal = mesh_facet_normal(mesh, broken->facet);
        const double width = solution->thick->beta / (mesh_facet_is_boundary(mesh, broken->facet) ? 2 : 1);
        for (int k = 0; k < 2; k++)
            assert_close(vec3_dot(normal, vec3_sub(solution->points[broken->plus[k]],
                                                   solution->points[broken->minus[k]])),
                         width, 1e-12);
    }
    g_assert_null(solution->flat_solution->points);
}

/* With its holes filled the thick mesh covers the domain exactly once. */
static void test_filled_holes_tile_the_domain(void)
{
    const char *meshes[] = {"square:1", "square:5", "lshape:3", "disc:4"};
    for (guint32 i = 0; i < 3 * G_N_ELEMENTS(meshes); i++) {
        g_autoptr(Mesh) mesh = i % 3 == 0 ? test_mesh(meshes[i / 3]) : test_mesh_jittered(meshes[i / 3], i);
        g_autoptr(Solution) filled = solve_thick(mesh, 0.9, true, "none");
        g_autoptr(Solution) open = solve_thick(mesh, 0.9, false, "none");
        g_autoptr(Solution) neumann = solve_thick(mesh, 0.9, true, "x > 0.3");
        assert_mesh_valid(filled->thick->mesh);
        assert_mesh_valid(neumann->thick->mesh);
        assert_close(filled->thick->mesh->measure, mesh->measure, 1e-12);
        g_assert_cmpfloat(open->thick->mesh->measure, <, 0.99 * mesh->measure);
        g_assert_cmpfloat(neumann->thick->mesh->measure, <, mesh->measure);
    }
}

/* Each gap has the resistance J_min, whatever its width, and each cell has its length. */
static void test_1d_against_resistors(void)
{
    g_autoptr(Document) document = test_document("interval:5", "all");
    test_set_formula(document, PROBLEM_SOURCE, "0");
    test_set_formula(document, PROBLEM_DIRICHLET, "x");
    document->penalty = (Penalty){PENALTY_JMIN, 0.03};
    document->method.beta = 0.08;
    g_autoptr(Solution) solution = test_solve(document);
    assert_close(solution->norms.u_min, 0.03 / (6 * 0.03 + 5 * (0.2 - 0.08)), 1e-13);
}

static void assert_refused(const char *mesh_name, const char *dg, Method method, const char *words)
{
    g_autoptr(Document) document = test_document(mesh_name, dg);
    document->method = method;
    g_autoptr(GError) error = NULL;
    g_assert_null(solve(document, NULL, NULL, &error));
    assert_error_says(error, words);
}

static void test_refusals(void)
{
    assert_refused("cube:2", "all", (Method){.beta = 0.01}, "1D and 2D only");
    assert_refused("square:4", "x < 0.5", (Method){.beta = 0.01}, "every cell DG");
    assert_refused("square:4", "all", (Method){.beta = 0.15}, "Choose 0.144 or less");
    assert_refused("square:4", "all", (Method){.beta = -1}, "0 or more");
    assert_refused("square:4", "all", (Method){SCHEME_BZ, .beta = 0.01}, "choose tfem");
}

static void test_the_flat_solution_is_reused(void)
{
    g_autoptr(Document) flat = test_document("square:4", "all");
    g_autoptr(Solution) previous = test_solve(flat);
    g_autoptr(Solution) origin = solution_ref(previous);
    const double betas[] = {0.01, 0.05, 1e-300, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(betas); i++) {
        g_autoptr(Document) document = document_copy(flat);
        document->method.beta = betas[i];
        g_autoptr(Solution) reused = solve(document, previous, NULL, NULL);
        g_autoptr(Solution) fresh = test_solve(document);
        g_assert_true(reused->flat_solution == (betas[i] > 0 ? origin : NULL));
        g_assert_cmpfloat(relative_difference(reused, fresh), ==, 0);
        SHARED_SET(solution, &previous, reused);
    }
}

static void test_the_distance_from_fem_names_its_width(void)
{
    g_autoptr(Document) document = test_document("square:2", "all");
    g_autoptr(Solution) flat = test_solve(document);
    g_autoptr(Document) widened = document_copy(document);
    widened->method.beta = 0.066;
    g_autoptr(Solution) wide = test_solve(widened);
    const SolveSummary of_flat = solution_summary(flat), of_wide = solution_summary(wide);
    g_autofree char *plain = summary_distance_from_fem(&of_flat),
                    *words = summary_distance_from_fem(&of_wide);
    g_autofree char *expected = g_strconcat(plain, " at β = 0", NULL);
    g_assert_cmpstr(words, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/finite-beta/reference-figures", test_reference_figures);
    g_test_add_func("/finite-beta/tends-to-flat", test_tends_to_flat_like_beta);
    g_test_add_func("/finite-beta/sides-move-in", test_sides_move_in_by_half_beta);
    g_test_add_func("/finite-beta/filled-holes-tile", test_filled_holes_tile_the_domain);
    g_test_add_func("/finite-beta/resistors", test_1d_against_resistors);
    g_test_add_func("/finite-beta/refusals", test_refusals);
    g_test_add_func("/finite-beta/reuse", test_the_flat_solution_is_reused);
    g_test_add_func("/finite-beta/distance-from-fem", test_the_distance_from_fem_names_its_width);
    return g_test_run();
}
