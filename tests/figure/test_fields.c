/* What the pictures of fields rest on: α, the imbalance, constants, arrows and the values of an animation. */
#include "model/solve/flow_balance.h"
#include "model/solve/flux_field.h"
#include "model/solve/slider_model.h"
#include "render/figure/animation.h"
#include "render/overlay/flux_marks.h"
#include "render/picture/views.h"
#include "render/scene/pick.h"
#include "support/support.h"

static const Style style = {.font_size = 13};

static Shown show(const Solution *solution, const View *view)
{
    g_autoptr(Drawable) picture = view_of_solution(solution, NULL, view, NULL);
    return drawable_measure(picture, style, (Rect){0, 0, 600, 500});
}

static View plan_of(Field field)
{
    View view = view_default();
    view.field = field;
    view.is_surface = false;
    return view;
}

/* Where the colour at a point of the mesh lies in the colour map. */
static double level_at(const Surface *surface, double x, double y)
{
    const int cell = pick_at(surface, project_mesh_point(&surface->projection, vec3(x, y, 0))).element;
    const SurfaceMap map = surface_map(surface);
    g_assert_cmpint(surface->scene->elements[cell], ==, cell);
    return surface_level(&map, &surface->scene->triangles[cell].vertices[0]);
}

/* Hot on the left, cold on the right, and insulated elsewhere. */
static Document *plate(const Mesh *mesh, const char *dg)
{
    Document *document = document_new(mesh);
    g_assert_true(document_paint_dg(document, dg, NULL));
    test_set_formula(document, PROBLEM_SOURCE, "0");
    test_add_entry(document, LIST_BOUNDARY, "all: neumann=0");
    test_add_entry(document, LIST_BOUNDARY, "x == 0: dirichlet=1");
    test_add_entry(document, LIST_BOUNDARY, "x == 1: dirichlet=0");
    return document;
}

static void test_a_wide_contrast_is_logarithmic(void)
{
    const struct {
        const char *middle, *right;
        double value, level;
    } cases[] = {{"x > 0.25: diffusion=100", "x > 0.75: diffusion=1e4", 100, 0.5},
                 {"x > 0.25: diffusion=2", "x > 0.75: diffusion=5", 2, 0.25}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = test_document("square:4", "none");
        test_add_entry(document, LIST_REGIONS, cases[i].middle);
        test_add_entry(document, LIST_REGIONS, cases[i].right);
        g_autoptr(Solution) solution = test_solve(document);
        const View view = plan_of(FIELD_DIFFUSION);
        Shown shown = show(solution, &view);
        const Surface *surface = &shown.surface;
        assert_close(level_at(surface, 0.4, 0.3), cases[i].level, 1e-6);
        assert_close(level_at(surface, 0.9, 0.3), 1, 1e-6);
        assert_close(pick_at(surface, project_mesh_point(&surface->projection, vec3(0.4, 0.3, 0))).value,
                     cases[i].value, 1e-5);
        shown_clear(&shown);
    }
}

static void test_only_fem_cells_show_an_imbalance(void)
{
    const char *const paintings[] = {"x > 0.5", "all"};
    for (int is_all_dg = 0; is_all_dg < 2; is_all_dg++) {
        g_autoptr(Document) document = test_document("square:8", paintings[is_all_dg]);
        test_set_formula(document, PROBLEM_EXACT, "sin(3x) exp(y)");
        g_autoptr(Solution) solution = test_solve(document);
        const View view = plan_of(FIELD_IMBALANCE);
        Shown shown = show(solution, &view);
        g_assert_cmpfloat(shown.surface.range.low, <=, 1e-9);
        g_assert_cmpfloat(shown.surface.range.high, >=, 0.1);
        for (int cell = 0; cell < document->mesh->n_cells; cell++) {
            const Vec3 centre = mesh_cell_centroid(document->mesh, cell);
            const double level = level_at(&shown.surface, centre.x, centre.y);
            g_assert_true(document->painting->is_dg[cell] ? level == 0 : level > 0.5);
        }
        shown_clear(&shown);
    }
}

static void test_no_imbalance_is_drawn_where_there_is_none(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    g_autoptr(Solution) solved = test_solve(document);
    g_autoptr(SliderModel) model = slider_model_new(solved, NULL, NULL);
    g_autoptr(Solution) preview = slider_model_preview(model, document);
    g_autoptr(Document) thick = document_copy(document);
    thick->method.beta = 0.02;
    g_autoptr(Solution) at_beta = test_solve(thick);
    const View view = plan_of(FIELD_IMBALANCE);
    const Solution *const solutions[] = {solved, preview, at_beta};
    for (int i = 0; i < 3; i++) {
        Shown shown = show(solutions[i], &view);
        g_assert_cmpint(shown.scene != NULL, ==, i == 0);
        shown_clear(&shown);
    }
}

static void test_round_off_is_drawn_flat(void)
{
    const struct {
        const char *mesh, *dg, *exact, *g;
        Field field;
        double constant; /* NaN if it is not */
    } cases[] = {
        {"square:8", "all", NULL, "1", FIELD_SOLUTION, 1},
        {"interval:9", "all", NULL, "293.15", FIELD_SOLUTION, 293.15},
        {"cube:3", "all", NULL, "-7", FIELD_GRADIENT, 0},
        {"square:8", "all", NULL, "3", FIELD_JUMP, 0},
        {"square:8", "all", NULL, "sin(πx) sin(πy)", FIELD_SOLUTION, 0},
        {"square:7", "none", "3x + 4y", NULL, FIELD_ERROR, 0},
        {"square:7", "none", "3x + 4y", NULL, FIELD_GRADIENT, 5},
        {"square:8", "none", NULL, "1e-20 x", FIELD_SOLUTION, NAN},
        {"square:8", "none", NULL, "1 + 1e-10 x", FIELD_SOLUTION, NAN},
        {"interval:4", "none", "x²", NULL, FIELD_ERROR, NAN},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = test_document(cases[i].mesh, cases[i].dg);
        test_set_formula(document, PROBLEM_EXACT, cases[i].exact);
        test_set_formula(document, PROBLEM_DIRICHLET, cases[i].g);
        test_set_formula(document, PROBLEM_SOURCE, cases[i].g ? "0" : NULL);
        g_autoptr(Solution) solution = test_solve(document);
        const View view = plan_of(cases[i].field);
        Shown shown = show(solution, &view);
        const double constant = cases[i].constant;
        g_test_message("case %zu", i);
        if (isnan(constant)) {
            g_assert_cmpfloat(range_width(shown.values), >, 0);
        } else {
            g_assert_true(shown.values.low == constant && shown.values.high == constant);
            g_assert_cmpfloat(range_width(shown.scene ? shown.surface.range : shown.plot_y), >=,
                              fmax(0.9 * fabs(constant), 0.9));
        }
        shown_clear(&shown);
    }
}

static GArray *arrows_of(const Solution *solution, View view, Shown *shown)
{
    view.show_flux = true;
    *shown = show(solution, &view);
    return field_arrows_on_surface(&(Canvas){.style = style}, &shown->surface, flux_field(solution),
                                   shown->flux_scale);
}

/* Two layers along the flow carry the fluxes 1 and 4, and nothing between. */
static void test_arrows_are_even_and_each_of_one_cell(void)
{
    g_autoptr(Mesh) mesh = test_mesh_graded("square:16", 2);
    g_autoptr(Document) document = plate(mesh, "none");
    test_add_entry(document, LIST_REGIONS, "y > 0.25: diffusion=4");
    g_autoptr(Solution) solution = test_solve(document);
    Shown shown;
    g_autoptr(GArray) arrows = arrows_of(solution, plan_of(FIELD_SOLUTION), &shown);
    g_assert_cmpfloat(shown.flux_scale, ==, 4);
    const double full = legend_arrow_length(&(Canvas){.style = style});
    guint n_left = 0;
    for (guint i = 0; i < arrows->len; i++) {
        const FieldArrow arrow = g_array_index(arrows, FieldArrow, i);
        const Vec3 at =
            unproject(&shown.surface.projection, (Point){(arrow.tail.x + arrow.tip.x) / 2, arrow.tip.y});
        assert_close(arrow.tip.x - arrow.tail.x, at.y > 0.25 ? full : full / 4, 1e-9);
        g_assert_cmpfloat(fabs(arrow.tip.y - arrow.tail.y), <, 1e-9);
        n_left += at.x < 0.5;
    }
    g_assert_true(arrows->len > 100 && arrows->len < 400);
    assert_close(n_left, arrows->len / 2.0, 0.1);
    shown_clear(&shown);

    View zoomed = plan_of(FIELD_SOLUTION);
    zoomed.camera.zoom = CAMERA_MAX_ZOOM;
    g_autoptr(GArray) near = arrows_of(solution, zoomed, &shown);
    g_assert_true(near->len > 100 && near->len < 400);
    shown_clear(&shown);
}

static void test_arrows_run_downhill_and_keep_in_sight(void)
{
    const char *const names[] = {"square:4", "cube:4"};
    for (int is_solid = 0; is_solid < 2; is_solid++) {
        g_autoptr(Mesh) mesh = test_mesh(names[is_solid]);
        g_autoptr(Document) document = plate(mesh, "none");
        g_autoptr(Solution) solution = test_solve(document);
        View view = view_default();
        view.cut_position = 0.6;
        Shown shown;
        g_autoptr(GArray) arrows = arrows_of(solution, view, &shown);
        const Projection *projection = &shown.surface.projection;
        const Vec3 way = vec3_unit(vec3(1, 0, is_solid ? 0 : -projection->stage.height));
        const double full = legend_arrow_length(&(Canvas){.style = style});
        g_assert_cmpuint(arrows->len, >, 40);
        for (guint i = 0; i < arrows->len; i++) {
            const FieldArrow arrow = g_array_index(arrows, FieldArrow, i);
            assert_close(arrow.tip.x - arrow.tail.x, full * vec3_dot(way, projection->right), 1e-5);
            assert_close(arrow.tip.y - arrow.tail.y, -full * vec3_dot(way, projection->up), 1e-5);
            const Pick seen = pick_at(
                &shown.surface, (Point){(arrow.tail.x + arrow.tip.x) / 2, (arrow.tail.y + arrow.tip.y) / 2});
            g_assert_true(seen.element == NONE ||
                          vec3_distance(mesh_cell_centroid(mesh, seen.element),
                                        mesh_cell_centroid(mesh, arrow.cell)) < mesh->h);
        }
        shown_clear(&shown);
    }
}

static void test_arrows_in_1d_leave_the_middle(void)
{
    g_autoptr(Document) document = test_document("interval:10", "none");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(GArray) arrows =
        field_arrows_in_a_row(&(Canvas){.style = style}, document->mesh, (Rect){0, 0, 310, 20}, (Range){0, 1},
                              flux_field(solution), 0.5);
    const double full = legend_arrow_length(&(Canvas){.style = style});
    g_assert_cmpuint(arrows->len, ==, 10);
    for (guint i = 0; i < arrows->len; i++) {
        const FieldArrow arrow = g_array_index(arrows, FieldArrow, i);
        assert_close(arrow.tip.x - arrow.tail.x, full * ((arrow.tail.x + arrow.tip.x) / 310 - 1), 1e-9);
    }
}

static void test_flux_and_flow_at_a_finite_beta(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    document->method.beta = 0.03;
    document->method.fill_holes = true;
    g_autoptr(Solution) solution = test_solve(document);
    assert_close(solution_outflows_rounded(solution).of_rest, solution->thick->mesh->measure, 1e-10);

    /* The gradient is that of the shrunk cell. */
    for (int cell = 0; cell < document->mesh->n_cells; cell++) {
        const int *nodes = flat_mesh_element(solution->flat, cell);
        const Vec3 edge = vec3_sub(solution->points[nodes[1]], solution->points[nodes[0]]);
        g_assert_cmpfloat_with_epsilon(vec3_dot(solution_flux(solution, cell), edge),
                                       solution->values[nodes[0]] - solution->values[nodes[1]], 1e-14);
    }
}

static void test_the_values_of_a_parameter(void)
{
    g_autoptr(Document) document = test_document("interval:2", "all");
    g_assert_true(document_set_parameter(document, "k", 0.3, RANGE_EMPTY, NULL));
    g_assert_true(document_set_parameter(document, "p", 1, (Range){1, 9}, NULL));
    test_set_formula(document, PROBLEM_SOURCE, "k + p");
    const struct {
        const char *name;
        double middle;
    } cases[] = {{"k", 0.3}, {"param:p", 5}, {"p", 2.25}, {"Front", 0.525}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        Animation animation;
        g_assert_true(animation_from_name(cases[i].name, document, &animation, NULL));
        animation.n_frames = 3;
        assert_close(animation_value(&animation, 1), cases[i].middle, 1e-15);
        g_assert_cmpfloat(animation_value(&animation, 2), ==, animation.to);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fields/a-wide-contrast-is-logarithmic", test_a_wide_contrast_is_logarithmic);
    g_test_add_func("/fields/only-fem-cells-show-an-imbalance", test_only_fem_cells_show_an_imbalance);
    g_test_add_func("/fields/no-imbalance-is-drawn-where-there-is-none",
                    test_no_imbalance_is_drawn_where_there_is_none);
    g_test_add_func("/fields/round-off-is-drawn-flat", test_round_off_is_drawn_flat);
    g_test_add_func("/fields/arrows-are-even-and-each-of-one-cell",
                    test_arrows_are_even_and_each_of_one_cell);
    g_test_add_func("/fields/arrows-run-downhill-and-keep-in-sight",
                    test_arrows_run_downhill_and_keep_in_sight);
    g_test_add_func("/fields/arrows-in-1d-leave-the-middle", test_arrows_in_1d_leave_the_middle);
    g_test_add_func("/fields/flux-and-flow-at-a-finite-beta", test_flux_and_flow_at_a_finite_beta);
    g_test_add_func("/fields/the-values-of-a-parameter", test_the_values_of_a_parameter);
    return g_test_run();
}
