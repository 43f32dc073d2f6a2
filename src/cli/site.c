#include "render/web/site.h"
#include "base/error.h"
#include "cli/commands.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "cli/web_pages.h"
#include "io/lesson_file.h"

static GPtrArray *open_lessons(char *const *inputs, GError **error)
{
    if (!*inputs)
        return lessons_shipped();
    g_autoptr(GPtrArray) lessons = g_ptr_array_new_with_free_func((GDestroyNotify)lesson_unref);
    for (; *inputs; inputs++) {
        Lesson *lesson = lesson_open_named(*inputs, error);
        if (!lesson)
            return NULL;
        g_ptr_array_add(lessons, lesson);
    }
    return g_steal_pointer(&lessons);
}

bool command_site(char **argv, GError **error)
{
    g_autofree char *folder = NULL, *title = NULL, *stops = NULL;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &folder, N_("Write the pages into this folder"),
         N_("FOLDER")},
        OPTION_TEXT("title", &title, N_("Plain text above the list of lessons"), N_("TEXT")),
        OPTION_STOPS(&stops),
        G_OPTION_ENTRY_NULL,
    };
    g_auto(GStrv) inputs = arguments_parse_list(
        argv, _("[LESSON…]"),
        _("Make a web site of lessons: of .lesson files and lesson:N, or else of all that come with FlatDG"),
        entries, NULL, error);
    if (!inputs)
        return false;
    if (!folder)
        return fail(error, ERROR_USAGE, _("Name the folder to write, as in “-o lessons”."));
    FigureOptions figure = figure_options_default();
    figure.title = title;
    WebOptions options;
    if (!web_options_read(&options, &figure, stops, error))
        return false;
    g_autoptr(GPtrArray) lessons = open_lessons(inputs, error);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    if (!lessons || !web_site_write(lessons, &options, folder, warnings, terminal_progress(), error))
        return false;
    warnings_print("", warnings);
    return true;
}
