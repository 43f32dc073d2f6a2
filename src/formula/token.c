#include "formula/token.h"

#include "base/error.h"

#include <glib/gi18n.h>
#include <string.h>

bool token_is_spelled(const Token *token, const char *spelling)
{
    return token_length(token) == (int)strlen(spelling) && g_str_has_prefix(token->start, spelling);
}

const Token *token_after_atom(const Token *token)
{
    while (token->kind == TOKEN_OPERATOR || token->kind == TOKEN_FUNCTION)
        token++;
    for (int depth = 0; token->kind != TOKEN_END;) {
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        token++;
        if (depth <= 0)
            break;
    }
    return token;
}

const Token *token_after_powers(const Token *token)
{
    token = token_after_atom(token);
    while (token->kind == TOKEN_SUPERSCRIPT || token_is_operator(token, OP_POWER))
        token = token->kind == TOKEN_SUPERSCRIPT ? token + 1 : token_after_atom(token + 1);
    return token;
}

bool token_error(GError **error, const char *text, const Token *token, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    error_set(error, ERROR_FORMULA, _("Column %ld: %s"), g_utf8_pointer_to_offset(text, token->start) + 1,
              cause);
    return false;
}
