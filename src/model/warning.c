#include "model/warning.h"

static void warning_free(gpointer data)
{
    Warning *warning = data;
    g_free(warning->text);
    g_free(warning);
}

GPtrArray *warnings_new(void)
{
    return g_ptr_array_new_with_free_func(warning_free);
}

void warnings_add(GPtrArray *warnings, WarningKind kind, Cure cure, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Warning *warning = g_new(Warning, 1);
    *warning = (Warning){kind, cure, g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_ptr_array_add(warnings, warning);
}

void warnings_set_brief(GPtrArray *warnings, const char *brief)
{
    ((Warning *)warnings->pdata[warnings->len - 1])->brief = brief;
}

void warnings_add_all(GPtrArray *warnings, const GPtrArray *more)
{
    for (guint i = 0; i < more->len; i++) {
        const Warning *warning = more->pdata[i];
        warnings_add(warnings, warning->kind, warning->cure, "%s", warning->text);
        warnings_set_brief(warnings, warning->brief);
    }
}

char *warnings_join(const GPtrArray *warnings, WarningKind kind)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < warnings->len; i++) {
        const Warning *warning = warnings->pdata[i];
        if (warning->kind == kind)
            g_string_append_printf(text, "%s%s", text->len > 0 ? " " : "", warning->text);
    }
    return g_string_free(text, text->len == 0);
}

bool warnings_offer(const GPtrArray *warnings, Cure cure)
{
    for (guint i = 0; i < warnings->len; i++)
        if (((const Warning *)warnings->pdata[i])->cure == cure)
            return true;
    return false;
}
