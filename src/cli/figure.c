#include "base/number.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/figure_arguments.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "render/figure/subject.h"

#include <glib/gi18n.h>

static bool check_outputs(char *const *outputs, const FigureOptions *options, GError **error)
{
    if (!figure_arguments_need_output(outputs, error))
        return false;
    for (; *outputs; outputs++)
        if (!figure_check(options, *outputs, error))
            return false;
    return true;
}

static void offer_bitmap(Project *project, const FigureOptions *options, const char *path)
{
    const Mesh *mesh = project->document->mesh;
    if (figure_format_of(path) != FIGURE_PNG && !options->allows_bitmap && mesh->dim > 1 &&
        mesh->n_cells > FIGURE_MOST_VECTOR_CELLS)
        g_ptr_array_add(project->warnings,
                        g_strdup_printf(_("With more than %s cells, “%s” may be slow to show. --bitmap draws "
                                          "the surface as a bitmap under vector labels."),
                                        number_count(FIGURE_MOST_VECTOR_CELLS).text, path));
}

static bool draw(Project *project, SubjectKind kind, const FigureOptions *options, char *const *outputs,
                 GError **error)
{
    g_autoptr(Subject) subject =
        subject_new(kind, project->document, &project->view, NULL, terminal_progress(), error);
    if (!subject)
        return false;
    g_autoptr(Drawable) drawable = subject_drawable(subject, &project->view);
    g_autofree char *parameters = subject_parameters(subject);
    const Figure figure = {drawable, parameters, project->document, &project->view};
    for (; *outputs; outputs++) {
        if (!figure_write(&figure, options, *outputs, terminal_progress(), error))
            return false;
        if (kind != SUBJECT_MATRIX)
            offer_bitmap(project, options, *outputs);
    }
    if (kind == SUBJECT_SOLUTION)
        warnings_check_view(project, subject->solution);
    if (subject->solution)
        warnings_print_on_solution(project, subject->solution);
    else
        warnings_print_on_painting(project);
    return true;
}

bool command_figure(char **argv, GError **error)
{
    static const char *const subjects[N_SUBJECTS + 1] = {"solution", "mesh", "matrix"};
    g_auto(ProblemOptions) problem = {0};
    g_auto(FigureArguments) arguments = {0};
    g_auto(GStrv) outputs = NULL;
    const GOptionEntry entries[] = {
        OPTION_TEXT("view", &arguments.view, N_("solution (default), mesh or matrix"), N_("NAME")),
        OPTION_OUTPUTS(&outputs, N_("Write a .png, .pdf or .svg file; may be repeated")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input =
        arguments_parse(argv, _("Draw the solution, the mesh or the matrix"), entries,
                        figure_arguments_for_picture(&arguments, problem_options_group(&problem)), error);
    FigureOptions options = figure_options_default();
    int kind = SUBJECT_SOLUTION;
    if (!input || !argument_choice("view", arguments.view, subjects, &kind, error) ||
        !figure_arguments_read_page(&arguments, &options, error) || !check_outputs(outputs, &options, error))
        return false;
    g_autoptr(Project) project = figure_arguments_open(&arguments, &problem, input, error);
    return project && draw(project, kind, &options, outputs, error);
}
