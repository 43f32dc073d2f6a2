#include "formula/unknown.h"

#include "formula/lexer.h"
#include "formula/name.h"

#include <glib/gi18n.h>
#include <string.h>

enum { LONGEST_PRODUCT = 24, MOST_FACTORS = 3 };

static bool is_factor(const char *start, const char *end, FormulaConstants constants)
{
    g_autofree char *name = g_strndup(start, end - start);
    g_autoptr(GArray) tokens = lexer_split(name, constants);
    return tokens->len == 2 && token_is_implied_factor(&g_array_index(tokens, Token, 0));
}

/* "k x" for kx, if those are known names; else NULL. */
static char *as_product(const Token *token, FormulaConstants constants)
{
    if (token_length(token) > LONGEST_PRODUCT)
        return NULL;
    g_autoptr(GString) product = g_string_new(NULL);
    const char *start = token->start;
    for (int count = 0; count < MOST_FACTORS && start < token->end; count++) {
        const char *end = token->end;
        while (end > start && !is_factor(start, end, constants))
            end = g_utf8_prev_char(end);
        g_string_append_printf(product, "%s%.*s", count > 0 ? " " : "", (int)(end - start), start);
        start = end;
    }
    return start == token->end ? g_strdup(product->str) : NULL;
}

/* "1.0" for C's 1.0f, and "1e-3" for Fortran's 1d-3; else NULL. Taking them as typed would let a parameter f
 * or d change a formula's meaning. */
static char *as_number(const Token *token, bool is_first)
{
    if (is_first || token[-1].kind != TOKEN_NUMBER || token[-1].end != token->start)
        return NULL;
    g_autoptr(GRegex) regex = g_regex_new("^(?:[dD]([-+]?[0-9]+)|[fFL])(?![\\w.])", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, token->start, 0, &match))
        return NULL;
    g_autofree char *exponent = g_match_info_fetch(match, 1);
    const bool has_exponent = exponent && *exponent;
    return g_strdup_printf("%.*s%s%s", token_length(token - 1), token[-1].start, has_exponent ? "e" : "",
                           has_exponent ? exponent : "");
}

static bool refuse_name(const Token *token, bool is_first, const char *text, FormulaConstants constants,
                        GError **error)
{
    g_autofree char *typed = g_strndup(token->start, token_length(token)), *name = name_plain(token);
    g_autofree char *number = as_number(token, is_first), *product = as_product(token, constants);
    if (number)
        return token_error(error, text, token,
                           _("unknown name “%s”. Write %s for the number, or make it a parameter."), typed,
                           number);
    if (product)
        return token_error(error, text, token,
                           _("unknown name “%s”. Write %s for the product, or make it a parameter."), typed,
                           product);
    if (g_regex_match_simple("^x_?[0-9]$", name, 0, 0))
        return token_error(error, text, token,
                           _("unknown name “%s”. Write the coordinates as x, y, z or x_1, x_2, x_3, or make "
                             "it a parameter."),
                           typed);
    return token_error(
        error, text, token,
        _("unknown name “%s”. Use x, y, z, pi, e and functions such as sin, or make it a parameter."), typed);
}

static bool refuse_sign(const Token *token, const char *text, GError **error)
{
    g_autofree char *typed = g_strndup(token->start, token_length(token));
    if (g_str_equal(typed, "="))
        return token_error(error, text, token, _("type only the right-hand side, or == to compare."));
    if (!token->instead)
        return token_error(error, text, token, _("“%s” has no meaning in a formula."), typed);
    if (!*token->instead)
        return token_error(error, text, token, _("leave out “%s”."), typed);
    return token_error(error, text, token, _("“%s” is not understood. Write it as in %s."), typed,
                       token->instead);
}

/* Signs come first, since no parameter would cure "u = x". */
bool unknown_check(const GArray *tokens, const char *text, FormulaConstants constants, GError **error)
{
    const Token *name = NULL;
    for (const Token *token = &g_array_index(tokens, Token, 0); token->kind != TOKEN_END; token++) {
        if (token->kind == TOKEN_REFUSED)
            return refuse_sign(token, text, error);
        if (token->kind == TOKEN_UNKNOWN_NAME && !name)
            name = token;
    }
    return !name || refuse_name(name, name == &g_array_index(tokens, Token, 0), text, constants, error);
}
