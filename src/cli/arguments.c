#include "cli/arguments.h"

#include "base/error.h"
#include "base/number.h"
#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

char *arguments_parse(char **argv, const char *summary, const GOptionEntry *entries, GOptionGroup *more,
                      GError **error)
{
    g_autofree char *program = g_strconcat("flatdg-cli ", argv[0], NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(_("INPUT"));
    g_option_context_set_summary(context, summary);
    g_option_context_set_main_group(context, more ? more : g_option_group_new(NULL, NULL, NULL, NULL, NULL));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);

    g_auto(GStrv) rest = g_strdupv(argv);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &rest, &cause)) {
        error_set(error, ERROR_USAGE, _("%s. “%s --help” lists the options."), cause->message, program);
        return NULL;
    }
    char **inputs = rest + 1 + (g_strcmp0(rest[1], "--") == 0);
    if (!inputs[0])
        error_set(error, ERROR_USAGE, _("No INPUT was given. Name a mesh file, or try “%s square:8”."),
                  program);
    else if (inputs[1])
        error_set(error, ERROR_USAGE,
                  _("“%s” is one argument too many. Put quotes round a formula with spaces."), inputs[1]);
    else
        return g_strdup(inputs[0]);
    return NULL;
}

bool argument_number(const char *option, const char *text, double *value, GError **error)
{
    if (!text || number_parse(text, value))
        return true;
    if (strchr(text, ','))
        return fail(error, ERROR_USAGE, _("--%s takes one number, with a decimal point as in 2.5, not “%s”."),
                    option, text);
    return fail(error, ERROR_USAGE, _("--%s takes a finite number, not “%s”."), option, text);
}

bool argument_integer(const char *option, const char *text, int lowest, int highest, int *value,
                      GError **error)
{
    double number = 0;
    if (!text)
        return true;
    if (!number_parse(text, &number) || number != floor(number) || number < lowest || number > highest)
        return fail(error, ERROR_USAGE, _("--%s takes a whole number from %d to %d, not “%s”."), option,
                    lowest, highest, text);
    *value = (int)number;
    return true;
}

bool argument_choice(const char *option, const char *text, const char *const *choices, int *value,
                     GError **error)
{
    if (!text)
        return true;
    for (int i = 0; choices[i]; i++)
        if (g_ascii_strcasecmp(text, choices[i]) == 0) {
            *value = i;
            return true;
        }
    g_autofree char *list = g_strjoinv(", ", (char **)choices);
    return fail(error, ERROR_USAGE, _("--%s takes one of %s, not “%s”."), option, list, text);
}
