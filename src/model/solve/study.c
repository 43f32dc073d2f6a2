#include "model/solve/study.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "model/solve/budget.h"
#include "model/solve/series.h"

#include <glib/gi18n.h>

static void study_clear(Study *study)
{
    g_free(study->rows);
}

DEFINE_SHARED(Study, study)

const char *study_note(const Study *study)
{
    return study->compares_with_finest
               ? _("There is no exact solution, so the errors are measured against FEM on the finest level.")
               : NULL;
}

bool study_check(const Document *document, const StudyRequest *request, GError **error)
{
    if (request->n_levels < 1 || request->n_levels > STUDY_MAX_LEVELS ||
        request->n_exponents + request->with_fem < 1 || request->n_exponents > STUDY_MAX_EXPONENTS)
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
    GArray *rows;           /* of StudyRow, in the order of Study */
    double work_done, work; /* in cells */
    Progress *progress;
} Run;

static void run_clear(Run *run)
{
    g_ptr_array_unref(run->levels);
    solution_unref(run->reference);
    solution_unref(run->latest);
    g_array_unref(run->rows);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

static Study *snapshot(const Run *run)
{
    Study *study = g_atomic_rc_box_new0(Study);
    *study = (Study){run->n_curves, run->request->n_levels, run->reference != NULL, (int)run->rows->len,
                     g_memdup2(run->rows->data, run->rows->len * sizeof(StudyRow))};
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

static void expect_rates(StudyRow *row)
{
    const Figures *figures = &row->figures;
    /* SIPG is consistent, so it is optimal as long as it is stable. */
    const bool penalty_matters = figures->n_flat > 0 && figures->method.scheme != SCHEME_SIPG;
    row->expected_l2_rate = penalty_matters ? penalty_expected_l2_order(figures->dim, row->p) : 2;
    row->expected_h1_rate = penalty_matters ? penalty_expected_h1_order(figures->dim, row->p) : 1;
    if (figures->method.beta > 0 || figures->n_softened > 0)
        row->expected_l2_rate = row->expected_h1_rate = NAN;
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

static void add_row(Run *run, StudyRow row)
{
    row.figures = solution_figures(run->latest);
    measure_errors(run, &row);
    expect_rates(&row);
    /* The curves before this one already have this level. */
    const int position = row.curve * (row.level + 1) + row.level;
    row.l2_rate = row.h1_rate = NAN;
    if (row.level > 0) {
        const StudyRow *coarse = &g_array_index(run->rows, StudyRow, position - 1);
        row.l2_rate = series_slope(coarse->l2_error, row.l2_error, coarse->figures.h / row.figures.h);
        row.h1_rate = series_slope(coarse->h1_error, row.h1_error, coarse->figures.h / row.figures.h);
    }
    g_array_insert_val(run->rows, position, row);
    if (run->request->on_row) {
        g_autoptr(Study) so_far = snapshot(run);
        run->request->on_row(so_far, run->request->user_data);
    }
}

static bool solve_row(Run *run, int curve, int level, GError **error)
{
    const bool is_fem = curve == run->request->n_exponents;
    const StudyRow row = {curve, is_fem, is_fem ? NAN : run->request->exponents[curve], level};
    const Document *base = run->levels->pdata[level];
    g_autoptr(Document) document = is_fem ? series_fem(base) : series_at_exponent(base, row.p);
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
    for (int i = 0; i < request->n_exponents; i++) {
        g_autoptr(Document) document = series_at_exponent(finest, request->exponents[i]);
        if (!solve_check(document, error))
            return false;
    }
    return true;
}

Study *study_run(const Document *document, const StudyRequest *request, Progress *progress, GError **error)
{
    g_auto(Run) run = {
        .request = request,
        .n_curves = request->n_exponents + request->with_fem,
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
        g_autoptr(Document) fem = series_fem(finest);
        PartProgress part = part_progress(progress, 0);
        if (!series_solve(fem, &run.reference, &part.progress, error))
            return NULL;
    }
    for (int level = 0; level < request->n_levels; level++)
        for (int curve = 0; curve < run.n_curves; curve++)
            if (!solve_row(&run, curve, level, error))
                return NULL;
    return snapshot(&run);
}
