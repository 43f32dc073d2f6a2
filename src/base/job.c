#include "base/job.h"

/* A factorisation cannot be interrupted. The next job starts beside one that is left to end, but not two. */
enum { MOST_ABANDONED = 1 };

struct JobSlot {
    GThreadPool *lane;
    Job *running;
    GQueue waiting;
    int n_abandoned;
};

static int n_on_workers;

static void start_waiting(JobSlot *slot);

static void job_free(Job *job)
{
    if (job->clear)
        job->clear(job);
    g_clear_error(&job->error);
    g_object_unref(job->progress.cancellable);
    g_free(job);
}

/* GLib's queues order memory already, but ThreadSanitizer cannot see their locks. It does see these. */
static void hand_over(Job *job)
{
    atomic_store(&job->is_handed_over, true);
}

static Job *take_over(gpointer job)
{
    return atomic_load(&((Job *)job)->is_handed_over) ? job : NULL;
}

static gboolean end_on_main_thread(gpointer data)
{
    Job *job = take_over(data);
    JobSlot *slot = job->slot;
    n_on_workers--;
    if (slot->running == job) {
        slot->running = NULL;
        start_waiting(slot);
        job->finish(job);
    } else {
        slot->n_abandoned--;
        start_waiting(slot);
    }
    job_free(job);
    g_rc_box_release(slot);
    return G_SOURCE_REMOVE;
}

static void run_on_worker(gpointer data, G_GNUC_UNUSED gpointer pool_data)
{
    Job *job = take_over(data);
    if (!g_cancellable_is_cancelled(job->progress.cancellable))
        job->run(job);
    GSource *ending = job->ending;
    hand_over(job);
    g_source_set_ready_time(ending, 0);
}

static gboolean dispatch(G_GNUC_UNUSED GSource *source, GSourceFunc callback, gpointer job)
{
    return callback(job);
}

static void start_waiting(JobSlot *slot)
{
    static GSourceFuncs when_ready = {.dispatch = dispatch};
    static GThreadPool *any_thread;
    if (slot->running || slot->waiting.length == 0 || slot->n_abandoned > MOST_ABANDONED)
        return;
    if (!any_thread)
        any_thread = g_thread_pool_new(run_on_worker, NULL, -1, FALSE, NULL);
    Job *job = slot->running = g_queue_pop_head(&slot->waiting);
    job->slot = g_rc_box_acquire(slot);
    job->ending = g_source_new(&when_ready, sizeof(GSource));
    g_source_set_callback(job->ending, end_on_main_thread, job, NULL);
    g_source_attach(job->ending, NULL);
    g_source_unref(job->ending);
    n_on_workers++;
    hand_over(job);
    g_thread_pool_push(slot->lane ? slot->lane : any_thread, job, NULL);
}

static void note_progress(Progress *progress, const char *phase, double fraction)
{
    Job *job = (Job *)progress;
    job->phase = phase;
    job->fraction = fraction;
}

JobSlot *job_slot_new(GThreadPool *lane)
{
    JobSlot *slot = g_rc_box_new0(JobSlot);
    slot->lane = lane;
    return slot;
}

void job_slot_free(JobSlot *slot)
{
    job_slot_cancel(slot);
    g_rc_box_release(slot);
}

static void drop_waiting(JobSlot *slot)
{
    g_queue_clear_full(&slot->waiting, (GDestroyNotify)job_free);
}

void job_slot_cancel_first(JobSlot *slot)
{
    if (slot->running) {
        g_cancellable_cancel(slot->running->progress.cancellable);
        slot->running = NULL;
        slot->n_abandoned++;
    } else if (slot->waiting.length > 0) {
        job_free(g_queue_pop_head(&slot->waiting));
    }
    start_waiting(slot);
}

void job_slot_cancel(JobSlot *slot)
{
    drop_waiting(slot);
    job_slot_cancel_first(slot);
}

void job_slot_submit(JobSlot *slot, Job *job, JobPolicy policy)
{
    if (policy == JOB_INTERRUPTS)
        job_slot_cancel(slot);
    else if (policy == JOB_WAITS)
        drop_waiting(slot);
    job->progress = (Progress){g_cancellable_new(), note_progress};
    g_queue_push_tail(&slot->waiting, job);
    start_waiting(slot);
}

bool job_slot_is_busy(const JobSlot *slot)
{
    return slot->running || slot->waiting.length > 0;
}

const Job *job_slot_job(const JobSlot *slot, guint place)
{
    if (slot->running && place == 0)
        return slot->running;
    return g_list_nth_data(slot->waiting.head, slot->running ? place - 1 : place);
}

const char *job_slot_phase(const JobSlot *slot, double *fraction)
{
    *fraction = slot->running ? slot->running->fraction : 0;
    return slot->running ? slot->running->phase : NULL;
}

GThreadPool *job_lane_new(void)
{
    return g_thread_pool_new(run_on_worker, NULL, 1, TRUE, NULL);
}

bool jobs_are_running(void)
{
    return n_on_workers > 0;
}
