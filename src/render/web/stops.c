#include "render/web/stops.h"

#include "base/error.h"
#include "model/solve/slider.h"
#include "render/web/options.h"

#include <glib/gi18n.h>

void stops_clear(Stops *stops)
{
    for (int i = 0; i < stops->count; i++)
        subject_unref(stops->all[i].subject);
    g_free(stops->all);
    sweep_unref(stops->sweep);
    g_free(stops->omission);
}

bool stops_feel_j_min(const Subject *subject)
{
    const Solution *solution = subject->solution;
    return subject->kind == SUBJECT_SOLUTION && cell_data_has_diffusion(solution->data->cells) &&
           (flat_mesh_has_penalised_elements(solution->flat) || subject->document->penalty.temper_all);
}

/* A stop that has no solution, as where SIPG is unstable, is left out. */
static bool solve_others(Stops *stops, Stop own, const View *view, int wanted, Progress *progress,
                         GError **error)
{
    const Document *document = own.subject->document;
    const Range range = stops->range;
    const int last = wanted - 1,
              replaced =
                  (int)lround(last * fmin(fmax((own.position - range.low) / range_width(range), 0), 1));
    /* The solver's phases would flicker through this one. */
    Progress silent = {progress ? progress->cancellable : NULL};
    g_autoptr(GError) first_failure = NULL;
    const Solution *solutions[WEB_MAX_STOPS];
    for (int i = 0; i < wanted; i++) {
        if (i == replaced) {
            stops->own = stops->count;
            solutions[stops->count] = own.subject->solution;
            stops->all[stops->count++] = (Stop){own.position, subject_ref(own.subject)};
            continue;
        }
        if (!progress_step(progress, _("Solving at the slider’s stops"), (double)i / wanted, error))
            return false;
        const double position = (range.low * (last - i) + range.high * i) / last;
        g_autoptr(Document) moved = document_copy(document);
        moved->penalty = penalty_at_position(document->penalty, document->mesh, position);
        g_autoptr(GError) cause = NULL;
        Subject *subject = subject_new(own.subject->kind, moved, view, own.subject, &silent, &cause);
        if (subject) {
            solutions[stops->count] = subject->solution;
            stops->all[stops->count++] = (Stop){position, subject};
        } else if (cause->domain != FLATDG_ERROR) {
            g_propagate_error(error, g_steal_pointer(&cause));
            return false;
        } else if (!first_failure) {
            first_failure = g_steal_pointer(&cause);
        }
    }
    if (stops->count > 1 && !penalty_exponent_is_moot(document->penalty, document->mesh))
        stops->sweep = sweep_of_solutions(solutions, stops->count, &silent, NULL);
    if (first_failure)
        stops->omission =
            g_strdup_printf(ngettext("%d stop of the slider is left out. %s",
                                     "%d stops of the slider are left out. %s", wanted - stops->count),
                            wanted - stops->count, first_failure->message);
    return true;
}

bool stops_solve(Stops *stops, SubjectKind kind, const Document *document, const View *view, int wanted,
                 Progress *progress, GError **error)
{
    g_autoptr(Subject) subject = subject_new(kind, document, view, NULL, progress, error);
    if (!subject)
        return false;
    const bool moves = stops_feel_j_min(subject);
    const Stop own = {moves ? slider_position(document->penalty, document->mesh) : document->mesh->dim,
                      subject};
    stops->range = slider_range_holding(slider_range(document->mesh->dim), own.position);
    stops->all = g_new0(Stop, wanted);
    if (!solve_others(stops, own, view, moves ? wanted : 1, progress, error))
        return false;
    return progress_step(progress, _("Solving at the slider’s stops"), 1, error);
}
