#include "fem/quadrature.h"
#include "mesh/refine_uniform.h"
#include "support/support.h"

static void test_builtin_meshes(void)
{
    const struct {
        const char *name;
        int cells, vertices, facets;
        double measure;
    } cases[] = {
        {"interval:7", 7, 8, 8, 1},
        {"square:3", 18, 16, 33, 1},
        {"cube:2", 48, 27, 120, 1},
        {"lshape:2", 24, 21, 44, 3},
        {"disc:1", 6, 7, 12, 3 * sin(G_PI / 3)},
        {"disc:4", 96, 61, 156, 12 * sin(G_PI / 12)},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Mesh) mesh = test_mesh(cases[i].name);
        assert_mesh_valid(mesh);
        g_assert_cmpint(mesh->n_cells, ==, cases[i].cells);
        g_assert_cmpint(mesh->n_vertices, ==, cases[i].vertices);
        g_assert_cmpint(mesh->n_facets, ==, cases[i].facets);
        assert_close(mesh->measure, cases[i].measure, 1e-14);
    }
}

static void test_three_cells_on_a_facet_are_refused(void)
{
    const Vec3 points[] = {vec3(0, 0, 0), vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, -1, 0), vec3(1, 1, 0)};
    const int cells[] = {0, 1, 2, 0, 1, 3, 0, 1, 4};
    g_autoptr(GError) error = NULL;
    g_assert_null(
        mesh_new(2, g_memdup2(points, sizeof points), 5, g_memdup2(cells, sizeof cells), 3, &error));
    assert_error_says(error, "share the facet at (0.5, 0)");
}

static void test_refining_a_box_gives_the_finer_box(void)
{
    const char *pairs[][2] = {{"interval:3", "interval:6"}, {"square:3", "square:6"}, {"cube:2", "cube:4"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_autoptr(Document) coarse = test_document(pairs[i][0], "x < 0.4");
        g_autoptr(Document) fine = test_document(pairs[i][1], "x < 0.4");
        g_autoptr(Document) refined = document_refined(coarse, NULL);
        assert_mesh_valid(refined->mesh);
        g_autoptr(Solution) expected = test_solve(fine);
        g_autoptr(Solution) actual = test_solve(refined);
        assert_close(actual->norms.integral, expected->norms.integral, 1e-11);
        assert_close(actual->norms.jump_l2, expected->norms.jump_l2, 1e-9);
    }
}

static double worst_shape(const Mesh *mesh)
{
    double worst = INFINITY;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        worst = fmin(worst, simplex_measure(&simplex) / pow(simplex_diameter(&simplex), mesh->dim));
    }
    return worst;
}

static void test_tetrahedra_stay_well_shaped(void)
{
    g_autoptr(Mesh) mesh = test_mesh_jittered("cube:2", 1);
    const double at_first = worst_shape(mesh);
    for (int level = 0; level < 3; level++) {
        g_autoptr(MeshChange) change = refine_uniform(mesh, NULL);
        SHARED_SET(mesh, &mesh, change->mesh);
        g_assert_cmpfloat(worst_shape(mesh), >, 0.99 * at_first);
    }
}

static void test_children_inherit_marks_and_groups(void)
{
    g_autoptr(Document) coarse = test_document("cube:2", "all");
    test_paint_at_random(coarse, 3);
    mesh_groups_add(coarse->groups, GROUP_OF_FACETS, 1, "wall", (int[]){5, 2, 5}, 3);
    g_autoptr(Document) fine = document_refined(coarse, NULL);
    g_assert_cmpint(painting_count_dg(fine->painting, fine->mesh), ==,
                    8 * painting_count_dg(coarse->painting, coarse->mesh));
    g_assert_cmpint(fine->groups->groups[1].n_members, ==, 8);

    double marked[2] = {0};
    const Document *documents[] = {coarse, fine};
    for (int i = 0; i < 2; i++)
        for (int f = 0; f < documents[i]->mesh->n_facets; f++)
            marked[i] += (is_neumann(documents[i], f) + 2 * documents[i]->painting->facet_rule[f]) *
                         mesh_facet_measure(documents[i]->mesh, f) *
                         mesh_facet_centroid(documents[i]->mesh, f).x;
    g_assert_cmpfloat(marked[0], >, 0);
    assert_close(marked[1], marked[0], 1e-13);
}

/* The mean of λ_0^a λ_1^b λ_d^c over a simplex is d! a! b! c! / (d + a + b + c)!. */
static void test_quadrature_is_exact_to_degree_six(void)
{
    for (int d = 1; d <= 3; d++) {
        const Quadrature rule = quadrature_rule(d);
        for (int powers = 0; powers < 7 * 7 * 7; powers++) {
            const int a = powers % 7, b = powers / 7 % 7, c = powers / 49;
            if (a + b + c > 6 || (d == 1 && c > 0))
                continue;
            double sum = 0;
            for (int q = 0; q < rule.n_points; q++)
                sum += rule.weights[q] * pow(rule.barycentric[q][0], a) * pow(rule.barycentric[q][1], b) *
                       pow(rule.barycentric[q][d], c);
            assert_close(sum,
                         1.0 * factorial(d) * factorial(a) * factorial(b) * factorial(c) /
                             factorial(d + a + b + c),
                         5e-15);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mesh/builtin", test_builtin_meshes);
    g_test_add_func("/mesh/three-cells-on-a-facet", test_three_cells_on_a_facet_are_refused);
    g_test_add_func("/mesh/refining-a-box", test_refining_a_box_gives_the_finer_box);
    g_test_add_func("/mesh/tetrahedra-stay-well-shaped", test_tetrahedra_stay_well_shaped);
    g_test_add_func("/mesh/children-inherit", test_children_inherit_marks_and_groups);
    g_test_add_func("/mesh/quadrature", test_quadrature_is_exact_to_degree_six);
    return g_test_run();
}
