#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/problem_options.h"
#include "cli/report.h"
#include "cli/terminal.h"

#include <glib/gi18n.h>

bool command_solve(char **argv, GError **error)
{
    gboolean as_json = FALSE;
    g_auto(ProblemOptions) options = {0};
    const GOptionEntry entries[] = {OPTION_JSON(&as_json), G_OPTION_ENTRY_NULL};
    g_autofree char *input = arguments_parse(argv, _("Solve, report, and write the solution"), entries,
                                             problem_options_group(&options), error);
    g_autoptr(Project) project = input ? problem_options_open(&options, input, error) : NULL;
    g_autoptr(Solution) solution =
        project ? solve(project->document, NULL, terminal_progress(), error) : NULL;
    if (!solution)
        return false;

    g_autoptr(JsonObject) report = report_solution(solution, project->warnings);
    if (as_json)
        report_print_json(report);
    else
        report_print_text(report);
    return true;
}
