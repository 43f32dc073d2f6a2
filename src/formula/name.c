#include "formula/name.h"

#include "formula/words.h"

#include <string.h>

static bool is_letter(const char *text)
{
    const gunichar character = g_utf8_get_char(text);
    return g_unichar_isalpha(character) && g_unichar_type(character) != G_UNICODE_MODIFIER_LETTER &&
           !g_str_has_prefix(text, "π");
}

const char *name_end(const char *text)
{
    if (!is_letter(text))
        return text;
    while (is_letter(text) || g_ascii_isdigit(*text) || *text == '_' ||
           (*text && g_utf8_strchr("₀₁₂₃₄₅₆₇₈₉", -1, g_utf8_get_char(text))))
        text = g_utf8_next_char(text);
    return text;
}

static const char *skip_letters(const char *text)
{
    while (g_ascii_isalpha(*text))
        text++;
    return text;
}

/* The end of "{hot}", or `text` if that is not what starts here. */
static const char *skip_braced_word(const char *text)
{
    if (*text != '{')
        return text;
    const char *end = text + 1;
    while (g_ascii_isalnum(*end))
        end++;
    return *end == '}' && end > text + 1 ? end + 1 : text;
}

int name_command_length(const char *text, const char *const *commands)
{
    if (*text != '\\')
        return 0;
    g_autofree char *name = g_strndup(text + 1, skip_letters(text + 1) - text - 1);
    return g_strv_contains(commands, name) ? 1 + (int)strlen(name) : 0;
}

static int font_length(const char *text)
{
    static const char *const fonts[] = {"mathrm", "mathit", "text", "textrm", "operatorname", NULL};
    return name_command_length(text, fonts);
}

/* The end of what follows _ in T_{hot}, T_\mathrm{hot} and T_{\mathrm{hot}}, or `text`. */
static const char *skip_latex_subscript(const char *text)
{
    const bool is_wrapped = *text == '{' && font_length(text + 1) > 0;
    const char *word = text + is_wrapped + font_length(text + is_wrapped), *end = skip_braced_word(word);
    return end == word || (is_wrapped && *end != '}') ? text : end + is_wrapped;
}

char *name_plain(const Token *token)
{
    GString *name = g_string_new(NULL);
    for (const char *place = token->start; place < token->end; place++) {
        place += font_length(place);
        if (place < token->end && !strchr("\\{}", *place))
            g_string_append_c(name, *place);
    }
    return g_string_free(name, FALSE);
}

/* \kappa_1 is kappa_1 or κ_1. */
static bool is_same_greek(const char *command, const char *name)
{
    const size_t command_head = strcspn(command, "_"), name_head = strcspn(name, "_");
    g_autofree char *one = g_strndup(command, command_head), *other = g_strndup(name, name_head);
    return words_is_greek(one, other) && g_str_equal(command + command_head, name + name_head);
}

static bool find_parameter(const char *name, bool is_greek, FormulaConstants constants, Token *token)
{
    for (int i = 0; i < constants.count; i++) {
        const FormulaConstant *constant = &constants.items[i];
        if (g_str_equal(name, constant->name) || (is_greek && is_same_greek(name, constant->name))) {
            *token = (Token){TOKEN_CONSTANT, .number = constant->value, .parameter = constant,
                             .start = token->start, .end = token->end};
            return true;
        }
    }
    return false;
}

/* A parameter theta hides θ too, and the other way round. */
static void let_parameter_hide(FormulaConstants constants, Token *token)
{
    if (token->kind == TOKEN_VARIABLE)
        find_parameter(token->operation == OP_ANGLE ? "theta" : "r", true, constants, token);
}

static bool find_function(const char *name, Token *token)
{
    /* Only Mathematica's own spelling has its order of arguments. */
    const bool is_mathematica =
        (g_str_equal(name, "ArcTan") || g_str_equal(name, "Log")) && *token->end == '[';
    g_autofree char *key = g_strconcat(name, is_mathematica ? "[" : "", NULL);
    const Function *function = function_named(key);
    if (function)
        *token = (Token){TOKEN_FUNCTION, .function = function, .start = token->start, .end = token->end};
    return function != NULL;
}

/* Appends x, y, pi and so on, if the text from `start` to `end` is a run of those. */
static bool split_short_names(GArray *tokens, const char *start, const char *end)
{
    const guint count = tokens->len;
    Token part = {.start = start};
    for (; part.start < end && words_read_short_name(&part); part.start = part.end)
        g_array_append_val(tokens, part);
    if (part.start != end)
        g_array_set_size(tokens, count);
    return part.start == end;
}

/* Only the short names may run together. A parameter's stands alone and comes after them, so that it takes
 * over no text that had a meaning. */
void name_read(GArray *tokens, const char *start, FormulaConstants constants)
{
    const int module_length = is_letter(start + words_module_length(start)) ? words_module_length(start) : 0;
    Token token = {TOKEN_UNKNOWN_NAME, .start = start + module_length,
                   .end = name_end(start + module_length)};
    if (token.end[-1] == '_')
        token.end = skip_latex_subscript(token.end);
    g_autofree char *name = name_plain(&token);
    const guint count = tokens->len;
    if (words_find_name(name, &token)) {
        if (token.kind == TOKEN_VARIABLE && !find_parameter(name, false, constants, &token))
            let_parameter_hide(constants, &token);
    } else if (!find_function(name, &token)) {
        if (split_short_names(tokens, token.start, token.end)) {
            g_array_index(tokens, Token, count).start = start;
            return;
        }
        if (module_length > 0)
            token.kind = TOKEN_REFUSED;
        if (module_length > 0 || !find_parameter(name, false, constants, &token))
            words_find_refused(name, &token);
    }
    token.start = start;
    g_array_append_val(tokens, token);
}

/* \mathrm{e}, \operatorname{erf} */
static void read_upright_name(Token *token, FormulaConstants constants)
{
    const char *brace = token->end;
    token->end = skip_braced_word(brace);
    if (token->end == brace)
        return;
    g_autofree char *name = name_plain(token);
    if (!is_letter(name))
        return;
    g_autoptr(GArray) inner = g_array_new(FALSE, FALSE, sizeof(Token));
    name_read(inner, name, constants);
    if (inner->len != 1)
        return;
    Token found = g_array_index(inner, Token, 0);
    found.start = token->start;
    found.end = token->end;
    *token = found;
}

void name_read_command(Token *token, FormulaConstants constants)
{
    token->kind = TOKEN_REFUSED;
    token->end = skip_letters(token->start + 1);
    if (font_length(token->start) > 0) {
        read_upright_name(token, constants);
        return;
    }
    g_autofree char *head = name_plain(token);
    if (*token->end == '_') {
        const char *subscript = token->end + 1;
        token->end = g_ascii_isdigit(*subscript)   ? subscript + strspn(subscript, "0123456789")
                     : g_ascii_isalpha(*subscript) ? skip_letters(subscript)
                                                   : skip_latex_subscript(subscript);
    }
    g_autofree char *name = name_plain(token);
    if (words_find_command(name, token))
        let_parameter_hide(constants, token);
    else if (!find_function(name, token) && !find_parameter(name, true, constants, token) &&
             words_is_greek(head, NULL))
        token->kind = TOKEN_UNKNOWN_NAME;
}
