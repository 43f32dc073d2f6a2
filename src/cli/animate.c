#include "base/error.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/figure_arguments.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "render/figure/animation.h"

#include <glib/gi18n.h>

enum { DEFAULT_PANELS = 6 };

/* As typed; NULL where not given. */
typedef struct {
    char *vary, *frames, *from, *to, *fps;
    gboolean is_grid;
    char **outputs;
} AnimateArguments;

static void animate_arguments_clear(AnimateArguments *arguments)
{
    char *texts[] = {arguments->vary, arguments->frames, arguments->from, arguments->to, arguments->fps};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(arguments->outputs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AnimateArguments, animate_arguments_clear)

/* With no `document`, as much as can be read without one. */
static bool read_animation(const AnimateArguments *arguments, const char *view, const Document *document,
                           const char *path, Animation *animation, GError **error)
{
    static const char *const views[] = {"solution", "mesh", NULL};
    int shows_mesh = 0;
    if (!arguments->vary)
        return fail(error, ERROR_USAGE,
                    _("Say what to vary: --vary p, thickness, front or the name of a parameter."));
    g_autoptr(Mesh) any_mesh = mesh_new_empty(2);
    *animation = animation_default(varied_from_name(arguments->vary), any_mesh);
    if ((document && !animation_from_name(arguments->vary, document, animation, error)) ||
        !argument_choice("view", view, views, &shows_mesh, error))
        return false;
    animation->shows_mesh = shows_mesh;
    animation->is_grid = arguments->is_grid;
    if (animation_is_one_page(animation, path))
        animation->n_frames = DEFAULT_PANELS;
    return argument_integer("frames", arguments->frames, 1, ANIMATION_MAX_FRAMES, &animation->n_frames,
                            error) &&
           argument_number("from", arguments->from, &animation->from, error) &&
           argument_number("to", arguments->to, &animation->to, error) &&
           argument_number("fps", arguments->fps, &animation->frames_per_second, error);
}

/* Before INPUT is read. Only the parameters and the default ranges depend on it. */
static bool check_outputs(const AnimateArguments *arguments, const char *view, const FigureOptions *options,
                          GError **error)
{
    Animation animation;
    for (char **path = arguments->outputs; *path; path++)
        if (!read_animation(arguments, view, NULL, *path, &animation, error) ||
            !animation_check(&animation, options, *path, error))
            return false;
    return true;
}

/* Of the input as it stands. Where p is varied, its own penalty does not count. */
static void print_warnings(Project *project, const ProblemOptions *options, const Animation *animation)
{
    g_autoptr(Solution) solution =
        animation->shows_mesh ? NULL : solve(project->document, NULL, terminal_progress(), NULL);
    if (animation->varied == VARY_P)
        problem_options_warn_of_varied_penalty(options, project);
    if (!solution) {
        warnings_print_on_painting(project);
        return;
    }
    warnings_check_view(project, solution);
    if (animation->varied == VARY_P) {
        warnings_append_texts(project->warnings, solution->diagnosis->warnings);
        warnings_print("", project->warnings);
    } else {
        warnings_print_on_solution(project, solution);
    }
}

bool command_animate(char **argv, GError **error)
{
    g_auto(ProblemOptions) problem = {0};
    g_auto(FigureArguments) figure = {0};
    g_auto(AnimateArguments) own = {0};
    const GOptionEntry entries[] = {
        OPTION_TEXT("vary", &own.vary, N_("p, thickness, front, or a parameter: k or param:k"), N_("NAME")),
        OPTION_TEXT("frames", &own.frames, N_("How many; the default is 24, or 6 in a grid"), "N"),
        OPTION_TEXT("from", &own.from, N_("The value in the first frame"), "A"),
        OPTION_TEXT("to", &own.to, N_("The value in the last frame"), "B"),
        OPTION_TEXT("fps", &own.fps, N_("GIF and MP4: frames a second; the default is 8"), "N"),
        OPTION_FLAG("grid", &own.is_grid, N_("PNG: all frames on one page, as in PDF and SVG")),
        OPTION_TEXT("view", &figure.view, N_("solution (default) or mesh"), N_("NAME")),
        OPTION_OUTPUTS(&own.outputs, N_("Write numbered .png frames, or a .pdf, .svg, .gif or .mp4 file")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input =
        arguments_parse(argv, _("Draw frames over p, the drawn thickness, the front or a parameter"), entries,
                        figure_arguments_for_picture(&figure, problem_options_group(&problem)), error);
    FigureOptions options = figure_options_default();
    if (!input || !figure_arguments_read_page(&figure, &options, error) ||
        !figure_arguments_need_output(own.outputs, error) ||
        !check_outputs(&own, figure.view, &options, error))
        return false;
    g_autoptr(Project) project = figure_arguments_open(&figure, &problem, input, error);
    if (!project)
        return false;

    Animation animation = {0};
    for (char **path = own.outputs; *path; path++)
        if (!read_animation(&own, figure.view, project->document, *path, &animation, error) ||
            !animation_write(&animation, project->document, &project->view, &options, *path,
                             terminal_progress(), error))
            return false;
    print_warnings(project, &problem, &animation);
    return true;
}
