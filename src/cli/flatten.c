#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/problem_options.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "fem/thick/thicken.h"
#include "io/write/export.h"

#include <glib/gi18n.h>

static bool read_thickness(const char *text, double *thickness, GError **error)
{
    return argument_number("thickness", text, thickness, error) &&
           ((*thickness >= 0 && *thickness <= THICKNESS_MAX) ||
            fail(error, ERROR_USAGE, _("--%s takes a number from 0 to %s, not “%s”."), "thickness",
                 number_short(THICKNESS_MAX, 3).text, text));
}

static bool check_outputs(char **paths, const char *input, GError **error)
{
    if (!paths)
        return fail(error, ERROR_USAGE, _("No output was named. Add one, as in “-o %s”."), "flat.msh");
    for (char **path = paths; *path; path++)
        if (!export_check_flat_mesh(*path, error) || !check_output_spares_input(*path, input, error))
            return false;
    return true;
}

bool command_flatten(char **argv, GError **error)
{
    g_auto(ProblemOptions) options = {0};
    g_auto(GStrv) outputs = NULL;
    g_autofree char *thickness_text = NULL;
    const GOptionEntry entries[] = {
        OPTION_TEXT("thickness", &thickness_text, N_("Open the flat elements: 0 (default) to 0.9"), "S"),
        OPTION_OUTPUTS(&outputs, N_("Write .msh or .vtu")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input = arguments_parse(argv, _("Write the mesh with its flat elements"), entries,
                                             problem_options_group(&options), error);
    double thickness = 0;
    if (!input || !read_thickness(thickness_text, &thickness, error) || !check_outputs(outputs, input, error))
        return false;
    g_autoptr(Project) project = problem_options_open(&options, input, error);
    if (!project)
        return false;
    for (char **path = outputs; *path; path++)
        if (!export_flat_mesh(project->document, thickness, *path, terminal_progress(), error))
            return false;

    warnings_print_on_painting(project);
    return true;
}
