#include "cli/web_pages.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "cli/terminal.h"
#include "io/lesson_file.h"

#include <string.h>

#define LESSON_PREFIX "lesson:"

bool web_options_read(WebOptions *options, const FigureOptions *figure, const char *stops, GError **error)
{
    *options = (WebOptions){*figure, WEB_USUAL_STOPS};
    return argument_integer("stops", stops, 1, WEB_MAX_STOPS, &options->n_stops, error) &&
           figure_options_check(figure, FIGURE_SVG, error);
}

bool lesson_is_named(const char *input)
{
    return g_str_has_prefix(input, LESSON_PREFIX) || lesson_file_recognises(input);
}

Lesson *lesson_open_named(const char *input, GError **error)
{
    if (!g_str_has_prefix(input, LESSON_PREFIX))
        return lesson_file_read(input, terminal_progress(), error);
    g_autoptr(GPtrArray) lessons = lessons_shipped();
    guint64 number = 0;
    if (g_ascii_string_to_unsigned(input + strlen(LESSON_PREFIX), 10, 1, lessons->len, &number, NULL))
        return lesson_ref(lessons->pdata[number - 1]);
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < lessons->len; i++)
        g_string_append_printf(list, "%s" LESSON_PREFIX "%u (%s)", i > 0 ? ", " : "", i + 1,
                               ((const Lesson *)lessons->pdata[i])->title);
    error_set(error, ERROR_USAGE, _("There is no “%s”. The lessons are %s."), input, list->str);
    return NULL;
}

bool web_page_write(const WebPage *page, const WebOptions *options, const char *path, GPtrArray *warnings,
                    GError **error)
{
    for (guint i = 0; i < page->warnings->len; i++)
        g_ptr_array_add(warnings, g_strdup(page->warnings->pdata[i]));
    g_autofree char *advice = web_size_advice(page->size, options->n_stops);
    const int fewer = web_size_fewer_stops(page->size, options->n_stops);
    if (advice)
        g_ptr_array_add(warnings, fewer < options->n_stops
                                      ? g_strdup_printf(_("%s Use --stops %d."), advice, fewer)
                                      : g_strdup(advice));
    return atomic_file_write(path, g_bytes_get_data(page->html, NULL), g_bytes_get_size(page->html), error);
}
