#include "render/web/step_plot.h"

#include "base/error.h"
#include "base/number.h"
#include "model/solve/slider.h"
#include "render/figure/series_plots.h"
#include "render/picture/teaching_pictures.h"

#include <glib/gi18n.h>

static Drawable *plot_of_study(const Project *project, Progress *progress, GError **error)
{
    const int dim = project->document->mesh->dim;
    double exponents[STUDY_MAX_EXPONENTS] = {dim + 1, dim + 1.5, dim + 2};
    StudyRequest request = {exponents, project->study_exponents ? 0 : 3,
                            project->study_levels > 0 ? project->study_levels : 3, .with_fem = true};
    g_auto(GStrv) words =
        g_strsplit_set(project->study_exponents ? project->study_exponents : "", ",; \t\n", -1);
    for (char **word = words; *word; word++)
        if (**word && (request.n_exponents == STUDY_MAX_EXPONENTS ||
                       !number_parse(*word, &exponents[request.n_exponents++]))) {
            error_set(error, ERROR_FILE, _("“%s” is no list of up to %d exponents, such as 2.5, 3, 4."),
                      project->study_exponents, STUDY_MAX_EXPONENTS);
            return NULL;
        }
    g_autoptr(Document) flat = document_copy(project->document);
    flat->method.beta = 0;
    g_autoptr(Study) study = study_run(flat, &request, progress, error);
    return study ? study_plot(study) : NULL;
}

static Drawable *plot_over_j_min(const Document *document, Range exponents, Progress *progress,
                                 GError **error)
{
    const Range range = isnan(exponents.low) ? slider_range(document->mesh->dim) : exponents;
    g_autoptr(Sweep) sweep =
        sweep_run(document, &(SweepRequest){range.low, range.high, SWEEP_USUAL_COUNT}, progress, error);
    return sweep ? sweep_plot(sweep, penalty_typical_j_min(document->penalty, document->mesh)) : NULL;
}

static Drawable *plot_over_beta(const Document *document, Progress *progress, GError **error)
{
    const BetaSweepRequest request = beta_sweep_usual_request(document->mesh);
    g_autoptr(BetaSweep) sweep = beta_sweep_run(document, &request, progress, error);
    return sweep ? beta_sweep_plot(sweep, document->method.beta) : NULL;
}

static Drawable *plot_of_condition(const Document *document, Progress *progress, GError **error)
{
    g_autoptr(Solution) solution = solve(document, NULL, progress, error);
    Condition present;
    if (!solution || !condition_estimate(solution, document->penalty, &present, progress, error))
        return NULL;
    g_autoptr(GArray) samples = condition_samples(solution);
    g_autoptr(GArray) curve = g_array_new(FALSE, FALSE, sizeof(Condition));
    for (guint i = 0; i < samples->len; i++) {
        Condition condition;
        if (!progress_step(progress, NULL, 0, error))
            return NULL;
        /* A penalty at which the matrix is singular has no point. */
        if (condition_estimate(solution, g_array_index(samples, Penalty, i), &condition, progress, NULL))
            g_array_append_val(curve, condition);
    }
    return condition_plot(curve, &present);
}

Drawable *step_plot_new(const LessonStep *step, const Project *project, Progress *progress, GError **error)
{
    if (step->page == PAGE_MATRIX)
        return plot_of_condition(project->document, progress, error);
    if (step->study_kind == STUDY_OF_J_MIN)
        return plot_over_j_min(project->document, step->sweep, progress, error);
    return step->study_kind == STUDY_OF_BETA ? plot_over_beta(project->document, progress, error)
                                             : plot_of_study(project, progress, error);
}
