#include "base/error.h"

/* G_DEFINE_QUARK would keep it in a variable that threads race for. */
GQuark flatdg_error_quark(void)
{
    return g_quark_from_static_string("flatdg_error");
}

void error_set(GError **error, ErrorCode code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* Messages quote file names and file contents, which may be in any encoding. */
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_set_error_literal(error, FLATDG_ERROR, code, valid);
}
