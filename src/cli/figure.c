#include "base/atomic_file.h"
#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/figure_arguments.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "cli/web_pages.h"
#include "io/html_project.h"

#include <glib/gi18n.h>

static bool check_output(const char *path, const FigureOptions *options, GError **error)
{
    if (path_is_of_web_page(path))
        return atomic_file_check(path, error);
    if (figure_format_of(path) == N_FIGURE_FORMATS)
        return refuse_extension(path, ".png, .pdf, .svg, .html", error);
    return figure_check(options, path, error);
}

static bool check_outputs(char *const *outputs, const FigureOptions *options, GError **error)
{
    if (!figure_arguments_need_output(outputs, error))
        return false;
    for (; *outputs; outputs++)
        if (!check_output(*outputs, options, error))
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

/* Both solve `*subject` unless that is done. */
static bool write_picture(Project *project, SubjectKind kind, Subject **subject, const FigureOptions *options,
                          const char *path, GError **error)
{
    if (!*subject)
        *subject = subject_new(kind, project->document, &project->view, NULL, terminal_progress(), error);
    if (!*subject)
        return false;
    g_autoptr(Drawable) drawable = subject_drawable(*subject, &project->view);
    g_autofree char *parameters = subject_parameters(*subject);
    const Figure figure = {drawable, parameters, project->document, &project->view};
    if (kind != SUBJECT_MATRIX)
        offer_bitmap(project, options, path);
    return figure_write(&figure, options, path, terminal_progress(), error);
}

static bool write_page(Project *project, WebSubject shown, Subject **subject, const WebOptions *options,
                       const char *path, GError **error)
{
    g_auto(WebPage) page = {0};
    if (!web_page_of_figure(&page, project->document, &project->view, shown, options, terminal_progress(),
                            error))
        return false;
    SHARED_SET(subject, subject, page.shown);
    return web_page_write(&page, options, path, project->warnings, error);
}

static bool draw(Project *project, WebSubject shown, const WebOptions *options, char *const *outputs,
                 GError **error)
{
    const SubjectKind kind = web_subject_kind(shown);
    g_autoptr(Subject) subject = NULL;
    for (; *outputs; outputs++)
        if (!(path_is_of_web_page(*outputs)
                  ? write_page(project, shown, &subject, options, *outputs, error)
                  : write_picture(project, kind, &subject, &options->figure, *outputs, error)))
            return false;
    g_assert(subject); /* there is at least one output */
    if (kind == SUBJECT_SOLUTION)
        warnings_check_view(project, subject->solution);
    if (subject->solution)
        warnings_print_on_solution(project, subject->solution);
    else
        warnings_print_on_painting(project);
    return true;
}

static bool draw_lesson(const char *input, const WebOptions *options, char *const *outputs, GError **error)
{
    for (char *const *path = outputs; *path; path++)
        if (!path_is_of_web_page(*path))
            return fail(
                error, ERROR_USAGE,
                _("A lesson can only be written as a web page, not as “%s”. End the name with .html."),
                *path);
    g_autoptr(Lesson) lesson = lesson_open_named(input, error);
    g_auto(WebPage) page = {0};
    if (!lesson || !web_page_of_lesson(&page, lesson, NULL, options, terminal_progress(), error))
        return false;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    for (; *outputs; outputs++)
        if (!web_page_write(&page, options, *outputs, warnings, error))
            return false;
    warnings_print("", warnings);
    return true;
}

bool command_figure(char **argv, GError **error)
{
    static const char *const subjects[] = {
        [WEB_SOLUTION] = "solution", [WEB_MESH] = "mesh", [WEB_MATRIX] = "matrix", NULL};
    g_autofree char *stops = NULL;
    g_auto(ProblemOptions) problem = {0};
    g_auto(FigureArguments) arguments = {0};
    g_auto(GStrv) outputs = NULL;
    const GOptionEntry entries[] = {
        OPTION_TEXT("view", &arguments.view, N_("solution (default), mesh or matrix"), N_("NAME")),
        OPTION_STOPS(&stops),
        OPTION_OUTPUTS(&outputs,
                       N_("Write a .png, .pdf or .svg file, or a web page as .html; may be repeated")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input =
        arguments_parse(argv, _("Draw the solution, the mesh or the matrix"), entries,
                        figure_arguments_for_picture(&arguments, problem_options_group(&problem)), error);
    FigureOptions options = figure_options_default();
    WebOptions web;
    int shown = WEB_MESH_AND_SOLUTION; /* of which a picture has the solution */
    if (!input || !argument_choice("view", arguments.view, subjects, &shown, error) ||
        !figure_arguments_read_page(&arguments, &options, error) ||
        !check_outputs(outputs, &options, error) || !web_options_read(&web, &options, stops, error))
        return false;
    if (lesson_is_named(input)) {
        if (!problem_options_are_empty(&problem) || arguments.view || arguments.thickness ||
            arguments.settings || arguments.embed_project)
            return fail(error, ERROR_USAGE,
                        _("A lesson’s steps set their own problem and view, and carry no project. Leave out "
                          "those options, or change the lesson."));
        return draw_lesson(input, &web, outputs, error);
    }
    g_autoptr(Project) project = figure_arguments_open(&arguments, &problem, input, error);
    return project && draw(project, shown, &web, outputs, error);
}
