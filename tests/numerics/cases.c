#include "numerics/cases.h"

#include "model/presets.h"

Document *case_document(const char *mesh_name, Case kind)
{
    g_autoptr(Mesh) mesh = kind == CASE_UNIFORM  ? test_mesh(mesh_name)
                           : kind == CASE_GRADED ? test_mesh_graded(mesh_name, 1.5)
                                                 : test_mesh_jittered(mesh_name, 5);
    Document *document = document_new(mesh);
    g_assert_true(document_paint_dg(document, kind == CASE_MIXED ? "x + y/3 < 0.8" : "all", NULL));
    g_assert_true(document_mark_neumann(document, "x > 0.9999999", NULL));
    if (kind == CASE_RANDOM)
        test_paint_at_random(document, 11);
    test_set_formula(document, PROBLEM_EXACT, "1 + sin(3x + 2y − z)");
    test_set_formula(document, PROBLEM_DIFFUSION, "if(x < 0.45, 1, 100)");
    return document;
}

Document *wave_document(const char *mesh_name)
{
    Document *document = test_document(mesh_name, "all");
    g_autoptr(Problem) wave = preset_problem(PRESET_WAVE, document->mesh);
    document_set_problem(document, wave);
    return document;
}

Solution *solve_with(const Document *document, SolverChoice solver, double p)
{
    g_autoptr(Document) copy = document_copy(document);
    copy->method.solver = solver;
    copy->penalty = penalty_at_exponent(copy->penalty, copy->mesh, p);
    return test_solve(copy);
}

double relative_difference(const Solution *a, const Solution *b)
{
    double difference = 0, size = 0;
    g_assert_cmpint(a->flat->n_nodes, ==, b->flat->n_nodes);
    for (int node = 0; node < a->flat->n_nodes; node++) {
        g_assert_true(isfinite(a->values[node]));
        difference = fmax(difference, fabs(a->values[node] - b->values[node]));
        size = fmax(size, fabs(b->values[node]));
    }
    return difference / size;
}

void assert_norms_close(Norms actual, Norms expected, double relative)
{
    const double size = fmax(fabs(expected.u_min), fabs(expected.u_max)), last_digits = 1e-14 * size;
    g_assert_cmpfloat_with_epsilon(actual.integral, expected.integral, relative * size);
    g_assert_cmpfloat_with_epsilon(actual.u_min, expected.u_min, relative * size);
    g_assert_cmpfloat_with_epsilon(actual.u_max, expected.u_max, relative * size);
    g_assert_cmpfloat_with_epsilon(actual.max_jump, expected.max_jump,
                                   relative * expected.max_jump + last_digits);
    g_assert_cmpfloat_with_epsilon(actual.jump_l2, expected.jump_l2,
                                   relative * expected.jump_l2 + 100 * last_digits);
    assert_close(actual.l2_error, expected.l2_error, relative);
    assert_close(actual.h1_error, expected.h1_error, relative);
}

static void count_down(Progress *self, const char *phase, double fraction)
{
    g_assert_nonnull(phase);
    g_assert_true(fraction >= 0 && fraction <= 1);
    if (--((Countdown *)self)->reports_left == 0)
        g_cancellable_cancel(self->cancellable);
}

Countdown countdown_new(int reports)
{
    return (Countdown){{g_cancellable_new(), count_down}, reports};
}

void countdown_clear(Countdown *countdown)
{
    g_object_unref(countdown->progress.cancellable);
}
