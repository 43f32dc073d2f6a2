#include "support/support.h"

#include <signal.h>

enum { N_THREADS = 3, N_ROUNDS = 4 };

/* Its last digits depend on the order of elimination, and so on METIS's random numbers. */
static gpointer solve_in_3d(gpointer integrals)
{
    for (int round = 0; round < N_ROUNDS; round++) {
        g_autoptr(Document) document = test_document("cube:5", "all");
        document->method.solver = SOLVER_DIRECT;
        g_autoptr(Solution) solution = test_solve(document);
        ((double *)integrals)[round] = solution->norms.integral;
    }
    return NULL;
}

static void test_calls_on_several_threads_agree(void)
{
    double alone[N_ROUNDS], together[N_THREADS][N_ROUNDS];
    GThread *threads[N_THREADS];
    solve_in_3d(alone);
    for (int i = 0; i < N_THREADS; i++)
        threads[i] = g_thread_new(NULL, solve_in_3d, together[i]);
    for (int i = 0; i < N_THREADS; i++) {
        g_thread_join(threads[i]);
        for (int round = 0; round < N_ROUNDS; round++)
            g_assert_cmpfloat(together[i][round], ==, alone[0]);
    }
}

static volatile sig_atomic_t n_signals;

static void count_signal(G_GNUC_UNUSED int number)
{
    n_signals++;
}

/* METIS would put the handler back as one that serves only once. */
static void test_handlers_stay_as_they_were(void)
{
    const int numbers[] = {SIGTERM, SIGABRT};
    double integrals[N_ROUNDS];
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        signal(numbers[i], count_signal);
        solve_in_3d(integrals);
        n_signals = 0;
        raise(numbers[i]);
        raise(numbers[i]);
        g_assert_true(signal(numbers[i], SIG_DFL) == count_signal);
        g_assert_cmpint(n_signals, ==, 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/metis/calls-on-several-threads-agree", test_calls_on_several_threads_agree);
    g_test_add_func("/metis/handlers-stay-as-they-were", test_handlers_stay_as_they_were);
    return g_test_run();
}
