/* What the window relies on: threads, cancelling, the preview, and plots of unfinished results. */
#include "render/canvas/svg_page.h"
#include "render/figure/animation.h"
#include "render/figure/page_painter.h"
#include "render/figure/series_plots.h"
#include "render/picture/teaching_pictures.h"
#include "render/picture/views.h"
#include "render/plot/slope_triangle.h"
#include "support/support.h"

#include <epoxy/egl.h>
#include <glib/gstdio.h>

static FigureOptions small_options(void)
{
    FigureOptions options = figure_options_default();
    options.width = 320;
    options.height = 240;
    options.title = "Title";
    return options;
}

static Drawable *a_surface(void)
{
    g_autoptr(Document) document = test_document("square:4", "x < 0.5");
    g_autoptr(Solution) solution = test_solve(document);
    const View view = view_default();
    return view_of_solution(solution, NULL, &view, NULL);
}

static void *render_png(void *drawable)
{
    const FigureOptions options = small_options();
    return figure_render(&(Figure){drawable}, &options, FIGURE_PNG, NULL, NULL);
}

static void test_threads_and_another_context(void)
{
    g_autoptr(Drawable) drawable = a_surface();
    OffscreenGl *own = offscreen_gl_new();
    g_assert_nonnull(own);
    EGLContext context = eglGetCurrentContext();
    GThread *threads[] = {g_thread_new(NULL, render_png, drawable), g_thread_new(NULL, render_png, drawable)};
    g_autoptr(GBytes) here = render_png(drawable);
    g_assert_true(eglGetCurrentContext() == context);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++) {
        g_autoptr(GBytes) there = g_thread_join(threads[i]);
        g_assert_true(g_bytes_equal(here, there));
    }
    offscreen_gl_free(own);
}

static cairo_status_t read_stream(void *stream, unsigned char *bytes, unsigned length)
{
    return g_input_stream_read(stream, bytes, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                            : CAIRO_STATUS_READ_ERROR;
}

static void test_the_preview_is_the_file(void)
{
    g_autoptr(Drawable) drawable = a_surface();
    g_autoptr(GBytes) png = render_png(drawable);
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(png);
    g_autoptr(cairo_surface_t) file = cairo_image_surface_create_from_png_stream(read_stream, stream);

    const FigureOptions options = small_options();
    g_auto(FigurePage) page = figure_page(&(Figure){drawable}, &options);
    g_autoptr(Drawable) preview = figure_page_preview(&page);
    g_autoptr(PagePainter) painter = page_painter_new(FIGURE_PNG, false, NULL);
    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 320, 240);
    g_autoptr(cairo_t) cr = cairo_create(image);
    cairo_translate(cr, -40, 0);
    Canvas canvas = {cr, {.is_dark = true, .font_size = 30}, &painter->painter, {1}};
    drawable_draw(preview, &canvas, (Rect){0, 0, 400, 240});

    const guint8 *written = cairo_image_surface_get_data(file), *shown = cairo_image_surface_get_data(image);
    int n_unlike = 0;
    for (int i = 0; i < 4 * 320 * 240; i++)
        n_unlike += abs(written[i] - shown[i]) > 8;
    g_assert_cmpint(n_unlike, <, 100);
}

typedef struct {
    Progress progress;
    int steps_left;
} Countdown;

static void count_down(Progress *progress, G_GNUC_UNUSED const char *phase, G_GNUC_UNUSED double fraction)
{
    if (--((Countdown *)progress)->steps_left == 0)
        g_cancellable_cancel(progress->cancellable);
}

/* At every step in turn, until there are steps enough to finish. */
static void test_a_cancelled_animation_leaves_nothing(void)
{
    g_autoptr(Document) document = test_document("interval:4", "all");
    const View view = view_default();
    const FigureOptions options = small_options();
    Animation animation = animation_default(VARY_P, document->mesh);
    animation.n_frames = 2;
    static const char *const files[][3] = {
        {"a.png", "a-001.png", "a-002.png"}, {"a.pdf", "a.pdf"}, {"a.gif", "a.gif"}};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
        g_autofree char *path = g_build_filename(folder, files[i][0], NULL);
        int steps = 1;
        for (;; steps++) {
            g_autoptr(GCancellable) cancellable = g_cancellable_new();
            g_autoptr(GError) error = NULL;
            Countdown countdown = {{cancellable, count_down}, steps};
            if (animation_write(&animation, document, &view, &options, path, &countdown.progress, &error))
                break;
            g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
            g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
            g_assert_null(g_dir_read_name(entries));
        }
        g_assert_cmpint(steps, >, 3);
        for (int k = 1; k < 3 && files[i][k]; k++) {
            g_autofree char *written = g_build_filename(folder, files[i][k], NULL);
            g_assert_cmpint(g_unlink(written), ==, 0);
        }
        g_assert_cmpint(g_rmdir(folder), ==, 0);
    }
}

static void assert_plot_says(Drawable *plot, const char *words)
{
    const FigureOptions options = figure_options_default();
    g_autoptr(GBytes) svg = figure_render(&(Figure){plot}, &options, FIGURE_SVG, NULL, NULL);
    g_assert_nonnull(g_strstr_len(g_bytes_get_data(svg, NULL), (gssize)g_bytes_get_size(svg), words));
    drawable_unref(plot);
}

static void plot_study_so_far(const Study *so_far, G_GNUC_UNUSED void *user_data)
{
    assert_plot_says(study_plot(so_far), " = 2.5<");
}

static void test_plots_of_unfinished_results(void)
{
    assert_plot_says(study_plot(&(Study){.n_curves = 2, .n_levels = 3}), "L² error");
    assert_plot_says(sweep_plot(&(Sweep){0}, 1e-3), "Largest jump");
    assert_plot_says(beta_sweep_plot(&(BetaSweep){0}, 0), "holes open");

    g_autoptr(Document) document = test_document("square:2", "all");
    const StudyRequest levels = {(const double[]){2.5, 4}, 2, 3, true, plot_study_so_far};
    g_autoptr(Study) study = study_run(document, &levels, NULL, NULL);
    g_assert_nonnull(study);
    g_autoptr(Sweep) sweep = sweep_run(document, &(SweepRequest){2, 6, 3}, NULL, NULL);
    assert_plot_says(sweep_plot(sweep, 0.37), " = 0.37<");
    g_autoptr(BetaSweep) betas = beta_sweep_run(document, &(BetaSweepRequest){1e-2, 1e-4, 3}, NULL, NULL);
    assert_plot_says(beta_sweep_plot(betas, 0), ">1</text>");
}

/* The x of the text that holds `words`. */
static double place_of_text(Drawable *plot, const char *words)
{
    const FigureOptions options = figure_options_default();
    g_autoptr(GBytes) svg = figure_render(&(Figure){plot}, &options, FIGURE_SVG, NULL, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(svg, NULL), g_bytes_get_size(svg));
    drawable_unref(plot);
    *strstr(text, words) = '\0';
    return g_ascii_strtod(g_strrstr(text, "matrix(1 0 0 1 ") + strlen("matrix(1 0 0 1 "), NULL);
}

static void test_plots_against_j_min_are_stiffer_to_the_right(void)
{
    g_autoptr(Document) document = test_document("square:2", "all");
    g_autoptr(Sweep) sweep = sweep_run(document, &(SweepRequest){2, 6, 3}, NULL, NULL);
    g_assert_cmpfloat(place_of_text(sweep_plot(sweep, 0.37), " = 0.37<") + 100, <,
                      place_of_text(sweep_plot(sweep, 0.17), " = 0.17<"));

    const Condition ends[] = {{.j_min = 1, .number = 10}, {.j_min = 1e-3, .number = 1e4}};
    g_autoptr(GArray) curve = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Condition)), ends, 2);
    g_assert_cmpfloat(place_of_text(condition_plot(curve, &ends[0]), ">now<") + 100, <,
                      place_of_text(condition_plot(curve, &ends[1]), ">now<"));
}

static void test_a_slope_triangle_keeps_clear(void)
{
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Stretch));
    const Obstacles obstacles = {{0, 0, 300, 300}, taken};
    const Canvas canvas = {.style.font_size = 10};
    const Stretch curves[] = {{{100, 200}, {200, 100}}, {{50, 262}, {250, 62}}, {{50, 238}, {250, 38}}};

    g_array_append_val(taken, curves[0]);
    SlopeTriangle triangle = slope_triangle_beside(&canvas, &obstacles, curves[0], -1, "2");
    g_assert_cmpfloat(triangle.corners[2].x + triangle.corners[2].y, >, 300);
    g_assert_true(isinf(slope_triangle_beside(&canvas, &obstacles, curves[0], -2, "4").cost));
    g_array_append_val(taken, curves[1]);
    triangle = slope_triangle_beside(&canvas, &obstacles, curves[0], -1, "2");
    g_assert_true(isfinite(triangle.cost));
    g_assert_cmpfloat(triangle.corners[2].x + triangle.corners[2].y, <, 300);
    g_array_append_val(taken, curves[2]);
    g_assert_true(isinf(slope_triangle_beside(&canvas, &obstacles, curves[0], -1, "2").cost));
}

static void test_units_and_presets(void)
{
    FigureOptions options = figure_options_default();
    const double font_size = figure_font_size(&options);
    figure_options_set_unit(&options, FIGURE_CM);
    assert_close(options.width, 20.32, 1e-14);
    assert_close(figure_font_size(&options), font_size, 1e-14);
    figure_options_set_unit(&options, FIGURE_PIXELS);
    g_assert_cmpfloat(options.height, ==, 1200);
    for (FigurePreset preset = 0; preset < N_FIGURE_PRESETS; preset++) {
        figure_options_use_preset(&options, preset);
        g_assert_true(figure_options_check(&options, FIGURE_PNG, NULL));
    }
    options.width = NAN;
    g_assert_false(figure_options_check(&options, FIGURE_PDF, NULL));
}

static void test_svg_numbers(void)
{
    const double values[] = {0, -0.004, 0.05, -0.5, 100, 12.3456, 9.999};
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        svg_append_number(g_string_append_c(text, ' '), values[i], 2);
    g_assert_cmpstr(text->str, ==, " 0 0 0.05 -0.5 100 12.35 10");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figure/threads-and-another-context", test_threads_and_another_context);
    g_test_add_func("/figure/the-preview-is-the-file", test_the_preview_is_the_file);
    g_test_add_func("/figure/a-cancelled-animation-leaves-nothing",
                    test_a_cancelled_animation_leaves_nothing);
    g_test_add_func("/figure/plots-of-unfinished-results", test_plots_of_unfinished_results);
    g_test_add_func("/figure/a-slope-triangle-keeps-clear", test_a_slope_triangle_keeps_clear);
    g_test_add_func("/figure/units-and-presets", test_units_and_presets);
    g_test_add_func("/figure/svg-numbers", test_svg_numbers);
    g_test_add_func("/figure/stiffer-to-the-right", test_plots_against_j_min_are_stiffer_to_the_right);
    return g_test_run();
}
