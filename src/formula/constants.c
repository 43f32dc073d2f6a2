/* What the owner of the parameters asks about their names. */
#include "base/error.h"
#include "formula/lexer.h"
#include "formula/name.h"

#include <glib/gi18n.h>

static bool is_readable(const char *text)
{
    return g_utf8_validate(text, -1, NULL) && g_utf8_strlen(text, -1) <= FORMULA_MAX_LENGTH;
}

bool formula_check_constant_name(const char *name, GError **error)
{
    if (!is_readable(name) || !*name || *name_end(name) || g_str_has_suffix(name, "_")) {
        error_set(error, ERROR_FORMULA,
                  _("A parameter’s name is a letter, then any letters, digits and _, as in k, T0 or T_hot."));
        return false;
    }
    const FormulaConstant constant = {(char *)name};
    g_autoptr(GArray) tokens = lexer_split(name, (FormulaConstants){&constant, 1});
    if (g_array_index(tokens, Token, 0).parameter)
        return true;
    if (tokens->len > 2) {
        error_set(error, ERROR_FORMULA,
                  _("“%s” is read as a product, as xy is. Choose another name, or put a _ into it."), name);
        return false;
    }
    error_set(error, ERROR_FORMULA, _("“%s” already has a meaning in formulas. Choose another name."), name);
    return false;
}

bool formula_mentions_constant(const char *text, FormulaConstants constants, int index)
{
    if (!is_readable(text))
        return false;
    g_autoptr(GArray) tokens = lexer_split(text, constants);
    for (guint i = 0; i < tokens->len; i++)
        if (g_array_index(tokens, Token, i).parameter == &constants.items[index])
            return true;
    return false;
}

char *formula_unknown_name(const char *text, FormulaConstants constants)
{
    if (!is_readable(text))
        return NULL;
    g_autoptr(GArray) tokens = lexer_split(text, constants);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) more = g_array_new(FALSE, FALSE, sizeof(FormulaConstant));
    g_array_append_vals(more, constants.items, constants.count);
    for (const Token *token = &g_array_index(tokens, Token, 0); token->kind != TOKEN_END; token++) {
        if (token->kind != TOKEN_UNKNOWN_NAME)
            continue;
        const FormulaConstant constant = {name_plain(token), 1};
        g_ptr_array_add(names, constant.name);
        g_array_append_val(more, constant);
    }
    if (names->len == 0 || !formula_check_constant_name(names->pdata[0], NULL))
        return NULL;
    const FormulaConstants all = {&g_array_index(more, FormulaConstant, 0), (int)more->len};
    g_autoptr(Formula) formula = formula_parse_with(text, all, NULL);
    return formula ? g_strdup(names->pdata[0]) : NULL;
}
