/* What the window waits for, without the window. solve.py reads the lines "name seconds". */
#include "base/number.h"
#include "model/presets.h"
#include "model/solve/slider_model.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>

enum { N_EVENTS = 49 };

static double now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

static void print(const char *name, double value)
{
    printf("%s %s\n", name, number_exact(value).text);
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_events(double *seconds)
{
    qsort(seconds, N_EVENTS, sizeof *seconds, compare_times);
    print("median", seconds[N_EVENTS / 2]);
    print("worst", seconds[N_EVENTS - 1]);
}

static void drag_slider(const Solution *solution)
{
    double start = now(), seconds[N_EVENTS];
    g_autoptr(SliderModel) model = slider_model_new(solution, NULL, NULL);
    print("prepare", now() - start);
    print("vectors", slider_model_vector_count(model));
    for (int i = 0; i < N_EVENTS; i++) {
        g_autoptr(Document) moved = document_copy(solution->document);
        moved->penalty.value = moved->mesh->dim - 1 + 6.0 * i / (N_EVENTS - 1);
        start = now();
        g_assert_true(slider_model_covers(model, moved));
        solution_unref(slider_model_preview(model, moved));
        seconds[i] = now() - start;
    }
    print_events(seconds);
    start = now();
    solution_unref(solve(solution->document, solution, NULL, NULL));
    print("release", now() - start);
}

/* Each event turns a few more cells from DG to FEM. */
static void paint(const Solution *solution)
{
    const int cells_per_event = 5;
    double seconds[N_EVENTS];
    g_autoptr(Solution) latest = solution_ref(solution);
    for (int i = 0; i < N_EVENTS; i++) {
        const double start = now();
        g_autoptr(Document) painted = document_copy(latest->document);
        g_autoptr(Painting) painting = painting_copy(painted->painting, painted->mesh);
        for (int k = 0; k < cells_per_event; k++)
            painting_set_cell(painting, painted->mesh->n_cells / 2 + i * cells_per_event + k, false);
        document_set_painting(painted, painting);
        g_autoptr(Solution) next = solve(painted, latest, NULL, NULL);
        SHARED_SET(solution, &latest, next);
        seconds[i] = now() - start;
    }
    print_events(seconds);
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("Usage: bench_live_solve slider|brush|convection MESH P\n", stderr);
        return 2;
    }
    g_autoptr(Document) document = test_document(argv[2], "all");
    g_autoptr(Problem) wave = preset_problem(PRESET_WAVE, document->mesh);
    document_set_problem(document, wave);
    if (g_str_equal(argv[1], "convection")) {
        test_set_formula(document, PROBLEM_DIFFUSION, "1e-4");
        test_set_formula(document, PROBLEM_VELOCITY, "1; 0.5");
    }
    document->penalty.value = g_ascii_strtod(argv[3], NULL);
    g_autoptr(Solution) solution = test_solve(document);
    (g_str_equal(argv[1], "slider") ? drag_slider : paint)(solution);
    return 0;
}
