#include "model/teach/condition.h"
#include "render/picture/matrix_picture.h"
#include "support/support.h"

#include <cblas.h>

void dsyev_(const char *job, const char *triangle, const blasint *size, double *matrix, const blasint *stride,
            double *values, double *work, const blasint *work_size, blasint *info, size_t, size_t);

static Range dense_spectrum(const Matrix *matrix)
{
    const blasint size = matrix->size, work_size = 4 * size;
    g_autofree double *dense = g_new0(double, size *size);
    g_autofree double *values = g_new0(double, size);
    g_autofree double *work = g_new0(double, work_size);
    for (int i = 0; i < size * size; i++)
        dense[i] = matrix_entry(matrix, i / size, i % size).value;
    blasint info = 0;
    dsyev_("N", "U", &size, dense, &size, values, work, &work_size, &info, 1, 1);
    g_assert_cmpint(info, ==, 0);
    return (Range){values[0], values[size - 1]};
}

static void test_lanczos_against_dense(void)
{
    static const struct {
        const char *mesh, *dg;
        double p;
        Method method;
    } cases[] = {
        {"square:2", "none", 4},
        {"interval:2", "all", 3},
        {"interval:40", "all", 3},
        {"square:6", "all", 1},
        {"square:6", "all", 7},
        {"disc:4", "x > 0", 4},
        {"cube:2", "all", 5},
        {"square:4", "all", 5, {SCHEME_SIPG}},
        {"square:4", "all", 4, {.beta = 0.02}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = test_document(cases[i].mesh, cases[i].dg);
        document->penalty.value = cases[i].p;
        document->method = cases[i].method;
        g_autoptr(Solution) solution = test_solve(document);
        g_autoptr(Matrix) matrix = matrix_new(solution);
        const Range spectrum = dense_spectrum(matrix);
        Condition condition;
        g_assert_true(condition_estimate(solution, document->penalty, &condition, NULL, NULL));
        assert_close(condition.smallest, spectrum.low, 1e-5);
        assert_close(condition.largest, spectrum.high, 1e-5);
        assert_close(condition.number, spectrum.high / spectrum.low, 1e-5);
    }
}

/* Plain FEM on n intervals: κ = cot²(π / 2n), and a tridiagonal matrix has no fill. */
static void test_known_condition_and_fill(void)
{
    g_autoptr(Document) document = test_document("interval:5000", "none");
    g_autoptr(Solution) solution = test_solve(document);
    Condition condition;
    g_assert_true(condition_estimate(solution, document->penalty, &condition, NULL, NULL));
    assert_close(condition.number, pow(tan(G_PI / 10000), -2), 1e-3);
    g_assert_cmpint(condition.n_factor_entries, ==, 3 * 4999 - 2);

    g_autoptr(GCancellable) stop = g_cancellable_new();
    g_cancellable_cancel(stop);
    g_assert_false(condition_estimate(solution, document->penalty, &condition, &(Progress){stop}, NULL));
}

static void test_samples_go_from_loose_to_stiff(void)
{
    const char *const meshes[] = {"square:1", "interval:1", "square:4"};
    for (size_t m = 0; m < G_N_ELEMENTS(meshes); m++) {
        g_autoptr(Document) document = test_document(meshes[m], "all");
        g_autoptr(Solution) solution = test_solve(document);
        g_autoptr(GArray) samples = condition_samples(solution);
        for (guint i = 1; i < samples->len; i++)
            g_assert_cmpfloat(penalty_typical_j_min(g_array_index(samples, Penalty, i), document->mesh), <,
                              penalty_typical_j_min(g_array_index(samples, Penalty, i - 1), document->mesh));
    }
}

/* All DG: off the diagonal, cells tie nodes of one cell, and flat elements tie copies of one vertex. */
static void test_origins_and_orders(void)
{
    g_autoptr(Document) document = test_document("square:3", "all");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(Matrix) matrix = matrix_new(solution);
    const int *vertex = solution->flat->node_vertex;
    const int n_cells = 18, n_inner_edges = 21;
    int counts[ENTRY_BOTH + 1] = {0};
    for (int i = 0; i < matrix->size; i++)
        for (int j = 0; j < matrix->size; j++) {
            const EntryOrigin origin = matrix_entry(matrix, i, j).origin;
            counts[origin]++;
            g_assert_true(origin != ENTRY_THICK || i / 3 == j / 3);
            g_assert_true(origin != ENTRY_FLAT || vertex[i] == vertex[j]);
        }
    g_assert_cmpint(counts[ENTRY_BOTH], ==, 3 * n_cells);
    g_assert_cmpint(counts[ENTRY_THICK], ==, 4 * n_cells);
    g_assert_cmpint(counts[ENTRY_FLAT], ==, 4 * n_inner_edges);
    g_assert_cmpint(matrix->n_nonzeros, ==, 7 * n_cells + 4 * n_inner_edges);

    const Ordering *by_vertex = &matrix->orderings[NUMBERED_BY_VERTEX];
    for (int row = 1; row < matrix->size; row++) {
        g_assert_cmpint(vertex[by_vertex->node_at[row - 1]], <=, vertex[by_vertex->node_at[row]]);
        g_assert_cmpint(by_vertex->row_of[by_vertex->node_at[row]], ==, row);
    }
}

/* The middle of each square is blank, blue or red, as its entry is zero, thick or flat. */
static void test_picture_shows_each_entry(void)
{
    g_autoptr(Document) document = test_document("square:3", "x > 0.3");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(Matrix) matrix = matrix_new(solution);
    const int side = 500, *node_at = matrix->orderings[NUMBERED_BY_VERTEX].node_at;
    g_autoptr(Drawable) picture =
        matrix_picture_new(matrix, NUMBERED_BY_VERTEX, (Camera){.zoom = 1.5, .pan_x = 0.1});
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, side, side);
    Canvas canvas = {cairo_create(image), {.font_size = 13}};
    drawable_draw(picture, &canvas, (Rect){0, 0, side, side});
    cairo_surface_flush(image);
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(image);
    int n_seen = 0;
    for (int i = 0; i < matrix->size * matrix->size; i++) {
        const Point centre =
            rect_centre(matrix_picture_square(&canvas.shown, i / matrix->size, i % matrix->size));
        int row = 0, column = 0;
        if (!rect_contains(rect_inset(canvas.shown.plot_area, 3, 3, 3, 3), centre))
            continue;
        g_assert_true(matrix_picture_pick(&canvas.shown, centre, &row, &column));
        g_assert_cmpint(row * matrix->size + column, ==, i);
        const EntryOrigin origin = matrix_entry(matrix, node_at[row], node_at[column]).origin;
        const guint32 pixel = pixels[(int)centre.y * side + (int)centre.x];
        g_assert_true((pixel != 0) == (origin != ENTRY_ZERO));
        g_assert_true(((pixel >> 16 & 255) > (pixel & 255)) == ((origin & ENTRY_FLAT) != 0));
        n_seen += origin != ENTRY_ZERO;
    }
    g_assert_cmpint(n_seen, >, 50);
    cairo_destroy(canvas.cr);
    cairo_surface_destroy(image);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/condition/lanczos-against-dense", test_lanczos_against_dense);
    g_test_add_func("/condition/known-condition-and-fill", test_known_condition_and_fill);
    g_test_add_func("/condition/samples", test_samples_go_from_loose_to_stiff);
    g_test_add_func("/matrix/origins-and-orders", test_origins_and_orders);
    g_test_add_func("/matrix/picture-shows-each-entry", test_picture_shows_each_entry);
    return g_test_run();
}
