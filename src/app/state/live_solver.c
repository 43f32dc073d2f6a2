#include "app/state/live_solver.h"

#include "model/check/unbalanced.h"
#include "model/comparison.h"
#include "model/document_settings.h"

/* A solve shorter than this follows the slider without a preview. */
#define INSTANT_SECONDS 0.012
/* Up to this, the curve along the slider may be made of real solves. */
#define CHEAP_SECONDS 0.12
#define FEW_FRAMES_SECONDS 0.05
/* A wider range gets a multiple of the step. */
#define SWEEP_STEP 0.125
#define MOST_SWEEP_STEPS 64

struct LiveSolver {
    void (*notify)(GObject *owner);
    GObject *owner;
    JobSlot *solving, *preparing;
    Outcome *latest, *last_good;
    Solution *last_real; /* its stages are reused */

    Document *requested;
    Comparison requested_comparison;
    bool requested_preview;
    Pace pace;
    bool holds_previews, is_request_held;

    Range slider_range;
    Document *prepared_for; /* at some penalty, and for that range */
    SliderModel *model;
    Sweep *sweep;
};

static void outcome_clear(Outcome *outcome)
{
    document_unref(outcome->document);
    solution_unref(outcome->solution);
    solution_unref(outcome->other);
    g_clear_error(&outcome->error);
    g_clear_error(&outcome->other_error);
}

DEFINE_SHARED(Outcome, outcome)

typedef struct {
    Job job;
    LiveSolver *solver;
    Solution *solution;
    SliderModel *model;
    Range range;
    Sweep *sweep;
} PrepareJob;

static void clear_prepare(Job *job)
{
    PrepareJob *prepare = (PrepareJob *)job;
    solution_unref(prepare->solution);
    slider_model_unref(prepare->model);
    sweep_unref(prepare->sweep);
}

/* Where real solves are dear, the curve goes only as far as the model is accurate. */
static void run_sweep(Job *job)
{
    PrepareJob *prepare = (PrepareJob *)job;
    const Document *document = prepare->solution->document;
    const Range whole = prepare->range;
    const double step = SWEEP_STEP * ceil(range_width(whole) / SWEEP_STEP / MOST_SWEEP_STEPS);
    SweepRequest request = {.previous = prepare->solution, .model = prepare->model};
    g_autoptr(Document) probe = document_copy(document);
    for (int i = 0; whole.low + i * step <= whole.high; i++) {
        const double p = whole.low + i * step;
        probe->penalty = penalty_at_exponent(document->penalty, document->mesh, p);
        if (solution_seconds(prepare->solution) < CHEAP_SECONDS ||
            (prepare->model && slider_model_covers(prepare->model, probe))) {
            request.from = request.count++ == 0 ? p : request.from;
            request.to = p;
        } else if (request.count > 0) {
            break;
        }
    }
    if (request.count >= 2 && cell_data_has_diffusion(prepare->solution->data->cells))
        prepare->sweep = sweep_run(document, &request, &job->progress, NULL);
}

static void finish_sweep(Job *job)
{
    LiveSolver *solver = ((PrepareJob *)job)->solver;
    SHARED_SET(sweep, &solver->sweep, ((PrepareJob *)job)->sweep);
    solver->notify(solver->owner);
}

static void run_model(Job *job)
{
    PrepareJob *prepare = (PrepareJob *)job;
    /* The picture comes first, and an edit that follows at once makes this work needless. */
    g_usleep(G_USEC_PER_SEC / 5);
    if (!g_cancellable_is_cancelled(job->progress.cancellable))
        prepare->model = slider_model_new_between(prepare->solution, prepare->range, &job->progress, NULL);
}

static void submit_prepare(LiveSolver *solver, const Solution *solution, void (*run)(Job *),
                           void (*finish)(Job *))
{
    PrepareJob *prepare = g_new0(PrepareJob, 1);
    *prepare = (PrepareJob){{.run = run, .finish = finish, .clear = clear_prepare},
                            solver,
                            solution_ref(solution),
                            slider_model_ref(solver->model),
                            solver->slider_range};
    job_slot_submit(solver->preparing, &prepare->job, JOB_INTERRUPTS);
}

static void finish_model(Job *job)
{
    const PrepareJob *prepare = (const PrepareJob *)job;
    SHARED_SET(slider_model, &prepare->solver->model, prepare->model);
    submit_prepare(prepare->solver, prepare->solution, run_sweep, finish_sweep);
}

static void drop_preparation(LiveSolver *solver)
{
    job_slot_cancel(solver->preparing);
    g_clear_pointer(&solver->prepared_for, document_unref);
    g_clear_pointer(&solver->model, slider_model_unref);
    g_clear_pointer(&solver->sweep, sweep_unref);
}

typedef struct {
    Job job;
    LiveSolver *solver;
    Outcome *outcome, *previous;
    Solution *last_real;
    SliderModel *model; /* set for a preview */
} SolveJob;

static int count_fem_unknowns(const Document *document)
{
    g_autoptr(Document) fem = comparison_document(document, COMPARE_FEM);
    g_autoptr(FlatMesh) flat = flatten(fem->mesh, fem->painting);
    return flat->n_unknowns;
}

/* Seams and degenerate cells are tempered in plain FEM too. A mesh that has a slider model has none. */
static bool fem_feels_j_min(const SolveJob *request)
{
    return !request->model &&
           (request->outcome->document->seams || mesh_has_degenerate_cell(request->outcome->document->mesh));
}

static void run_solve(Job *job)
{
    const SolveJob *request = (const SolveJob *)job;
    const Outcome *previous = request->previous;
    Outcome *outcome = request->outcome;
    const Document *document = outcome->document;
    outcome->solution = request->model ? slider_model_preview(request->model, document)
                                       : solve(document, request->last_real, &job->progress, &outcome->error);
    if (!outcome->solution) {
        outcome->is_unbalanced = outcome->error && fails_to_balance(document, outcome->error, &job->progress);
        return;
    }
    if (document->problem->n_entries > 0) {
        outcome->flows = flow_balance(outcome->solution);
        outcome->doubts = flow_doubts(outcome->solution);
    }

    const bool only_slid = previous && documents_differ_only_in_j_min(previous->document, document);
    outcome->fem_unknowns = only_slid ? previous->fem_unknowns : count_fem_unknowns(document);
    if (only_slid && outcome->comparison == COMPARE_FEM && previous->comparison == COMPARE_FEM &&
        previous->other && !fem_feels_j_min(request)) {
        outcome->other = solution_ref(previous->other);
        return;
    }
    g_autoptr(Document) other = comparison_document(document, outcome->comparison);
    if (other)
        outcome->other = solve(other, previous && previous->other ? previous->other : request->last_real,
                               &job->progress, &outcome->other_error);
}

static void finish_solve(Job *job)
{
    LiveSolver *solver = ((SolveJob *)job)->solver;
    const Outcome *outcome = ((SolveJob *)job)->outcome;
    SHARED_SET(outcome, &solver->latest, outcome);
    if (outcome->solution)
        SHARED_SET(outcome, &solver->last_good, outcome);
    if (outcome->solution && !outcome->solution->is_preview) {
        SHARED_SET(solution, &solver->last_real, outcome->solution);
        if (!solver->prepared_for && documents_differ_only_in_j_min(outcome->document, solver->requested)) {
            solver->prepared_for = document_ref(outcome->document);
            submit_prepare(solver, outcome->solution, run_model, finish_model);
        }
    }
    solver->notify(solver->owner);
}

static void clear_solve(Job *job)
{
    SolveJob *request = (SolveJob *)job;
    outcome_unref(request->outcome);
    outcome_unref(request->previous);
    solution_unref(request->last_real);
    slider_model_unref(request->model);
}

static void submit_request(LiveSolver *solver, JobPolicy policy)
{
    Outcome *outcome = g_atomic_rc_box_new0(Outcome);
    outcome->document = document_ref(solver->requested);
    outcome->comparison = solver->requested_comparison;
    SolveJob *request = g_new0(SolveJob, 1);
    *request = (SolveJob){{.run = run_solve, .finish = finish_solve, .clear = clear_solve},
                          solver,
                          outcome,
                          outcome_ref(solver->last_good),
                          solution_ref(solver->last_real),
                          solver->requested_preview ? slider_model_ref(solver->model) : NULL};
    solver->is_request_held = false;
    job_slot_submit(solver->solving, &request->job, policy);
}

void live_solver_hold_previews(LiveSolver *solver, bool holds)
{
    solver->holds_previews = holds;
    if (!holds && solver->is_request_held)
        submit_request(solver, JOB_WAITS);
}

/* Only a penalty that was typed, or has come with a project or an undo, starts from the usual range again. */
static void fit_slider_range(LiveSolver *solver, const Document *document, Pace pace)
{
    const Document *before = solver->requested;
    const bool starts_again = !before || before->mesh->dim != document->mesh->dim ||
                              (pace == PACE_SETTLED && !penalty_equal(before->penalty, document->penalty));
    const Range range =
        slider_range_holding(starts_again ? slider_range(document->mesh->dim) : solver->slider_range,
                             slider_position(document->penalty, document->mesh));
    if (range.low != solver->slider_range.low || range.high != solver->slider_range.high)
        drop_preparation(solver);
    solver->slider_range = range;
}

void live_solver_request(LiveSolver *solver, const Document *document, Comparison comparison, Pace pace)
{
    solver->pace = pace;
    fit_slider_range(solver, document, pace);
    if (solver->prepared_for && !documents_differ_only_in_j_min(solver->prepared_for, document))
        drop_preparation(solver);
    const bool previews = pace == PACE_MOVING && solver->model &&
                          solution_seconds(solver->last_real) > INSTANT_SECONDS &&
                          slider_model_covers(solver->model, document);
    if (document == solver->requested && comparison == solver->requested_comparison &&
        (previews || !solver->requested_preview))
        return;
    const bool overtakes = previews && !solver->requested_preview;
    SHARED_SET(document, &solver->requested, document);
    solver->requested_comparison = comparison;
    solver->requested_preview = previews;

    if (previews && !overtakes && solver->holds_previews)
        solver->is_request_held = true;
    else
        submit_request(solver, pace == PACE_MOVING && !overtakes ? JOB_WAITS : JOB_INTERRUPTS);
}

void live_solver_cancel(LiveSolver *solver)
{
    job_slot_cancel(solver->solving);
    solver->is_request_held = false;
    solver->pace = PACE_SETTLED;
    g_clear_pointer(&solver->requested, document_unref);
}

void live_solver_forget(LiveSolver *solver)
{
    live_solver_cancel(solver);
    drop_preparation(solver);
    g_clear_pointer(&solver->latest, outcome_unref);
    g_clear_pointer(&solver->last_good, outcome_unref);
    g_clear_pointer(&solver->last_real, solution_unref);
}

LiveSolver *live_solver_new(void (*notify)(GObject *owner), GObject *owner)
{
    LiveSolver *solver = g_new0(LiveSolver, 1);
    *solver =
        (LiveSolver){notify, owner, job_slot_new(NULL), job_slot_new(NULL), .slider_range = slider_range(2)};
    return solver;
}

void live_solver_free(LiveSolver *solver)
{
    live_solver_forget(solver);
    job_slot_free(solver->solving);
    job_slot_free(solver->preparing);
    g_free(solver);
}

const Outcome *live_solver_latest(const LiveSolver *solver)
{
    return solver->latest;
}

const Outcome *live_solver_last_good(const LiveSolver *solver)
{
    return solver->last_good;
}

Range live_solver_slider_range(const LiveSolver *solver)
{
    return solver->slider_range;
}

const Sweep *live_solver_sweep(const LiveSolver *solver)
{
    return solver->sweep;
}

const JobSlot *live_solver_slot(const LiveSolver *solver)
{
    return solver->solving;
}

bool live_solver_keeps_up(const LiveSolver *solver)
{
    return solver->pace == PACE_MOVING && solver->latest && solver->latest->solution &&
           (solver->requested_preview || solution_seconds(solver->last_real) < FEW_FRAMES_SECONDS);
}

bool live_solver_is_preparing(const LiveSolver *solver)
{
    return job_slot_is_busy(solver->preparing);
}
