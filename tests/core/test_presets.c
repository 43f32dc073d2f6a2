/* A preset gives the picture that its name promises on any box. */
#include "model/presets.h"
#include "support/support.h"

static Mesh *moved(const char *name, Vec3 low, Vec3 size, double turn)
{
    g_autoptr(Mesh) mesh = test_mesh(name);
    g_autofree Vec3 *points = g_new0(Vec3, mesh->n_vertices);
    for (int v = 0; v < mesh->n_vertices; v++) {
        const Vec3 p = mesh->points[v],
                   turned = vec3(p.x * cos(turn) - p.y * sin(turn), p.x * sin(turn) + p.y * cos(turn), p.z);
        for (int axis = 0; axis < mesh->dim; axis++)
            points[v].axis[axis] = low.axis[axis] + size.axis[axis] * turned.axis[axis];
    }
    return test_mesh_moved(mesh, points);
}

/* As plain FEM. The preset is recognised, and nothing is warned of. */
static Solution *solved(Preset preset, const Mesh *mesh)
{
    g_autoptr(Document) document = document_new(mesh);
    g_autoptr(Problem) problem = preset_problem(preset, mesh);
    g_assert_cmpint(preset_of(problem, mesh), ==, preset);
    document_set_problem(document, problem);
    document_paint_dg(document, "none", NULL);
    Solution *solution = test_solve(document);
    if (solution->diagnosis->warnings->len > 0)
        g_error("%s: %s", problem->text[PROBLEM_EXACT],
                ((Warning *)solution->diagnosis->warnings->pdata[0])->text);
    return solution;
}

static void assert_formula(Preset preset, const Mesh *mesh, const char *expected)
{
    g_autoptr(Problem) problem = preset_problem(preset, mesh);
    g_assert_cmpstr(problem->text[preset == PRESET_TWO_MATERIALS ? PROBLEM_DIFFUSION : PROBLEM_EXACT], ==,
                    expected);
}

static void test_formulas_are_readable(void)
{
    g_autoptr(Mesh) unit = test_mesh("square:2"), line = test_mesh("interval:2"),
                    l_shape = test_mesh("lshape:2");
    assert_formula(PRESET_WAVE, unit, "cos(2πx) sin(2πy)");
    assert_formula(PRESET_PEAK, unit, "exp(−40((x−0.5)² + (y−0.5)²))");
    assert_formula(PRESET_PEAK, line, "exp(−40(x−0.5)²)");
    assert_formula(PRESET_LINEAR, unit, "1 + x + 2y");
    assert_formula(PRESET_TWO_MATERIALS, unit, "if(x < 0.5, 1, 10)");
    assert_formula(PRESET_CORNER, line, "abs(x)^(7/4)");
    assert_formula(PRESET_CORNER, unit, "(x² + y²)^(1/3) cos(2/3 atan2(−x−y, y−x))");
    assert_formula(PRESET_CORNER, l_shape, "(x² + y²)^(1/3) cos(2/3 atan2(−x−y, y−x))");

    g_autoptr(Mesh) plate = moved("square:2", vec3(-30, 0, 0), vec3(19.99987, 0.41, 0), 0);
    assert_formula(PRESET_BUMP, plate, "sin(π(x+30)/20) sin(πy/0.41)");
    assert_formula(PRESET_PEAK, plate, "exp(−40(((x+20)/20)² + ((y−0.205)/0.41)²))");
    assert_formula(PRESET_TWO_MATERIALS, plate, "if(x < −20, 1, 10)");
    g_autoptr(Problem) unscaled = preset_problem(PRESET_BUMP, unit);
    g_assert_cmpint(preset_of(unscaled, plate), ==, N_PRESETS);
}

static void test_a_scaled_box_has_the_same_picture(void)
{
    const char *const names[] = {"interval:16", "square:12", "cube:6"};
    const double boxes[][2] = {{-300, 200}, {0, 2e-6}};
    for (int n = 0; n < 3; n++)
        for (Preset preset = PRESET_WAVE; preset <= PRESET_TWO_MATERIALS; preset++) {
            g_autoptr(Mesh) unit = test_mesh(names[n]);
            g_autoptr(Solution) expected = solved(preset, unit);
            for (size_t b = 0; b < G_N_ELEMENTS(boxes); b++) {
                const double low = boxes[b][0], size = boxes[b][1];
                g_autoptr(Mesh) mesh = moved(names[n], vec3(low, low, low), vec3(size, size, size), 0);
                g_autoptr(Solution) solution = solved(preset, mesh);
                const double height = preset == PRESET_TWO_MATERIALS ? size * size : 1;
                for (int node = 0; node < solution->flat->n_nodes; node++)
                    g_assert_cmpfloat_with_epsilon(solution->values[node] / height, expected->values[node],
                                                   1e-7);
            }
        }
}

/* Whichever way it faces, u is 0 at the re-entrant corner and continuous in the mesh. */
static void test_the_singularity_lies_in_the_corner(void)
{
    for (int eighths = 0; eighths < 8; eighths++) {
        g_autoptr(Mesh) mesh = moved("lshape:4", vec3(5, -2, 0), vec3(3, 3, 0), eighths * G_PI / 4);
        g_autoptr(Solution) solution = solved(PRESET_CORNER, mesh);
        g_assert_nonnull(strstr(solution->document->problem->text[PROBLEM_EXACT], "((x−5)² + (y+2)²)"));
        g_assert_cmpfloat(solution->norms.u_min, >, -1e-9);
        g_assert_cmpfloat(solution->norms.l2_error, <, 0.2);
    }
    g_autoptr(Mesh) disc = test_mesh("disc:4");
    g_autoptr(Solution) on_disc = solved(PRESET_CORNER, disc);
    assert_formula(PRESET_CORNER, disc, "((x+1)² + y²)^(1/3) cos(2/3 atan2(y, (x+1)))");
    g_assert_cmpfloat(on_disc->norms.l2_error, <, 0.05);
}

/* No vertex has short coordinates. The last disc fills the unit box, and has no vertex at the origin. */
static void test_the_singularity_is_on_the_mesh(void)
{
    const struct {
        const char *name;
        double low, size, turn, l2_order;
    } cases[] = {{"lshape:4", G_PI, G_E, 0.1, 4.0 / 3},
                 {"lshape:4", -G_PI, G_E, 2, 4.0 / 3},
                 {"disc:4", G_PI, G_E, 0.1, 5.0 / 3},
                 {"square:4", 2e-4, 1, 0, 5.0 / 3},
                 {"disc:4", 0.5, 0.5, 0, 5.0 / 3}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const double low = cases[i].low, size = cases[i].size;
        g_autoptr(Mesh) mesh = moved(cases[i].name, vec3(low, low, 0), vec3(size, size, 0), cases[i].turn);
        g_autoptr(Solution) solution = solved(PRESET_CORNER, mesh);
        g_assert_cmpfloat_with_epsilon(solution->diagnosis->orders.l2, cases[i].l2_order, 1e-9);
        g_assert_cmpfloat_with_epsilon(solution->diagnosis->orders.h1, 2.0 / 3, 1e-9);
    }
}

static void test_the_peak_keeps_out_of_a_hole(void)
{
    const Vec3 points[] = {vec3(0, 0, 0),   vec3(3, 0, 0),  vec3(0, 3, 0),
                           vec3(10, 10, 0), vec3(9, 10, 0), vec3(10, 9, 0)};
    const int cells[] = {0, 1, 2, 3, 4, 5};
    g_autoptr(Mesh) mesh =
        mesh_new(2, g_memdup2(points, sizeof points), 6, g_memdup2(cells, sizeof cells), 2, NULL);
    assert_formula(PRESET_PEAK, mesh, "exp(−40(((x−1)/10)² + ((y−1)/10)²))");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/presets/readable", test_formulas_are_readable);
    g_test_add_func("/presets/same-picture", test_a_scaled_box_has_the_same_picture);
    g_test_add_func("/presets/corner", test_the_singularity_lies_in_the_corner);
    g_test_add_func("/presets/corner-on-the-mesh", test_the_singularity_is_on_the_mesh);
    g_test_add_func("/presets/peak", test_the_peak_keeps_out_of_a_hole);
    return g_test_run();
}
