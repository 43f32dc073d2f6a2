#include "model/solve/study.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "fem/convection.h"
#include "fem/seam_locking.h"
#include "model/solve/budget.h"
#include "model/solve/expected_orders.h"
#include "model/solve/noise.h"
#include "model/solve/series.h"

#include <glib/gi18n.h>

static void study_clear(Study *study)
{
    g_ptr_array_unref(study->warnings);
    g_free(study->note);
    g_free(study->rows);
}

DEFINE_SHARED(Study, study)

static int count_dg_curves(const StudyRequest *request)
{
    return request->holds_penalty ? 1 : request->n_exponents;
}

bool study_check(const Document *document, const StudyRequest *request, GError **error)
{
    if (request->n_levels < 1 || request->n_levels > STUDY_MAX_LEVELS ||
        count_dg_curves(request) + request->with_fem < 1 || request->n_exponents > STUDY_MAX_EXPONENTS)
        return fail(error, ERROR_LIMIT, _("A study takes 1 to %d exponents and 1 to %d levels."),
                    STUDY_MAX_EXPONENTS, STUDY_MAX_LEVELS);
    const int refinements = request->n_levels - 1;
    if (mesh_check_size(ldexp(document->mesh->n_cells, refinements * document->mesh->dim), error) &&
        memory_check(budget_bytes(document, refinements), error))
        return true;
    g_prefix_error(error, _("Level %d: "), refinements);
    return false;
}

typedef struct {
    const StudyRequest *request;
    int n_curves;
    GPtrArray *levels;   /* of Document */
    Solution *reference; /* where there is no exact solution */
    Solution *latest;
    Diagnosis *diagnosis; /* of the finest level */
    double peclet;        /* there */
    bool has_exact_curve;
    GPtrArray *warnings;
    GArray *rows;           /* of StudyRow, in the order of Study */
    double work_done, work; /* in cells */
    Progress *progress;
} Run;

static void run_clear(Run *run)
{
    g_ptr_array_unref(run->levels);
    solution_unref(run->reference);
    solution_unref(run->latest);
    diagnosis_unref(run->diagnosis);
    g_ptr_array_unref(run->warnings);
    g_array_unref(run->rows);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

static Document *curve_document(const StudyRequest *request, int curve, const Document *level)
{
    return request->holds_penalty ? document_ref(level)
                                  : series_at_exponent(level, request->exponents[curve]);
}

/* Beyond p = d + 2 locking grows with every level, so the finest tells. */
static bool curve_locks(const Run *run, int curve)
{
    const Document *finest = run->levels->pdata[run->request->n_levels - 1];
    if (!finest->seams || curve == count_dg_curves(run->request))
        return false;
    g_autoptr(Document) document = curve_document(run->request, curve, finest);
    return seam_locking(document->penalty, finest->mesh, document_placement(finest), run->peclet) >
           LOCKING_BEGINS;
}

static bool any_curve_locks(const Run *run)
{
    bool locks = false;
    for (int curve = 0; curve < run->n_curves; curve++)
        locks = locks || curve_locks(run, curve);
    return locks;
}

static const char *note_of(const Run *run)
{
    if (!run->reference && !run->diagnosis->exact_fails && any_curve_locks(run))
        return _("Where no order is expected, the penalty is so stiff that the seam locks.");
    if (run->peclet > PECLET_DOMINATES && !run->reference && !run->diagnosis->exact_fails)
        return _("Convection dominates. Orders are expected only of DG cells, and a layer or step that is "
                 "thinner than the cells lowers them.");
    if (run->request->holds_penalty && !run->reference && !run->diagnosis->exact_fails)
        return _("The penalty is held, so on fine enough meshes its own error takes over. To converge, give "
                 "an exponent p.");
    if (run->reference && problem_has_convection(run->reference->document->problem))
        return _("There is no exact solution, so the errors are measured against upwind DG on the finest "
                 "level. A layer or step that is thinner than the cells lowers the orders.");
    if (run->reference)
        return _("There is no exact solution, so the errors are measured against FEM on the finest level. "
                 "The expected orders are those of a smooth solution.");
    return run->diagnosis->exact_fails
               ? _("u does not solve this problem, so these distances from it are not errors.")
               : run->diagnosis->note_on_orders;
}

static char *whole_note(const Run *run)
{
    if (!run->has_exact_curve)
        return g_strdup(note_of(run));
    return g_strjoin(
        " ",
        _("Where the errors are only round-off, the mesh holds the solution exactly, and the rates "
          "mean nothing."),
        note_of(run), NULL);
}

static Study *snapshot(const Run *run)
{
    Study *study = g_atomic_rc_box_new0(Study);
    *study = (Study){.n_curves = run->n_curves,
                     .n_levels = run->request->n_levels,
                     .compares_with_finest = run->reference != NULL,
                     .reference_kind = reference_kind(run->levels->pdata[0]),
                     .holds_penalty = run->request->holds_penalty,
                     .has_locking = any_curve_locks(run),
                     .convection_dominates = run->peclet > PECLET_DOMINATES,
                     .has_exact_curve = run->has_exact_curve,
                     .exact_fails = run->diagnosis->exact_fails,
                     .warnings = g_ptr_array_ref(run->warnings),
                     .note = whole_note(run),
                     .n_rows = (int)run->rows->len,
                     .rows = g_memdup2(run->rows->data, run->rows->len * sizeof(StudyRow))};
    return study;
}

static bool refine_levels(Run *run, const Document *document, GError **error)
{
    g_ptr_array_add(run->levels, document_ref(document));
    run->work = (double)run->n_curves * document->mesh->n_cells;
    for (int level = 1; level < run->request->n_levels; level++) {
        if (!progress_step(run->progress, _("Refining"), 0, error))
            return false;
        Document *fine = document_refined(run->levels->pdata[level - 1], error);
        if (!fine)
            return false;
        g_ptr_array_add(run->levels, fine);
        run->work += (double)run->n_curves * fine->mesh->n_cells;
    }
    return true;
}

static void expect_rates(const Run *run, StudyRow *row)
{
    /* A J_min or a D that is held goes like that of p = 0 or p = d − 1: neither converges. */
    const double p = run->request->holds_penalty ? 0 : row->p;
    const Orders orders = curve_locks(run, row->curve)
                              ? (Orders){NAN, NAN}
                              : expected_orders(run->diagnosis, run->peclet, &row->summary, p);
    row->expected_l2_rate = orders.l2;
    row->expected_h1_rate = orders.h1;
}

static void measure_errors(const Run *run, StudyRow *row)
{
    const Solution *solution = run->latest, *reference = run->reference;
    Distance distance = {solution->norms.l2_error, solution->norms.h1_error};
    if (reference)
        distance = row->level == run->request->n_levels - 1
                       ? (Distance){NAN, NAN}
                       : norms_distance(solution->flat, solution->values, reference->flat, reference->values);
    row->l2_error = distance.l2;
    row->h1_error = distance.h1;
}

/* On a finer level, round-off may only have overtaken the mesh's own error. */
static bool is_exact_from_the_start(const Run *run, const StudyRow *row)
{
    if (row->level > 0 || run->diagnosis->exact_fails)
        return false;
    const double noise = solution_noise(run->latest) + (run->reference ? solution_noise(run->reference) : 0);
    return row->l2_error <= noise * sqrt(row->summary.measure);
}

static void add_row(Run *run, StudyRow row)
{
    row.summary = solution_summary(run->latest);
    measure_errors(run, &row);
    expect_rates(run, &row);
    run->has_exact_curve = run->has_exact_curve || is_exact_from_the_start(run, &row);
    /* The curves before this one already have this level. */
    const int position = row.curve * (row.level + 1) + row.level;
    row.l2_rate = row.h1_rate = NAN;
    if (row.level > 0) {
        const StudyRow *coarse = &g_array_index(run->rows, StudyRow, position - 1);
        row.l2_rate = series_slope(coarse->l2_error, row.l2_error, coarse->summary.h / row.summary.h);
        row.h1_rate = series_slope(coarse->h1_error, row.h1_error, coarse->summary.h / row.summary.h);
    }
    g_array_insert_val(run->rows, position, row);
    if (run->request->on_row) {
        g_autoptr(Study) so_far = snapshot(run);
        run->request->on_row(so_far, run->request->user_data);
    }
}

static bool solve_row(Run *run, int curve, int level, GError **error)
{
    const bool is_fem = curve == count_dg_curves(run->request);
    const Document *base = run->levels->pdata[level];
    g_autoptr(Document) document = is_fem ? series_fem(base) : curve_document(run->request, curve, base);
    StudyRow row = {curve, is_fem, NAN, level};
    if (!is_fem)
        row.p = run->request->holds_penalty ? penalty_exponent(base->penalty, base->mesh)
                                            : run->request->exponents[curve];
    PartProgress part = part_progress(run->progress, run->work_done / run->work);
    if (!series_solve(document, &run->latest, &part.progress, error)) {
        if (!is_fem)
            g_prefix_error(error, _("At p = %s on level %d: "), number_short(row.p, 6).text, level);
        return false;
    }
    run->work_done += base->mesh->n_cells;
    add_row(run, row);
    return true;
}

/* What is wrong on any level is wrong on the finest. */
static bool check_finest(const Document *finest, const StudyRequest *request, GError **error)
{
    for (int i = 0; i < count_dg_curves(request); i++) {
        g_autoptr(Document) document = curve_document(request, i, finest);
        if (!solve_check(document, error))
            return false;
    }
    return true;
}

/* A coarse level may fail to resolve the data: that is what a study is for. But where it selects nothing, it
 * solves another problem. */
static bool diagnose_levels(Run *run, GError **error)
{
    const Document *finest = run->levels->pdata[run->request->n_levels - 1];
    PartProgress part = part_progress(run->progress, 0);
    g_autoptr(CellData) cells =
        run->reference
            ? cell_data_ref(run->reference->data->cells)
            : cell_data_new(finest->mesh, finest->problem, document_placement(finest), &part.progress, error);
    if (!cells)
        return false;
    run->diagnosis = diagnose(finest, cells, NULL);
    run->peclet = largest_peclet(cells);
    warnings_add_all(run->warnings, run->diagnosis->warnings);
    if (run->reference && run->reference->fem_may_lock)
        warnings_add(run->warnings, WARNING_PROBLEM, CURE_NONE,
                     _("Plain FEM may lock on the flat cells of this mesh, so distances from it need not be "
                       "errors. Give an exact solution."));
    g_autoptr(GPtrArray) on_finest = warnings_new(), on_coarsest = warnings_new();
    diagnose_painting(finest, on_finest);
    diagnose_painting(run->levels->pdata[0], on_coarsest);
    if (on_coarsest->len > on_finest->len) {
        g_autofree char *level = g_strdup_printf(_("Level %d: "), 0),
                        *text = warnings_join(on_coarsest, WARNING_PROBLEM);
        warnings_add(run->warnings, WARNING_PROBLEM, CURE_NONE, "%s%s", level, text);
    }
    return true;
}

Study *study_run(const Document *document, const StudyRequest *request, Progress *progress, GError **error)
{
    g_auto(Run) run = {
        .request = request,
        .n_curves = count_dg_curves(request) + request->with_fem,
        .warnings = warnings_new(),
        .levels = g_ptr_array_new_with_free_func((GDestroyNotify)document_unref),
        .rows = g_array_new(FALSE, FALSE, sizeof(StudyRow)),
        .progress = progress,
    };
    if (!study_check(document, request, error) || !refine_levels(&run, document, error))
        return NULL;
    const Document *finest = run.levels->pdata[request->n_levels - 1];
    if (!check_finest(finest, request, error))
        return NULL;
    if (!document->problem->given[PROBLEM_EXACT]) {
        PartProgress part = part_progress(progress, 0);
        run.reference = reference_solve(finest, NULL, &part.progress, error);
        if (!run.reference)
            return NULL;
    }
    if (!diagnose_levels(&run, error))
        return NULL;
    if (request->with_fem && run.n_curves > 1 && isinf(run.peclet)) {
        run.work -= run.work / run.n_curves;
        run.n_curves--;
    }
    for (int level = 0; level < request->n_levels; level++)
        for (int curve = 0; curve < run.n_curves; curve++)
            if (!solve_row(&run, curve, level, error))
                return NULL;
    return snapshot(&run);
}
