#include "base/atomic_file.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/problem_options.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "io/project/project_file.h"
#include "io/read/file_bytes.h"
#include "io/write/export.h"
#include "model/solve/flow_doubts.h"

#include <glib/gi18n.h>

static bool check_output(const char *path, const char *input, GError **error)
{
    if (path_has_suffix(path, ".flatdg"))
        return atomic_file_check(path, error);
    for (const char *const *suffix = solution_suffixes; *suffix; suffix++)
        if (path_has_suffix(path, *suffix))
            return export_check_solution(path, error) && check_output_spares_input(path, input, error);
    g_autofree char *exports = g_strjoinv(", ", (char **)solution_suffixes);
    return export_fail_suffix(path, (const char *[]){exports, ".flatdg", NULL}, error);
}

static bool write_output(const char *path, const Project *project, const Solution *solution, GError **error)
{
    if (path_has_suffix(path, ".flatdg"))
        return project_file_write(path, project->document, &project->view, error);
    return export_solution(solution, path, terminal_progress(), error);
}

bool command_solve(char **argv, GError **error)
{
    gboolean as_json = FALSE;
    g_auto(ProblemOptions) options = {0};
    g_auto(GStrv) outputs = NULL;
    const GOptionEntry entries[] = {
        OPTION_JSON(&as_json),
        OPTION_OUTPUTS(&outputs, N_("Write .vtu, .msh, .csv, .mtx or .flatdg; may be repeated")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input = arguments_parse(argv, _("Solve, report, and write the solution"), entries,
                                             problem_options_group(&options), error);
    if (!input)
        return false;
    for (char **path = outputs; path && *path; path++)
        if (!check_output(*path, input, error))
            return false;

    g_autoptr(Project) project = problem_options_open(&options, input, error);
    g_autoptr(Solution) solution =
        project ? solve(project->document, NULL, terminal_progress(), error) : NULL;
    if (!solution)
        return false;
    for (char **path = outputs; path && *path; path++)
        if (!write_output(*path, project, solution, error))
            return false;

    warnings_append_texts(project->warnings, solution->diagnosis->warnings);
    const SolveSummary summary = solution_summary(solution);
    g_autoptr(JsonObject) report =
        report_summary(&summary, project->document->problem, project->warnings, true);
    g_autofree char *flow_note = json_array_get_length(json_object_get_array_member(report, "boundaries")) > 0
                                     ? flow_doubts_words(flow_doubts(solution), project->document->mesh)
                                     : NULL;
    if (flow_note)
        json_object_set_string_member(report, "flow_note", flow_note);
    if (as_json)
        report_print_json(report);
    else
        report_print_text(report);
    return true;
}
