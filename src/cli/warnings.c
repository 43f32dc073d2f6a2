#include "cli/warnings.h"

#include "cli/terminal.h"
#include "model/solve/flow_doubts.h"

#include <glib/gi18n.h>
#include <stdio.h>

static char *text_with_cure(const Warning *warning)
{
    static const char *const cures[] = {
        [CURE_FIT_PENALTY] = N_("Use --fitted, which fits the penalty to each cell."),
        [CURE_DROP_EXACT] = N_("Correct that, or drop u with --exact none."),
    };
    return warning->cure == CURE_NONE ? g_strdup(warning->text)
                                      : g_strjoin(" ", warning->text, _(cures[warning->cure]), NULL);
}

void warnings_append_texts(GPtrArray *texts, const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++)
        g_ptr_array_add(texts, text_with_cure(warnings->pdata[i]));
}

void warnings_check_view(Project *project, const Solution *solution)
{
    char *on_flows =
        project->view.show_flows ? flow_doubts_words(flow_doubts(solution), solution->flat->mesh) : NULL;
    if (on_flows)
        g_ptr_array_add(project->warnings, on_flows);
    if (view_needs_exact(&project->view) && !solution->norms.has_errors)
        g_ptr_array_add(project->warnings,
                        g_strdup(_("This view needs a u that solves the problem, so u_h is drawn instead. "
                                   "Give one with --exact.")));
}

GPtrArray *warnings_of_summary(const SolveSummary *summary, bool tells_of_penalty)
{
    g_autoptr(GPtrArray) warnings = warnings_new();
    summary_warn(summary, warnings);
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < warnings->len; i++)
        if (tells_of_penalty || ((const Warning *)warnings->pdata[i])->kind != WARNING_PENALTY)
            g_ptr_array_add(texts, text_with_cure(warnings->pdata[i]));
    return texts;
}

void warnings_print(const char *place, const GPtrArray *texts)
{
    terminal_clear_progress();
    fflush(stdout);
    for (guint i = 0; i < texts->len; i++) {
        g_autofree char *text = g_strconcat(place, texts->pdata[i], NULL);
        fprintf(stderr, _("Warning: %s\n"), text);
    }
}

void warnings_print_on_painting(Project *project)
{
    g_autoptr(GPtrArray) warnings = warnings_new();
    diagnose_painting(project->document, warnings);
    warnings_append_texts(project->warnings, warnings);
    warnings_print("", project->warnings);
}

void warnings_print_on_solution(Project *project, const Solution *solution)
{
    g_autoptr(GPtrArray) warnings = solution_all_warnings(solution);
    warnings_append_texts(project->warnings, warnings);
    warnings_print("", project->warnings);
}
