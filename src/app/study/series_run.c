#include "app/study/series_run.h"

#include "base/error.h"
#include "base/number.h"
#include "io/table/results.h"
#include "render/figure/series_plots.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

static void series_results_clear(SeriesResults *results)
{
    drawable_unref(results->plot);
    table_free(results->table);
    g_free(results->note);
}

DEFINE_SHARED(SeriesResults, series_results)

/* Where the worker leaves its newest results. It outlives whichever side ends first. */
typedef struct {
    _Atomic(SeriesResults *) newest;
} ResultSlot;

struct SeriesRun {
    JobSlot *slot;
    ResultSlot *result_slot;
};

typedef struct {
    Job job;
    Document *document;
    SeriesPlan plan;
    ResultSlot *result_slot;
    void (*ended)(GObject *owner, const GError *error);
    GObject *owner;
} SeriesJob;

static void clear_result_slot(gpointer result_slot)
{
    series_results_unref(((ResultSlot *)result_slot)->newest);
}

static void publish(const SeriesJob *series, Drawable *plot, Table *table, const char *note, double best_p)
{
    SeriesResults *results = g_atomic_rc_box_new0(SeriesResults);
    *results = (SeriesResults){plot, table, g_strdup(note), best_p};
    series_results_unref(atomic_exchange(&series->result_slot->newest, results));
}

static void publish_study(const Study *study, void *series)
{
    g_autoptr(GPtrArray) warnings = warnings_new();
    if (study->n_rows == study->n_curves * study->n_levels)
        for (int curve = 0; curve < study->n_curves && !warnings_offer(warnings, CURE_FIT_PENALTY); curve++)
            summary_warn(&study->rows[(curve + 1) * study->n_levels - 1].summary, warnings);
    g_autofree char *on_problem = warnings_join(study->warnings, WARNING_PROBLEM);
    g_autofree char *on_penalty = warnings_join(warnings, WARNING_PENALTY);
    publish(series, study_plot(study), table_of_study(study), on_problem ? on_problem : on_penalty, NAN);
}

static void publish_sweep(const Sweep *sweep, void *series)
{
    const Document *document = ((const SeriesJob *)series)->document;
    double best_p = NAN, least = INFINITY;
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++)
        if (row->summary.norms.has_errors && row->summary.norms.l2_error < least) {
            least = row->summary.norms.l2_error;
            best_p = row->p;
        }
    g_autofree char *on_problem = warnings_join(sweep->diagnosis->warnings, WARNING_PROBLEM);
    publish(series, sweep_plot(sweep, penalty_typical_j_min(document->penalty, document->mesh)),
            table_of_sweep(sweep), on_problem ? on_problem : sweep->warning, best_p);
}

static void publish_beta_sweep(const BetaSweep *sweep, void *series)
{
    publish(series, beta_sweep_plot(sweep, ((const SeriesJob *)series)->document->method.beta),
            table_of_beta_sweep(sweep), NULL, NAN);
}

static void run_study(SeriesJob *series)
{
    const SeriesPlan *plan = &series->plan;
    const StudyRequest request = {plan->exponents, plan->n_exponents, plan->n_levels, true, publish_study,
                                  series};
    g_autoptr(Document) flat = document_copy(series->document);
    flat->method.beta = 0;
    study_unref(study_run(flat, &request, &series->job.progress, &series->job.error));
}

static void run_sweep(SeriesJob *series)
{
    const SweepRequest request = {series->plan.sweep.low, series->plan.sweep.high, SWEEP_USUAL_COUNT,
                                  .on_row = publish_sweep, .user_data = series};
    g_autoptr(Sweep) sweep = sweep_run(series->document, &request, &series->job.progress, &series->job.error);
    if (sweep)
        publish_sweep(sweep, series);
}

/* In steps of half a decade, from the largest power of ten that the mesh allows. */
static void run_beta_sweep(SeriesJob *series)
{
    BetaSweepRequest request = beta_sweep_usual_request(series->document->mesh);
    request.on_row = publish_beta_sweep;
    request.user_data = series;
    beta_sweep_unref(beta_sweep_run(series->document, &request, &series->job.progress, &series->job.error));
}

static void run_series(Job *job)
{
    static void (*const runners[])(SeriesJob *) = {
        [SERIES_REFINEMENT] = run_study, [SERIES_PENALTY] = run_sweep, [SERIES_THICKNESS] = run_beta_sweep};
    runners[((SeriesJob *)job)->plan.kind]((SeriesJob *)job);
}

static void finish(Job *job)
{
    ((SeriesJob *)job)->ended(((SeriesJob *)job)->owner, job->error);
}

static void clear(Job *job)
{
    document_unref(((SeriesJob *)job)->document);
    g_rc_box_release_full(((SeriesJob *)job)->result_slot, clear_result_slot);
}

SeriesRun *series_run_start(const Document *document, SeriesPlan plan,
                            void (*ended)(GObject *owner, const GError *error), GObject *owner)
{
    SeriesRun *self = g_new(SeriesRun, 1);
    *self = (SeriesRun){job_slot_new(NULL), g_rc_box_new0(ResultSlot)};
    SeriesJob *series = g_new0(SeriesJob, 1);
    *series = (SeriesJob){{.run = run_series, .finish = finish, .clear = clear},
                          document_ref(document),
                          plan,
                          g_rc_box_acquire(self->result_slot),
                          ended,
                          owner};
    job_slot_submit(self->slot, &series->job, JOB_INTERRUPTS);
    return self;
}

void series_run_free(SeriesRun *run)
{
    job_slot_free(run->slot);
    g_rc_box_release_full(run->result_slot, clear_result_slot);
    g_free(run);
}

SeriesResults *series_run_take(SeriesRun *run)
{
    return atomic_exchange(&run->result_slot->newest, NULL);
}

double series_run_fraction(const SeriesRun *run)
{
    double fraction = 0;
    job_slot_phase(run->slot, &fraction);
    return fraction;
}

bool series_plan_read_exponents(SeriesPlan *plan, const char *text, GError **error)
{
    const char *first_comma = strchr(text, ',');
    const bool commas_part = *localeconv()->decimal_point != ',' || strchr(text, '.') ||
                             (!strpbrk(text, " ;") && first_comma != strrchr(text, ','));
    g_auto(GStrv) words = g_regex_split_simple(commas_part ? "[,;\\s]+" : ",?[;\\s]+", text, 0, 0);
    plan->n_exponents = 0;
    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        if (plan->n_exponents == STUDY_MAX_EXPONENTS)
            return fail(error, ERROR_LIMIT, _("Give from 1 to %d exponents."), STUDY_MAX_EXPONENTS);
        if (!number_parse_typed(*word, &plan->exponents[plan->n_exponents++]))
            return fail(error, ERROR_USAGE, _("“%s” is not a number."), *word);
    }
    return plan->n_exponents > 0 ||
           fail(error, ERROR_LIMIT, _("Give from 1 to %d exponents."), STUDY_MAX_EXPONENTS);
}
