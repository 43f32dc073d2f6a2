#define _GNU_SOURCE
#include "base/job.h"
#include "base/parallel.h"
#include "support/support.h"

#include <pthread.h>

/* Solves for one exponent, after waiting for a gate that, like a factorisation, ignores cancelling. */
typedef struct {
    Job job;
    Document *document;
    const atomic_bool *gate;
    Solution *solution;
    GArray *finished; /* of double: the exponents, in the order that their results came */
} SolveJob;

static void run(Job *job)
{
    SolveJob *self = (SolveJob *)job;
    progress_step(&job->progress, "waiting", 0.5, NULL);
    while (self->gate && !*self->gate)
        g_usleep(100);
    self->solution = solve(self->document, NULL, &job->progress, &job->error);
}

static void finish(Job *job)
{
    const SolveJob *self = (const SolveJob *)job;
    g_assert_no_error(job->error);
    g_array_append_val(self->finished, self->solution->document->penalty.value);
}

static void clear(Job *job)
{
    document_unref(((SolveJob *)job)->document);
    solution_unref(((SolveJob *)job)->solution);
}

static void submit(JobSlot *slot, const Document *base, double p, const atomic_bool *gate, GArray *finished,
                   JobPolicy policy)
{
    SolveJob *self = g_new0(SolveJob, 1);
    *self =
        (SolveJob){{.run = run, .finish = finish, .clear = clear}, document_copy(base), gate, NULL, finished};
    self->document->penalty.value = p;
    job_slot_submit(slot, &self->job, policy);
}

static void wait_until_started(const JobSlot *slot)
{
    double fraction = 0;
    while (!job_slot_phase(slot, &fraction))
        g_usleep(100);
}

static void wait_for_all(void)
{
    while (jobs_are_running())
        g_main_context_iteration(NULL, TRUE);
}

static void test_a_stream_keeps_the_running_and_the_newest(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(double));
    atomic_bool gate = false;
    JobSlot *slot = job_slot_new(NULL);
    for (int p = 1; p <= 5; p++)
        submit(slot, document, p, &gate, finished, JOB_WAITS);
    gate = true;
    wait_for_all();
    g_assert_cmpmem(finished->data, finished->len * sizeof(double), ((double[]){1, 5}), 2 * sizeof(double));
    job_slot_free(slot);
}

static void test_queued_jobs_all_run_in_order_but_one_that_is_cancelled(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(double));
    JobSlot *slot = job_slot_new(NULL);
    for (int p = 1; p <= 4; p++)
        submit(slot, document, p, NULL, finished, JOB_QUEUES);
    job_slot_cancel_first(slot);
    g_assert_true(job_slot_job(slot, 2) && !job_slot_job(slot, 3));
    wait_for_all();
    g_assert_cmpmem(finished->data, finished->len * sizeof(double), ((double[]){2, 3, 4}),
                    3 * sizeof(double));
    job_slot_free(slot);
}

static void test_an_interrupted_job_is_not_waited_for_and_never_reports(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(double));
    atomic_bool gate = false;
    JobSlot *slot = job_slot_new(NULL);
    submit(slot, document, 1, &gate, finished, JOB_INTERRUPTS);
    wait_until_started(slot);
    submit(slot, document, 2, NULL, finished, JOB_INTERRUPTS);
    while (finished->len == 0)
        g_main_context_iteration(NULL, TRUE);

    job_slot_free(slot);
    g_assert_true(jobs_are_running());
    gate = true;
    wait_for_all();
    g_assert_cmpmem(finished->data, finished->len * sizeof(double), ((double[]){2}), sizeof(double));
}

static void test_the_newest_wins_under_any_mix(void)
{
    g_autoptr(Document) document = test_document("square:24", "x < 0.7");
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    JobSlot *slot = job_slot_new(NULL);
    const int count = 200;
    for (int i = 1; i <= count; i++) {
        submit(slot, document, 3 + (double)i / count, NULL, finished,
               g_rand_int_range(random, 0, 8) == 0 ? JOB_INTERRUPTS : JOB_WAITS);
        g_usleep(g_rand_int_range(random, 0, 2000));
        g_main_context_iteration(NULL, FALSE);
    }
    wait_for_all();
    for (guint i = 1; i < finished->len; i++)
        g_assert_cmpfloat(g_array_index(finished, double, i), >, g_array_index(finished, double, i - 1));
    g_assert_cmpfloat(g_array_index(finished, double, finished->len - 1), ==, 4);
    job_slot_free(slot);
}

static void note_thread(void *thread)
{
    *(pthread_t *)thread = pthread_self();
}

static void test_a_side_task_has_its_own_thread(void)
{
    pthread_t thread = pthread_self();
    side_task_finish(side_task_start(note_thread, &thread));
    g_assert_false(pthread_equal(thread, pthread_self()));
}

static void test_a_side_task_is_done_when_no_thread_can_start(void)
{
    pthread_attr_t usual, impossible;
    pthread_getattr_default_np(&usual);
    pthread_attr_init(&impossible);
    pthread_attr_setstacksize(&impossible, G_MAXSIZE / 4 + 1);
    g_assert_cmpint(pthread_setattr_default_np(&impossible), ==, 0);
    pthread_t thread = 0;
    side_task_finish(side_task_start(note_thread, &thread));
    pthread_setattr_default_np(&usual);
    pthread_attr_destroy(&usual);
    pthread_attr_destroy(&impossible);
    g_assert_true(pthread_equal(thread, pthread_self()));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job/stream", test_a_stream_keeps_the_running_and_the_newest);
    g_test_add_func("/job/queued", test_queued_jobs_all_run_in_order_but_one_that_is_cancelled);
    g_test_add_func("/job/interrupted", test_an_interrupted_job_is_not_waited_for_and_never_reports);
    g_test_add_func("/job/newest-wins", test_the_newest_wins_under_any_mix);
    g_test_add_func("/job/side-task", test_a_side_task_has_its_own_thread);
    g_test_add_func("/job/side-task-without-thread", test_a_side_task_is_done_when_no_thread_can_start);
    return g_test_run();
}
