/* Work on other threads. All calls are for the main thread. */
#pragma once

#include "base/progress.h"

#include <stdatomic.h>

typedef struct Job Job;
typedef struct JobSlot JobSlot;

/* Embed as the first member of a value from g_new0(). A job reads only immutable values and its own fields.
 */
struct Job {
    Progress progress;
    void (*run)(Job *self);    /* on a worker */
    void (*finish)(Job *self); /* on the main thread, unless the job was cancelled */
    void (*clear)(Job *self);  /* on the main thread, always; may be NULL */
    GError *error;             /* for `run` to set */

    JobSlot *slot;
    GSource *ending; /* the worker makes it ready */
    _Atomic(const char *) phase;
    _Atomic double fraction;
    atomic_bool is_handed_over;
};

typedef enum {
    JOB_INTERRUPTS, /* all earlier jobs are cancelled */
    JOB_WAITS,      /* but the running one, so that a stream of requests still gives results */
    JOB_QUEUES,     /* none is */
} JobPolicy;

/* A slot runs one job at a time. With a NULL `lane` it uses any thread. */
JobSlot *job_slot_new(GThreadPool *lane);
/* Cancels, and does not wait. */
void job_slot_free(JobSlot *slot);

/* Takes over the job. */
void job_slot_submit(JobSlot *slot, Job *job, JobPolicy policy);
void job_slot_cancel(JobSlot *slot);
/* Cancels the oldest job alone. */
void job_slot_cancel_first(JobSlot *slot);
bool job_slot_is_busy(const JobSlot *slot);
/* The jobs that have not ended, the oldest at 0; NULL beyond them. */
const Job *job_slot_job(const JobSlot *slot, guint place);
/* The translated phase of the running job, or NULL. */
const char *job_slot_phase(const JobSlot *slot, double *fraction);

/* One thread that lives for ever, for jobs that share a GL context or must keep their order. */
GThreadPool *job_lane_new(void);

/* Whether any job is still on a worker, cancelled ones included. */
bool jobs_are_running(void);
