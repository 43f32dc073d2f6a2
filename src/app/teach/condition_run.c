#include "app/teach/condition_run.h"

#include "base/job.h"
#include "model/document_settings.h"

struct ConditionRun {
    void (*notify)(GObject *owner);
    GObject *owner;
    JobSlot *slot;
    bool is_working;
    Solution *solution;
    bool has_latest;
    Penalty latest_penalty;
    Condition latest;
    GError *error; /* in place of `latest` */
    GArray *samples, *curve;
};

typedef struct {
    Job job;
    ConditionRun *run;
    Solution *solution;
    Penalty penalty;
    bool is_on_curve;
    Condition condition;
} EstimateJob;

static void go_on(ConditionRun *run);

static void run_estimate(Job *job)
{
    EstimateJob *self = (EstimateJob *)job;
    condition_estimate(self->solution, self->penalty, &self->condition, &job->progress, &job->error);
}

static void finish_estimate(Job *job)
{
    const EstimateJob *self = (const EstimateJob *)job;
    ConditionRun *run = self->run;
    if (self->is_on_curve) {
        g_array_append_val(run->curve, self->condition);
    } else {
        run->has_latest = true;
        run->latest = self->condition;
        run->latest_penalty = self->penalty;
        g_clear_error(&run->error);
        run->error = g_steal_pointer(&job->error);
    }
    run->is_working = false;
    go_on(run);
    run->notify(run->owner);
}

static void clear_estimate(Job *job)
{
    solution_unref(((EstimateJob *)job)->solution);
}

static bool is_up_to_date(const ConditionRun *run)
{
    return run->has_latest && penalty_equal(run->latest_penalty, run->solution->document->penalty);
}

static void go_on(ConditionRun *run)
{
    if (run->is_working || !run->samples || (is_up_to_date(run) && run->curve->len == run->samples->len))
        return;
    EstimateJob *job = g_new0(EstimateJob, 1);
    *job = (EstimateJob){{.run = run_estimate, .finish = finish_estimate, .clear = clear_estimate},
                         run,
                         solution_ref(run->solution),
                         run->solution->document->penalty,
                         is_up_to_date(run)};
    if (job->is_on_curve)
        job->penalty = g_array_index(run->samples, Penalty, run->curve->len);
    run->is_working = true;
    job_slot_submit(run->slot, &job->job, JOB_WAITS);
}

/* Whether a typed penalty has left the part that the curve covers. */
static bool is_beyond_samples(const ConditionRun *run, const Solution *solution)
{
    const Mesh *mesh = solution->document->mesh;
    const double j_min = penalty_typical_j_min(solution->document->penalty, mesh), slack = 1.01;
    const Penalty *samples = (const Penalty *)run->samples->data;
    return j_min > slack * penalty_typical_j_min(samples[0], mesh) ||
           slack * j_min < penalty_typical_j_min(samples[run->samples->len - 1], mesh);
}

void condition_run_follow(ConditionRun *run, const Solution *solution)
{
    if (!solution || !run->solution ||
        !documents_differ_only_in_j_min(solution->document, run->solution->document) ||
        is_beyond_samples(run, solution)) {
        job_slot_cancel(run->slot);
        run->is_working = run->has_latest = false;
        g_clear_error(&run->error);
        g_array_set_size(run->curve, 0);
        g_clear_pointer(&run->samples, g_array_unref);
        run->samples = solution ? condition_samples(solution) : NULL;
    }
    SHARED_SET(solution, &run->solution, solution);
    go_on(run);
}

const Condition *condition_run_latest(const ConditionRun *run, bool *is_current)
{
    *is_current = is_up_to_date(run);
    return run->has_latest && !run->error ? &run->latest : NULL;
}

const char *condition_run_trouble(const ConditionRun *run)
{
    return run->error && is_up_to_date(run) ? run->error->message : NULL;
}

const GArray *condition_run_curve(const ConditionRun *run)
{
    return run->curve;
}

ConditionRun *condition_run_new(void (*notify)(GObject *owner), GObject *owner)
{
    ConditionRun *run = g_new0(ConditionRun, 1);
    *run = (ConditionRun){notify, owner, job_slot_new(NULL),
                          .curve = g_array_new(FALSE, FALSE, sizeof(Condition))};
    return run;
}

void condition_run_free(ConditionRun *run)
{
    condition_run_follow(run, NULL);
    job_slot_free(run->slot);
    g_array_unref(run->curve);
    g_free(run);
}
