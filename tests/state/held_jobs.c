#include "state/held_jobs.h"

typedef struct {
    GThreadPool *pool;
    Job *job;
    void (*clear)(Job *job); /* the job's own */
    bool has_ended;
} HeldJob;

static GQueue held;
static HeldJob *let_go;
static bool run_free;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
gboolean __real_g_thread_pool_push(GThreadPool *pool, gpointer job, GError **error);
gboolean __wrap_g_thread_pool_push(GThreadPool *pool, gpointer job, GError **error);
int __wrap_fsync(int descriptor);

/* Thousands of small saves would spend all their time waiting for the disk. */
int __wrap_fsync(G_GNUC_UNUSED int descriptor)
{
    return 0;
}

gboolean __wrap_g_thread_pool_push(GThreadPool *pool, gpointer job, GError **error)
{
    if (run_free)
        return __real_g_thread_pool_push(pool, job, error);
    g_queue_push_tail(&held, g_memdup2(&(HeldJob){pool, job}, sizeof(HeldJob)));
    return TRUE;
}

static void send(GThreadPool *pool, Job *job)
{
    atomic_store(&job->is_handed_over, true);
    __real_g_thread_pool_push(pool, job, NULL);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void note_end(Job *job)
{
    if (let_go->clear)
        let_go->clear(job);
    let_go->has_ended = true;
}

static void run(GList *link)
{
    let_go = link->data;
    g_queue_delete_link(&held, link);
    let_go->clear = let_go->job->clear;
    let_go->job->clear = note_end;
    send(let_go->pool, let_go->job);
    while (!let_go->has_ended)
        g_main_context_iteration(NULL, TRUE);
    g_clear_pointer(&let_go, g_free);
}

bool held_jobs_run_one(const JobSlot *slot)
{
    if (run_free && job_slot_is_busy(slot)) {
        g_main_context_iteration(NULL, TRUE);
        return true;
    }
    for (GList *link = held.head; link; link = link->next)
        if (((const HeldJob *)link->data)->job->slot == slot) {
            run(link);
            return true;
        }
    return false;
}

void held_jobs_run_all(void)
{
    while (held.head)
        run(held.head);
    while (jobs_are_running())
        g_main_context_iteration(NULL, TRUE);
}

void held_jobs_let_run_free(bool is_on)
{
    run_free = is_on;
}
