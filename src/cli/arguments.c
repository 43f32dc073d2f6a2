#include "cli/arguments.h"

#include "base/error.h"
#include "base/number.h"
#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

void arguments_add(GOptionGroup *group, GOptionEntry entry)
{
    g_option_group_add_entries(group, (GOptionEntry[]){entry, G_OPTION_ENTRY_NULL});
}

GStrv arguments_parse_list(char **argv, const char *usage, const char *summary, const GOptionEntry *entries,
                           GOptionGroup *more, GError **error)
{
    g_autofree char *program = g_strconcat("flatdg-cli ", argv[0], NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_option_context_set_summary(context, summary);
    g_option_context_set_main_group(context, more ? more : g_option_group_new(NULL, NULL, NULL, NULL, NULL));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);

    g_auto(GStrv) rest = g_strdupv(argv);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &rest, &cause)) {
        error_set(error, ERROR_USAGE, _("%s. “%s --help” lists the options."), cause->message, program);
        return NULL;
    }
    return g_strdupv(rest + 1 + (g_strcmp0(rest[1], "--") == 0));
}

char *arguments_parse(char **argv, const char *summary, const GOptionEntry *entries, GOptionGroup *more,
                      GError **error)
{
    g_auto(GStrv) inputs = arguments_parse_list(argv, _("INPUT"), summary, entries, more, error);
    if (!inputs)
        return NULL;
    if (!inputs[0])
        error_set(error, ERROR_USAGE, _("No INPUT was given. Name a mesh file, or try “%s square:8”."),
                  g_get_prgname());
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

bool argument_member(const char *option, const char *text, const Member *member, double *value,
                     GError **error)
{
    static const char *const flags[] = {"false", "true", "off", "on", "no", "yes", "0", "1", NULL};
    if (!text)
        return true;
    if (member->kind == MEMBER_NUMBER) {
        if (!argument_number(option, text, value, error))
            return false;
        if (*value < member->range.low || *value > member->range.high)
            return fail(error, ERROR_USAGE, _("--%s takes a number from %s to %s, not “%s”."), option,
                        number_short(member->range.low, 6).text, number_short(member->range.high, 6).text,
                        text);
        return true;
    }
    const bool is_flag = member->kind == MEMBER_FLAG;
    int choice = 0;
    if (!argument_choice(option, text, is_flag ? flags : member->choices, &choice, error))
        return false;
    *value = is_flag ? choice % 2 : choice;
    return true;
}
