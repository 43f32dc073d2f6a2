#include "model/solve/slider_model.h"
#include "numerics/cases.h"

#include <pthread.h>

static SliderModel *model_of(const Document *document)
{
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(GError) error = NULL;
    SliderModel *model = slider_model_new(solution, NULL, &error);
    g_assert_no_error(error);
    return model;
}

static Document *at_exponent(const Document *document, double p)
{
    Document *copy = document_copy(document);
    copy->penalty = penalty_at_exponent(copy->penalty, copy->mesh, p);
    return copy;
}

/* Returns how many of the exponents were covered. A real solve is no judge where it has round-off itself. */
static int compare_along_the_slider(const Document *document, int count)
{
    g_autoptr(SliderModel) model = model_of(document);
    g_autoptr(Solution) real = NULL;
    int n_covered = 0;
    for (int i = 0; i < count; i++) {
        g_autoptr(Document) moved = at_exponent(document, document->mesh->dim - 1 + 6.0 * i / (count - 1));
        if (!slider_model_covers(model, moved))
            continue;
        n_covered++;
        g_autoptr(Solution) preview = slider_model_preview(model, moved);
        g_autoptr(Solution) next = solve(moved, real, NULL, NULL);
        SHARED_SET(solution, &real, next);
        g_assert_true(preview->is_preview && !real->is_preview);
        g_assert_cmpfloat(relative_difference(preview, real), <, SLIDER_MODEL_ACCURACY / 2 + real->round_off);
        assert_norms_close(preview->norms, norms_compute(preview->data, preview->values), 1e-7);
        if (real->round_off < 1e-10)
            assert_norms_close(preview->norms, real->norms, SLIDER_MODEL_ACCURACY);
        assert_close(preview->penalty.j_min.high, real->penalty.j_min.high, 1e-12);
        assert_close(preview->penalty.d.low, real->penalty.d.low, 1e-12);
    }
    return n_covered;
}

static void test_equals_direct(void)
{
    const char *meshes[] = {"interval:12", "square:9", "cube:3"};
    for (int d = 1; d <= 3; d++)
        for (Case kind = 0; kind < N_CASES; kind++) {
            g_autoptr(Document) document = case_document(meshes[d - 1], kind);
            document->method.solver = SOLVER_DIRECT;
            document->penalty.mode = kind == CASE_MIXED ? PENALTY_D : PENALTY_EXPONENT;
            g_assert_cmpint(compare_along_the_slider(document, 20), ==, 20);
        }
}

static void test_equals_two_level(void)
{
    g_autoptr(Document) document = case_document("square:24", CASE_UNSTRUCTURED);
    g_assert_cmpint(compare_along_the_slider(document, 24), ==, 24);
}

/* The largest cells are 500 times as wide as the smallest. What is covered must be right. */
static void test_strong_grading(void)
{
    g_autoptr(Mesh) mesh = test_mesh_graded("square:14", 3);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_cmpint(compare_along_the_slider(document, 40), >, 20);
}

static void test_nothing_to_vary(void)
{
    g_autoptr(Document) fem = test_document("square:6", "none");
    g_assert_cmpint(compare_along_the_slider(fem, 3), ==, 3);
    g_autoptr(Document) zero = test_document("square:6", "all");
    test_set_formula(zero, PROBLEM_SOURCE, "0");
    g_autoptr(SliderModel) model = model_of(zero);
    g_assert_true(slider_model_covers(model, zero));
    g_autoptr(Solution) preview = slider_model_preview(model, zero);
    g_assert_cmpfloat(preview->norms.u_max + preview->norms.max_jump, ==, 0);
}

static void test_does_not_apply(void)
{
    for (int i = 0; i < 5; i++) {
        g_autoptr(Document) document = test_document(i == 0 ? "square:1" : "square:4", "all");
        document->penalty.mode = i == 1 ? PENALTY_LOCAL_EXPONENT : PENALTY_EXPONENT;
        document->penalty.temper_all = i == 2;
        document->method.scheme = i == 3 ? SCHEME_BZ : SCHEME_TFEM;
        document->method.beta = i == 4 ? 0.01 : 0;
        g_assert_null(model_of(document));
        g_assert_false(slider_model_covers(NULL, document));
    }
}

static void test_covers_only_its_own_document(void)
{
    g_autoptr(Document) document = test_document("interval:200", "all");
    g_autoptr(SliderModel) model = model_of(document);
    for (int change = 0; change < 8; change++) {
        g_autoptr(Document) other = document_copy(document);
        if (change == 1)
            g_assert_true(document_paint_dg(other, "x < 0.5", NULL));
        if (change == 2)
            test_set_formula(other, PROBLEM_SOURCE, "2");
        other->method.scheme = change == 3 ? SCHEME_BZ : SCHEME_TFEM;
        other->penalty.temper_all = change == 4;
        other->penalty.mode = change == 5 ? PENALTY_LOCAL_EXPONENT : PENALTY_EXPONENT;
        other->penalty.value = change == 6 ? -1 : change == 7 ? 5 /* round-off shows */ : 2;
        g_assert_cmpint(slider_model_covers(model, other), ==, change == 0);
    }
}

static void test_a_preview_leaves_no_trace(void)
{
    g_autoptr(Document) document = test_document("square:20", "all");
    g_autoptr(SliderModel) model = model_of(document);
    g_autoptr(Document) moved = at_exponent(document, 2.7);
    g_autoptr(Solution) preview = slider_model_preview(model, moved);
    g_autoptr(Solution) released = solve(moved, preview, NULL, NULL);
    g_autoptr(Solution) fresh = test_solve(moved);
    g_assert_true(released->coarse == preview->coarse && !released->is_preview);
    g_assert_cmpfloat(relative_difference(released, fresh), ==, 0);
}

static void test_cancel(void)
{
    g_autoptr(Document) document = test_document("square:6", "all");
    g_autoptr(Solution) solution = test_solve(document);
    for (int reports = 1;; reports++) {
        g_auto(Countdown) countdown = countdown_new(reports);
        g_autoptr(GError) error = NULL;
        g_autoptr(SliderModel) model = slider_model_new(solution, &countdown.progress, &error);
        if (model) {
            g_assert_cmpint(reports, >, slider_model_vector_count(model));
            return;
        }
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_assert_cmpint(countdown.reports_left, ==, 0);
    }
}

typedef struct {
    const SliderModel *model;
    const Document *document;
    Solution *preview, *real;
} Drag;

static void *drag_and_release(void *data)
{
    Drag *drag = data;
    drag->preview = slider_model_preview(drag->model, drag->document);
    drag->real = solve(drag->document, drag->preview, NULL, NULL);
    return NULL;
}

/* Large enough for every loop to be shared out, and soft enough for both coarse spaces. */
static void test_threads(void)
{
    g_autoptr(Document) document = test_document("square:96", "all");
    document->penalty.value = 1.5;
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(SliderModel) model = slider_model_new_between(solution, (Range){1.49, 1.51}, NULL, NULL);
    g_assert_true(slider_model_covers(model, document));
    Drag drags[2] = {{model, document}, {model, document}};
    pthread_t other;
    g_assert_cmpint(pthread_create(&other, NULL, drag_and_release, &drags[0]), ==, 0);
    drag_and_release(&drags[1]);
    pthread_join(other, NULL);
    g_assert_cmpfloat(relative_difference(drags[0].preview, drags[1].preview), ==, 0);
    for (int i = 0; i < 2; i++) {
        g_assert_cmpfloat(relative_difference(drags[i].real, solution), ==, 0);
        assert_norms_close(drags[i].preview->norms, solution->norms, SLIDER_MODEL_ACCURACY);
        solution_unref(drags[i].preview);
        solution_unref(drags[i].real);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slider-model/equals-direct", test_equals_direct);
    g_test_add_func("/slider-model/equals-two-level", test_equals_two_level);
    g_test_add_func("/slider-model/strong-grading", test_strong_grading);
    g_test_add_func("/slider-model/nothing-to-vary", test_nothing_to_vary);
    g_test_add_func("/slider-model/does-not-apply", test_does_not_apply);
    g_test_add_func("/slider-model/covers-only-its-own", test_covers_only_its_own_document);
    g_test_add_func("/slider-model/preview-leaves-no-trace", test_a_preview_leaves_no_trace);
    g_test_add_func("/slider-model/cancel", test_cancel);
    g_test_add_func("/slider-model/threads", test_threads);
    return g_test_run();
}
