/* The scale above the slider stays readable whatever shape a mesh gives its curve. */
#include "render/plot/slider_strip.h"
#include "support/support.h"

static bool strikes_through(const GArray *curve, Rect box)
{
    const Rect letters = rect_inset(box, 0, box.height / 4, 0, box.height / 4);
    for (guint i = 0; i < curve->len; i++)
        if (rect_contains(letters, g_array_index(curve, Point, i)))
            return true;
    return false;
}

static void assert_names_are_clear(const Document *document)
{
    const Range range = {1, 7};
    g_autoptr(Sweep) sweep = sweep_run(document, &(SweepRequest){range.low, range.high, 49}, NULL, NULL);
    const SliderStrip strip = {document->mesh, bands_of(document, sweep, NULL), range, 4, sweep, true, true};
    cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    const Canvas canvas = {cairo_create(nowhere), .style.font_size = 12};
    g_auto(StripLayout) layout = slider_strip_lay_out(&strip, &canvas, (Rect){0, 0, 690, 46});
    cairo_destroy(canvas.cr);
    cairo_surface_destroy(nowhere);

    g_assert_cmpint(layout.curve->len, ==, 49);
    g_assert_cmpint(layout.n_names, >=, 2);
    g_assert_true(layout.names[layout.n_names - 1].is_of_curve);
    for (int i = 0; i < layout.n_names; i++) {
        if (strikes_through(layout.curve, layout.names[i].box))
            g_error("the curve runs through “%s”", layout.names[i].text);
        for (int j = 0; j < i; j++) {
            const Rect both = rect_intersection(layout.names[i].box, layout.names[j].box);
            g_assert_true(both.width <= 0 || both.height <= 0);
        }
    }
}

/* On a graded mesh the curve stays high far to the right, where names usually stand. */
static void test_names_keep_clear_of_the_curve(void)
{
    for (int power = 1; power <= 4; power++) {
        g_autoptr(Mesh) mesh = test_mesh_graded("square:12", power);
        g_autoptr(Document) document = document_new(mesh);
        assert_names_are_clear(document);
        test_set_formula(document, PROBLEM_SOURCE, "0");
        test_set_formula(document, PROBLEM_DIRICHLET, "exp(-100(x+y))");
        assert_names_are_clear(document);
        document->penalty = penalty_fitted(2);
        assert_names_are_clear(document);
    }
}

static void test_nothing_is_drawn_where_j_min_has_no_effect(void)
{
    const Range range = {1, 14};
    for (int has_dg = 0; has_dg < 2; has_dg++) {
        g_autoptr(Document) document = test_document("square:8", has_dg ? "x > 0.5" : "none");
        g_autoptr(Solution) solution = test_solve(document);
        g_autoptr(Sweep) sweep = sweep_run(document, &(SweepRequest){range.low, range.high, 5}, NULL, NULL);
        const SliderStrip strip = slider_strip_of(document, range, sweep, solution);
        g_assert_true(strip.sweep == (has_dg ? sweep : NULL));
        g_assert_cmpint(strip.has_regimes, ==, has_dg);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slider-strip/names-keep-clear-of-the-curve", test_names_keep_clear_of_the_curve);
    g_test_add_func("/slider-strip/no-effect", test_nothing_is_drawn_where_j_min_has_no_effect);
    return g_test_run();
}
