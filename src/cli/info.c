#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "io/input.h"

#include <glib/gi18n.h>

bool command_info(char **argv, GError **error)
{
    gboolean as_json = FALSE;
    const GOptionEntry entries[] = {OPTION_JSON(&as_json), G_OPTION_ENTRY_NULL};
    g_autofree char *input = arguments_parse(argv, _("Describe a mesh"), entries, NULL, error);
    g_autoptr(Project) project = input ? input_open(input, terminal_progress(), error) : NULL;
    if (!project)
        return false;

    g_autoptr(JsonObject) report = report_mesh(project->document->mesh, project->warnings);
    if (as_json)
        report_print_json(report);
    else
        report_print_text(report);
    return true;
}
