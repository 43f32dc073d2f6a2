#include "model/solve/sweep.h"

#include "base/error.h"
#include "base/number.h"
#include "fem/fast/split.h"
#include "model/solve/series.h"

#include <glib/gi18n.h>

static void sweep_clear(Sweep *sweep)
{
    diagnosis_unref(sweep->diagnosis);
    g_free(sweep->rows);
    g_free(sweep->warning);
}

DEFINE_SHARED(Sweep, sweep)

typedef struct {
    const Document *document;
    const SweepRequest *request;
    Solution *reference, *latest;
    Solution *finer;           /* with seams, `reference` on the refined mesh */
    double *reference_corners; /* [n_cells][dim + 1] the values of `reference` */
    Diagnosis *diagnosis;
    SliderModel *model;
    SplitSystem *split; /* for the residuals of the model's rows */
    GArray *rows;       /* of SweepRow */
    int n_failed;
    GError *first_failure;
    Progress *progress;
} Run;

static void run_clear(Run *run)
{
    solution_unref(run->reference);
    solution_unref(run->latest);
    solution_unref(run->finer);
    g_free(run->reference_corners);
    diagnosis_unref(run->diagnosis);
    slider_model_unref(run->model);
    split_system_unref(run->split);
    g_array_unref(run->rows);
    g_clear_error(&run->first_failure);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

static Sweep *snapshot(const Run *run)
{
    Sweep *sweep = g_atomic_rc_box_new0(Sweep);
    sweep->reference = solution_summary(run->reference);
    sweep->reference_kind = reference_kind(run->document);
    sweep->diagnosis = diagnosis_ref(run->diagnosis);
    sweep->n_rows = (int)run->rows->len;
    sweep->rows = g_memdup2(run->rows->data, run->rows->len * sizeof(SweepRow));
    if (run->n_failed > 0)
        sweep->warning = g_strdup_printf(
            ngettext("%d exponent is left out. %s", "%d exponents are left out. %s", run->n_failed),
            run->n_failed, run->first_failure->message);
    return sweep;
}

/* Weighted so that the ends, and whole numbers between whole ends, come out exactly. */
static double exponent_at(const SweepRequest *request, int index)
{
    const int last = request->count - 1;
    if (index == 0 || index == last)
        return index == 0 ? request->from : request->to;
    return (request->from * (last - index) + request->to * index) / last;
}

static double *corner_values(const Solution *solution)
{
    const FlatMesh *flat = solution->flat;
    const int count = flat->mesh->n_cells * (flat->mesh->dim + 1);
    double *corners = g_new(double, count);
    for (int corner = 0; corner < count; corner++)
        corners[corner] = solution->values[flat->elements[corner]];
    return corners;
}

static double distance_from_reference(Run *run, const Solution *solution)
{
    if (run->document->seams)
        return run->finer
                   ? norms_distance(solution->flat, solution->values, run->finer->flat, run->finer->values).l2
                   : NAN;
    if (!run->reference_corners)
        run->reference_corners = corner_values(run->reference);
    return norms_l2_distance(solution->flat, solution->values, run->reference_corners);
}

static void add_row(Run *run, double p, const Solution *solution)
{
    const Document *document = solution->document;
    SweepRow row = {
        .p = p,
        .j_min = penalty_typical_j_min(document->penalty, document->mesh),
        .distance = distance_from_reference(run, solution),
        .summary = solution_summary(solution),
    };
    if (solution->is_preview) {
        if (!run->split)
            run->split = split_system_assemble(solution->data, solution->pattern, document->penalty);
        row.summary.residual = split_system_residual(run->split, 1 / row.j_min, solution->values);
    }
    g_array_append_val(run->rows, row);
    if (run->request->on_row) {
        g_autoptr(Sweep) so_far = snapshot(run);
        run->request->on_row(so_far, run->request->user_data);
    }
}

static bool solve_row(Run *run, int index, GError **error)
{
    const double p = exponent_at(run->request, index);
    g_autoptr(Document) document = series_at_exponent(run->document, p);
    PartProgress part = part_progress(run->progress, (double)index / run->request->count);
    if (!progress_step(&part.progress, _("Solving"), 0, error))
        return false;
    if (slider_model_covers(run->model, document)) {
        g_autoptr(Solution) preview = slider_model_preview(run->model, document);
        add_row(run, p, preview);
        return true;
    }
    g_autoptr(GError) cause = NULL;
    if (series_solve(document, &run->latest, &part.progress, &cause)) {
        add_row(run, p, run->latest);
        return true;
    }
    g_prefix_error(&cause, _("At p = %s: "), number_short(p, 6).text);
    if (!g_error_matches(cause, FLATDG_ERROR, ERROR_SOLVE)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    if (run->n_failed++ == 0)
        run->first_failure = g_steal_pointer(&cause);
    return true;
}

static bool prepare_model(Run *run, GError **error)
{
    const SweepRequest *request = run->request;
    const int rows_that_pay_for_a_model = 12;
    run->model =
        slider_model_ref(slider_model_matches(request->model, run->document) ? request->model : NULL);
    if (run->model || request->count < rows_that_pay_for_a_model ||
        run->document->method.solver == SOLVER_DIRECT || !slider_model_applies(run->document))
        return true;
    g_autoptr(Document) document = series_at_exponent(run->document, run->document->mesh->dim + 2);
    const Range exponents = {fmin(request->from, request->to), fmax(request->from, request->to)};
    PartProgress part = part_progress(run->progress, 0);
    g_autoptr(GError) cause = NULL;
    if (series_solve(document, &run->latest, &part.progress, &cause))
        run->model = slider_model_new_between(run->latest, exponents, &part.progress, &cause);
    if (!cause)
        return true;
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
}

static bool prepare_reference(Run *run, GError **error)
{
    const Document *document = run->document;
    const SweepRequest *request = run->request;
    PartProgress part = part_progress(run->progress, 0);
    run->reference = reference_solve(document, request->previous, &part.progress, error);
    if (!run->reference)
        return false;
    g_autoptr(Document) refined = document->seams ? document_refined(run->reference->document, NULL) : NULL;
    run->finer = refined ? reference_solve(refined, NULL, &part.progress, NULL) : NULL;
    run->latest = solution_ref(request->previous ? request->previous : run->reference);
    /* Painting the reference has dropped the formula for DG cells. */
    run->diagnosis = diagnose(document, run->reference->data->cells, run->latest->diagnosis);
    return true;
}

Sweep *sweep_run(const Document *document, const SweepRequest *request, Progress *progress, GError **error)
{
    if (request->count < 1 || request->count > SWEEP_MAX_COUNT) {
        error_set(error, ERROR_LIMIT, _("A sweep takes 1 to %d values."), SWEEP_MAX_COUNT);
        return NULL;
    }
    g_auto(Run) run = {document, request, .rows = g_array_new(FALSE, FALSE, sizeof(SweepRow)),
                       .progress = progress};
    g_autoptr(Document) typical = series_at_exponent(document, document->mesh->dim + 2);
    if (!solve_check(typical, error))
        return NULL;
    if (!prepare_reference(&run, error) || !prepare_model(&run, error))
        return NULL;
    for (int index = 0; index < request->count; index++)
        if (!solve_row(&run, index, error))
            return NULL;
    if (run.rows->len > 0)
        return snapshot(&run);
    g_propagate_error(error, g_steal_pointer(&run.first_failure));
    return NULL;
}

Sweep *sweep_of_solutions(const Solution *const *solutions, int count, Progress *progress, GError **error)
{
    const SweepRequest request = {.previous = solutions[0]};
    g_auto(Run) run = {solutions[0]->document, &request, .rows = g_array_new(FALSE, FALSE, sizeof(SweepRow)),
                       .progress = progress};
    if (!prepare_reference(&run, error))
        return NULL;
    for (int i = 0; i < count; i++)
        add_row(&run, penalty_exponent(solutions[i]->document->penalty, run.document->mesh), solutions[i]);
    return snapshot(&run);
}
