/* Pictures come first: on a canvas of any size, with any font, the data get the room and no text is harmed.
 */
#include "io/examples.h"
#include "render/basics/entry_style.h"
#include "render/canvas/give_way.h"
#include "render/canvas/pixel_grid.h"
#include "render/figure/subject.h"
#include "render/picture/basis_picture.h"
#include "render/picture/teaching_pictures.h"
#include "render/picture/views.h"
#include "render/plot/plot.h"
#include "support/support.h"

#include <libintl.h>
#include <locale.h>

static const Point sizes[] = {{160, 130}, {200, 420},  {330, 230},  {420, 150},
                              {560, 520}, {1024, 130}, {1024, 300}, {1900, 900}};
static const double fonts[] = {14.7, 22.7};
static const Point three_buttons = {114, 42};

static Drawable *picture_of(const char *example, SubjectKind kind, void (*adjust)(View *view))
{
    g_autoptr(Project) project = example_open(example, NULL, NULL);
    View view = project->view;
    view.camera = view.mesh_camera = camera_default();
    if (adjust)
        adjust(&view);
    g_autoptr(Subject) subject = subject_new(kind, project->document, &view, NULL, NULL, NULL);
    return subject_drawable(subject, &view);
}

static Style pane_style(double font, Point size)
{
    return style_of_pane((Style){.font_size = font}, font, size.x);
}

static Shown measure(const Drawable *picture, Style style, Point size)
{
    return drawable_measure(picture, style, (Rect){0, 0, size.x, size.y});
}

/* Of the first scene, or of the plot. */
static Rect data_of(const Shown *shown)
{
    const Projection *projection = &shown->surface.projection;
    if (!shown->scene || projection->stage.is_row)
        return shown->scene ? projection->viewport : shown->plot_area;
    const Point size = stage_size(&projection->stage, camera_default()),
                centre = rect_centre(projection->viewport);
    const double width = projection->scale * size.x, height = projection->scale * size.y;
    return (Rect){centre.x - width / 2, centre.y - height / 2, width, height};
}

/* What is wrong with the texts, or NULL. A box is higher than its letters. */
static const char *fault_of_texts(const GArray *boxes, Rect area, Rect corner)
{
    for (guint i = 0; i < boxes->len; i++) {
        const Rect whole = g_array_index(boxes, Rect, i);
        const double air = 0.12 * fmin(whole.width, whole.height);
        const Rect box = rect_inset(whole, air, air, air, air);
        if (!rect_contains(area, (Point){box.x, box.y}) ||
            !rect_contains(area, (Point){box.x + box.width, box.y + box.height}))
            return "a text is clipped";
        if (rects_overlap(box, corner))
            return "a text lies under the buttons";
        for (guint k = 0; k < i; k++)
            if (rects_overlap(box, rect_inset(g_array_index(boxes, Rect, k), 0, air, 0, air)))
                return "two texts overlap";
    }
    return NULL;
}

static void check_at(const char *name, const Drawable *picture, Style style, Point size, int n_scenes)
{
    const Rect area = {0, 0, size.x, size.y};
    g_autoptr(cairo_surface_t) nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    g_autoptr(cairo_t) cr = cairo_create(nowhere);
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(Rect));
    Canvas canvas = {cr, style, .quality = {1}, .text_boxes = boxes};
    drawable_draw(picture, &canvas, area);
    const Rect data = data_of(&canvas.shown), corner = canvas_covered_corner(&canvas, area);
    const bool is_row = canvas.shown.surface.projection.stage.is_row;
    const double free_height = size.y - corner.height;
    const double span = fmax(data.width / size.x, data.height / free_height) * n_scenes;

    const char *fault = fault_of_texts(boxes, area, corner);
    if (rects_overlap(rect_inset(data, 0, 0.1, 0.1, 0), corner))
        fault = "the data lie under the buttons";
    if (span < 0.55 || (is_row && (data.width < 0.8 * size.x || data.height < 13)))
        fault = "the data are small";
    if (canvas.shown.style.font_size < style.least_font_size)
        fault = "the text is too small";
    if (fault) {
        g_test_message("%s at %g x %g with the font %g: %s", name, size.x, size.y, style.font_size, fault);
        g_test_fail();
    }
    shown_clear(&canvas.shown);
}

static void check_everywhere(const char *name, const Drawable *picture, int n_scenes)
{
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++)
        for (gsize k = 0; k < G_N_ELEMENTS(fonts); k++) {
            Style style = pane_style(fonts[k], sizes[i]);
            style.covered_corner = k == 0 ? three_buttons : (Point){0, 0};
            check_at(name, picture, style, sizes[i], n_scenes);
        }
}

static void alone(View *view)
{
    view->comparison = COMPARE_NOTHING;
    view->show_numbers = false;
}

static void with_flux(View *view)
{
    view->show_flux = view->show_flows = true;
}

static void beside_fem(View *view)
{
    view->comparison = COMPARE_FEM;
    view->is_surface = true;
    view->show_difference = false;
}

/* As of a study. */
static Drawable *two_plots(void)
{
    Plot *plots[2];
    for (int i = 0; i < 2; i++) {
        plots[i] = plot_new((PlotAxis){"<i>h</i>", true}, (PlotAxis){gettext("Broken H¹ error"), true});
        for (int order = 1; order < 4; order++) {
            plot_add_series(plots[i], (SeriesStyle){gettext("Plain FEM"), order, MARK_CIRCLE});
            plot_add_point(plots[i], 0.1, 0.3);
            plot_add_point(plots[i], 0.01, 0.3 * pow(0.1, order));
        }
    }
    plot_add_beside(plots[0], plots[1]);
    return plot_finish(plots[0]);
}

static void test_every_kind_at_every_size(void)
{
    static const struct {
        const char *example;
        SubjectKind kind;
        void (*adjust)(View *view);
    } cases[] = {
        {"outflow-layer-1d", SUBJECT_MESH, alone},
        {"outflow-layer-1d", SUBJECT_SOLUTION, with_flux},
        {"plate", SUBJECT_MESH, alone},
        {"plate", SUBJECT_SOLUTION, alone},
        {"two-triangles", SUBJECT_SOLUTION, alone},
        {"two-triangles", SUBJECT_SOLUTION, beside_fem},
        {"two-triangles", SUBJECT_MATRIX, alone},
        {"two-tetrahedra", SUBJECT_SOLUTION, alone},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawable) picture = picture_of(cases[i].example, cases[i].kind, cases[i].adjust);
        g_autofree char *name = g_strdup_printf("Case %zu, %s,", i, cases[i].example);
        check_everywhere(name, picture, cases[i].adjust == beside_fem ? 2 : 1);
    }
    g_autoptr(Document) document = test_document("square:4", "all");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(LineCut) cut = line_cut_new(solution, solution, vec3(0, 0.4, 0), vec3(1, 0.4, 0));
    g_autoptr(Drawable) plot = line_cut_plot(cut);
    check_everywhere("The line cut", plot, 1);
    g_autoptr(Drawable) study = two_plots();
    check_everywhere("Two plots", study, 2);
    g_autoptr(Drawable) basis = basis_picture_new(solution->flat, 20, 0.2, camera_default());
    check_everywhere("The basis function", basis, 1);
}

/* Its words are the longest. */
static void test_in_french(void)
{
    g_autofree char *translations = g_build_filename(g_getenv("FLATDG_BUILD"), "po", NULL);
    g_assert_nonnull(setlocale(LC_ALL, "fr_FR.UTF-8"));
    bindtextdomain("flatdg", translations);
    bind_textdomain_codeset("flatdg", "UTF-8");
    textdomain("flatdg");
    g_assert_cmpstr(gettext("Flat element"), !=, "Flat element");
    test_every_kind_at_every_size();
    g_assert_nonnull(setlocale(LC_ALL, "C"));
}

static void test_what_gives_way(void)
{
    g_autoptr(Drawable) picture = picture_of("two-triangles", SUBJECT_SOLUTION, alone);
    const Point roomy = {560, 520}, low = {400, 230}, tiny = {160, 100};
    Shown shown = measure(picture, pane_style(14.7, roomy), roomy);
    g_assert_cmpfloat(shown.style.font_size, ==, 14.7);
    shown_clear(&shown);

    shown = measure(picture, pane_style(22.7, low), low);
    g_assert_cmpfloat(shown.style.font_size, <, 18);
    g_assert_false(shown.style.hides_axes || shown.style.hides_colour_bar);
    shown_clear(&shown);

    shown = measure(picture, pane_style(22.7, tiny), tiny);
    g_assert_true(shown.style.hides_axes);
    shown_clear(&shown);

    /* A figure keeps what its options ask for. */
    shown = measure(picture, (Style){.font_size = 22.7}, tiny);
    g_assert_cmpfloat(shown.style.font_size, ==, 22.7);
    g_assert_false(shown.style.hides_axes || shown.style.hides_legend || shown.style.hides_colour_bar);
    shown_clear(&shown);
}

static void test_two_take_the_better_way(void)
{
    g_autoptr(Drawable) picture = picture_of("two-triangles", SUBJECT_SOLUTION, beside_fem);
    const Point wide = {700, 520}, tall = {520, 800};
    Shown shown = measure(picture, pane_style(13.2, wide), wide);
    g_assert_cmpfloat(data_of(&shown).width, >, 0.8 * wide.x / 2);
    shown_clear(&shown);
    shown = measure(picture, pane_style(13.2, tall), tall);
    g_assert_cmpfloat(data_of(&shown).height, >, 0.75 * tall.y / 2);
    shown_clear(&shown);
}

static Projection projection_at(double p, Camera camera)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    document->penalty = penalty_at_exponent(document->penalty, document->mesh, p);
    g_autoptr(Solution) solution = test_solve(document);
    View view = view_default();
    view.camera = camera;
    g_autoptr(Drawable) picture = view_of_solution(solution, NULL, &view, NULL);
    const Point size = {560, 520};
    Shown shown = measure(picture, pane_style(13.2, size), size);
    const Projection projection = shown.surface.projection;
    shown_clear(&shown);
    return projection;
}

static void test_the_fit_is_steady(void)
{
    const Projection usual = projection_at(4, camera_default());
    for (int p = 1; p < 4; p++) {
        const Projection other = projection_at(p, camera_default());
        g_assert_cmpfloat(other.scale, ==, usual.scale);
        g_assert_cmpfloat(point_distance(other.origin, usual.origin), ==, 0);
    }
    for (int azimuth = 0; azimuth < 90; azimuth += 15) {
        Camera camera = camera_default();
        camera.azimuth = azimuth;
        assert_close(projection_at(4, camera).scale, usual.scale, 0.03);
    }
}

static void test_the_mesh_is_fitted_not_its_box(void)
{
    const Vec3 diamond[] = {vec3(1, 0, 0), vec3(0, 1, 0), vec3(-1, 0, 0), vec3(0, -1, 0)};
    Stage stage = {STAGE_SURFACE, {vec3(-1, -1, 0), vec3(1, 1, 0)}, 0.1};
    const Rect viewport = {0, 0, 100, 100};
    stage_fit(&stage, camera_default(), diamond, 4);
    const Projection projection = projection_new(stage, camera_default(), viewport);
    assert_close(project_mesh_point(&projection, diamond[0]).x, 100, 1e-12);
    g_assert_cmpfloat(fabs(project_mesh_point(&projection, diamond[2]).x), <, 1e-10);
}

/* The panes differ in height, and so in font and in what gives way. */
static void test_the_1d_axes_line_up(void)
{
    g_autoptr(Document) document = test_document("interval:5", "all");
    g_autoptr(Solution) solution = test_solve(document);
    const Camera cameras[] = {
        {.zoom = 1}, {.zoom = 7, .pan_x = 0.3, .pan_y = 0.1}, {.zoom = 0.5, .pan_x = -0.2}};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(cameras); i++) {
        View view = view_default();
        view.camera = view.mesh_camera = cameras[i / 2];
        view.mesh_frame = (HeldFrame){i % 2, vec3(-0.5, -0.06, 0), vec3(1.5, 0.06, 0)};
        view.field = i % 2 ? FIELD_JUMP : FIELD_SOLUTION;
        g_autoptr(Drawable) mesh = view_of_mesh(document, NULL, &view, NULL);
        view.camera = graph_camera(document->mesh, &view);
        g_autoptr(Drawable) graph = view_of_solution(solution, NULL, &view, NULL);
        const Point low = {800, 90}, high = {800, 500};
        Shown above = measure(mesh, style_of_pane((Style){.font_size = 20}, 22, low.x), low);
        const Shown below = measure(graph, style_of_pane((Style){.font_size = 24}, 22, high.x), high);
        for (int x = 0; x < 2; x++)
            assert_close(project_mesh_point(&above.surface.projection, vec3(x, 0, 0)).x,
                         below.plot_area.x +
                             below.plot_area.width * (x - below.plot_x.low) / range_width(below.plot_x),
                         1e-12);
        shown_clear(&above);
    }
}

/* While a window changes its layout, a pane may pass through any size. */
static void test_slivers(void)
{
    const Point slivers[] = {{1, 1}, {1, 500}, {700, 1}, {9, 30}, {40, 12}};
    const char *const examples[] = {"outflow-layer-1d", "two-triangles", "two-tetrahedra"};
    for (gsize i = 0; i < N_SUBJECTS * G_N_ELEMENTS(examples); i++) {
        g_autoptr(Drawable) picture = picture_of(examples[i / N_SUBJECTS], i % N_SUBJECTS, with_flux);
        for (gsize k = 0; k < G_N_ELEMENTS(slivers); k++) {
            Style style = pane_style(22.7, slivers[k]);
            style.covered_corner = k % 2 ? three_buttons : (Point){0, 0};
            Shown shown = measure(picture, style, slivers[k]);
            const Rect data = data_of(&shown);
            g_assert_true(isfinite(data.x + data.y + data.width + data.height) && data.width > 0);
            shown_clear(&shown);
        }
    }
}

static void test_fractional_scales(void)
{
    g_assert_cmpint(pixels_covering(301, 2), ==, 602);
    g_assert_cmpint(pixels_covering(301, 1.25), ==, 377);
    g_assert_cmpint(pixels_covering(100, 1.1), ==, 110);
    g_assert_cmpfloat(shift_to_pixel(49, 2), ==, 0);
    assert_close(shift_to_pixel(49, 1.25), -0.2, 1e-12);
}

/* In the middle of a half, "u = 1" would read as the value there. The contact's label stands by x = 0.5. */
static void test_labels_inside_lie_against_their_sides(void)
{
    g_autoptr(Drawable) picture = picture_of("contact", SUBJECT_MESH, NULL);
    g_autoptr(cairo_surface_t) nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    g_autoptr(cairo_t) cr = cairo_create(nowhere);
    int n_against = 0;
    for (int width = 200; width <= 320; width += 24) {
        g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(Rect));
        Canvas canvas = {cr, pane_style(fonts[1], (Point){width, 600}), .quality = {1}, .text_boxes = boxes};
        drawable_draw(picture, &canvas, (Rect){0, 0, width, 600});
        const Point low = project_mesh_point(&canvas.shown.surface.projection, vec3(0, 1, 0)),
                    high = project_mesh_point(&canvas.shown.surface.projection, vec3(1, 0, 0));
        const Rect mesh = {low.x, low.y, high.x - low.x, high.y - low.y};
        int n_adrift = 0;
        for (guint i = 0; i < boxes->len; i++) {
            const Rect box = g_array_index(boxes, Rect, i);
            const Point centre = rect_centre(box);
            if (!rect_contains(mesh, centre))
                continue;
            const double way =
                fmin(fmin(centre.x - low.x, high.x - centre.x), fmin(centre.y - low.y, high.y - centre.y));
            *(way < 0.8 * canvas.shown.style.font_size ? &n_against : &n_adrift) += 1;
        }
        g_assert_cmpint(n_adrift, <=, 1);
        shown_clear(&canvas.shown);
    }
    g_assert_cmpint(n_against, >, 0);
}

/* An unstitched edge is a border that runs there and back. Its mark keeps 3 units off on both sides. */
static void test_the_mark_of_a_slit_is_parallel(void)
{
    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_A8, 100, 40);
    g_autoptr(cairo_t) cr = cairo_create(image);
    const Point slit[] = {{10, 20}, {90, 20}, {10, 20}};
    entry_mark_draw(cr, (EntryStyle){PATTERN_REST}, slit, G_N_ELEMENTS(slit), 2);
    cairo_surface_flush(image);
    const guchar *pixels = cairo_image_surface_get_data(image);
    const int stride = cairo_image_surface_get_stride(image);
    for (int x = 15; x < 85; x++) {
        g_assert_cmpint(pixels[14 * stride + x], ==, 255);
        g_assert_cmpint(pixels[20 * stride + x], ==, 0);
        g_assert_cmpint(pixels[25 * stride + x], ==, 255);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/every-kind-at-every-size", test_every_kind_at_every_size);
    g_test_add_func("/layout/what-gives-way", test_what_gives_way);
    g_test_add_func("/layout/two-take-the-better-way", test_two_take_the_better_way);
    g_test_add_func("/layout/the-fit-is-steady", test_the_fit_is_steady);
    g_test_add_func("/layout/the-mesh-is-fitted-not-its-box", test_the_mesh_is_fitted_not_its_box);
    g_test_add_func("/layout/the-1d-axes-line-up", test_the_1d_axes_line_up);
    g_test_add_func("/layout/slivers", test_slivers);
    g_test_add_func("/layout/fractional-scales", test_fractional_scales);
    g_test_add_func("/layout/in-french", test_in_french);
    g_test_add_func("/layout/labels-inside", test_labels_inside_lie_against_their_sides);
    g_test_add_func("/layout/mark-of-a-slit", test_the_mark_of_a_slit_is_parallel);
    return g_test_run();
}
