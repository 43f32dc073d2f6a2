#include "formula/notation.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    GArray *tokens;
    const char *text;
    GError **error;
} Notation;

/* An insertion moves the tokens, so they are known by their index. */
static Token *at(const Notation *notation, int index)
{
    return &g_array_index(notation->tokens, Token, index);
}

static int index_of(const Notation *notation, const Token *token)
{
    return (int)(token - at(notation, 0));
}

static bool refuse(const Notation *notation, int index, const char *cause)
{
    return token_error(notation->error, notation->text, at(notation, index), "%s", cause);
}

static bool follows_value(const Notation *notation, int index)
{
    const TokenKind kind = index > 0 ? at(notation, index - 1)->kind : TOKEN_END;
    return kind == TOKEN_NUMBER || kind == TOKEN_CONSTANT || kind == TOKEN_VARIABLE ||
           kind == TOKEN_SUPERSCRIPT || kind == TOKEN_CLOSE;
}

static bool is_bar(const Token *token)
{
    return token->kind == TOKEN_OPERATOR && token->binding == BINDS_AS_BAR;
}

static bool is_logic(const Token *token)
{
    return (token->kind == TOKEN_OPERATOR && operation_is_condition(token->operation)) ||
           (token->kind == TOKEN_FUNCTION && function_is_condition(token->function));
}

/* Whether the next bar inside the same brackets follows a value, with no condition before it. */
static bool next_bar_closes(const Notation *notation, int index)
{
    int depth = 0;
    for (const Token *token = at(notation, index + 1); token->kind != TOKEN_END && depth >= 0; token++) {
        if (is_bar(token) && depth == 0)
            return follows_value(notation, index_of(notation, token));
        if ((is_logic(token) && !is_bar(token)) || (token->kind == TOKEN_COMMA && depth == 0))
            break;
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
    }
    return false;
}

/* A bar is "or" between conditions, and otherwise one side of |x|. */
static bool pair_bars(const Notation *notation)
{
    const char *unclear = _("it is not clear which bars belong together. Write abs(x).");
    g_autoptr(GByteArray) is_open_bar = g_byte_array_new(); /* for each open bracket */
    bool has_condition = false, has_stray_double_bar = false;
    for (int i = 0; at(notation, i)->kind != TOKEN_END; i++) {
        Token *token = at(notation, i);
        const bool is_inside = is_open_bar->len > 0 && is_open_bar->data[is_open_bar->len - 1];
        const bool is_plain_bar = is_bar(token), after_value = follows_value(notation, i);
        if (is_inside && is_logic(token) && !is_plain_bar)
            return refuse(notation, i, unclear);
        if (token_is_spelled(token, "||")) {
            if (!after_value)
                return refuse(notation, i, unclear);
            has_stray_double_bar = has_stray_double_bar || !has_condition;
        }
        if (is_plain_bar && is_inside && after_value) {
            if (token_is_implied_factor(token + 1) && next_bar_closes(notation, i)) /* |2|x| − 1| */
                return refuse(notation, i, unclear);
            *token = (Token){TOKEN_CLOSE, .bracket = BRACKET_BAR, .start = token->start, .end = token->end};
        } else if (is_plain_bar && (!after_value || next_bar_closes(notation, i))) {
            if (after_value && has_stray_double_bar) /* 2||x| − 1| */
                return refuse(notation, i, unclear);
            *token = (Token){TOKEN_OPEN, .bracket = BRACKET_BAR, .function = function_named("abs"),
                             .start = token->start, .end = token->end};
        }
        has_condition = has_condition || is_logic(token);
        if (token->kind == TOKEN_OPEN)
            g_byte_array_append(is_open_bar, &(guint8){is_plain_bar}, 1);
        else if (token->kind == TOKEN_CLOSE && is_open_bar->len > 0)
            g_byte_array_set_size(is_open_bar, is_open_bar->len - 1);
    }
    return true;
}

/* Puts unseen braces around the tokens from `first` up to `end`. */
static void enclose(const Notation *notation, int first, int end)
{
    const char *left = at(notation, first)->start, *right = at(notation, end - 1)->end;
    const Token open = {TOKEN_OPEN, .bracket = BRACKET_BRACE, .start = left, .end = left};
    const Token close = {TOKEN_CLOSE, .bracket = BRACKET_BRACE, .start = right, .end = right};
    g_array_insert_val(notation->tokens, end, close);
    g_array_insert_val(notation->tokens, first, open);
}

static bool is_open(const Token *token, Bracket bracket)
{
    return token->kind == TOKEN_OPEN && token->bracket == bracket;
}

/* The index of the partner of an opening bracket, or 0. */
static int closing(const Notation *notation, int open)
{
    int depth = 0;
    for (const Token *token = at(notation, open); token->kind != TOKEN_END; token++) {
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        if (depth == 0)
            return token->bracket == at(notation, open)->bracket ? index_of(notation, token) : 0;
    }
    return 0;
}

/* LaTeX takes one symbol, or what is in braces. Returns the index of the closing brace, or 0. */
static int brace_argument(const Notation *notation, int index)
{
    const Token *token = at(notation, index);
    const bool is_value =
        token->kind == TOKEN_NUMBER || token->kind == TOKEN_CONSTANT || token->kind == TOKEN_VARIABLE;
    if (is_value && (token->kind != TOKEN_NUMBER || token_length(token) == 1))
        enclose(notation, index, index + 1);
    return is_open(at(notation, index), BRACKET_BRACE) ? closing(notation, index) : 0;
}

/* f{a}{b} becomes f{a, b}. `middle` is the bracket that closes a, or 0 if there is none. */
static bool join_arguments(const Notation *notation, int name, int middle)
{
    if (middle == 0 || brace_argument(notation, middle + 1) == 0)
        return false;
    at(notation, name + 1)->bracket = BRACKET_BRACE;
    at(notation, middle)->kind = TOKEN_COMMA;
    g_array_remove_index(notation->tokens, middle + 1);
    return true;
}

static bool rewrite_fraction(const Notation *notation, int name)
{
    if (!join_arguments(notation, name, brace_argument(notation, name + 1)))
        return refuse(notation, name, _("write a fraction as \\frac{a}{b}."));
    const Token *token = at(notation, name);
    const bool is_mixed_number = name > 0 && token[-1].kind == TOKEN_NUMBER &&
                                 (name == 1 || !token_is_operator(token - 2, OP_POWER)) &&
                                 token[2].kind == TOKEN_NUMBER && token[3].kind == TOKEN_COMMA &&
                                 token[4].kind == TOKEN_NUMBER && token[5].kind == TOKEN_CLOSE;
    return !is_mixed_number ||
           refuse(notation, name, _("write + or \\cdot between the number and the fraction."));
}

static bool rewrite_root(const Notation *notation, int name)
{
    const Token *next = at(notation, name + 1);
    bool is_right = is_open(next, BRACKET_ROUND);
    if (is_open(next, BRACKET_SQUARE)) {
        at(notation, name)->function = function_named("\\sqrt[");
        is_right = join_arguments(notation, name, closing(notation, name + 1));
    } else if (!is_right) {
        is_right = brace_argument(notation, name + 1) > 0;
    }
    return is_right || refuse(notation, name, _("write a root as \\sqrt{x} or \\sqrt[3]{x}."));
}

/* Moves the exponent of sin²(x), sin^2(x) or \sin^{2} x into the function's token. */
static bool take_power(const Notation *notation, int name)
{
    const Token *sign = at(notation, name + 1), *exponent = sign;
    int length = 1;
    if (token_is_operator(sign, OP_POWER)) {
        const bool is_braced = is_open(sign + 1, BRACKET_BRACE) && closing(notation, name + 2) == name + 4;
        exponent = sign + 1 + is_braced;
        length = is_braced ? 4 : 2;
        if (exponent->kind != TOKEN_NUMBER || (!is_braced && token_length(exponent) > 1))
            exponent = NULL;
    } else if (sign->kind != TOKEN_SUPERSCRIPT) {
        return true;
    }
    if (!exponent || exponent->number <= 0)
        return refuse(notation, name + 1,
                      _("write a power as sin(x)^n, and the inverse function as asin(x)."));
    at(notation, name)->number = exponent->number;
    g_array_remove_range(notation->tokens, name + 1, length);
    return true;
}

/* sin, but not a fraction, a root or |x|. */
static bool is_named_function(const Token *token)
{
    return token->kind == TOKEN_FUNCTION && token_length(token) > 0 &&
           token->function->operation != OP_DIVIDE && token->function->operation != OP_SQRT &&
           token->function != function_named("\\sqrt[");
}

/* \, and the like */
static bool follows_latex_space(const Token *token)
{
    return memchr(token[-1].end, '\\', token->start - token[-1].end) != NULL;
}

/* Whether a reader would agree that an argument without brackets ends before `next`. */
static bool ends_argument(const Token *next, bool has_variable)
{
    if (next->kind == TOKEN_OPERATOR && next->binding == BINDS_AS_PRODUCT)
        return is_named_function(next + 1) ||
               (has_variable && next->operation == OP_MULTIPLY && *next->start == '\\');
    if (!token_is_implied_factor(next) || is_named_function(next))
        return true;
    return has_variable &&
           ((token_is_e(next) && token_is_operator(next + 1, OP_POWER)) || follows_latex_space(next));
}

/* \sin 2\pi x: the argument is any constant factors, and one that is not. */
static bool enclose_argument(const Notation *notation, int name)
{
    const Token *first = at(notation, name + 1), *end = first;
    if (first->kind != TOKEN_NUMBER && !token_is_implied_factor(first))
        return true; /* the parser asks for brackets */
    bool has_variable = false;
    do {
        for (const Token *next = token_after_powers(end); end < next; end++)
            has_variable = has_variable || end->kind == TOKEN_VARIABLE;
    } while (!has_variable && token_is_implied_factor(end) && end->kind != TOKEN_OPEN &&
             !is_named_function(end) && !token_is_e(end) && !follows_latex_space(end));
    if (!ends_argument(end, has_variable))
        return token_error(notation->error, notation->text, first - 1,
                           _("it is not clear where the argument of “%.*s” ends. Put it in brackets."),
                           token_length(first - 1), first[-1].start);
    enclose(notation, name + 1, index_of(notation, end));
    return true;
}

static bool rewrite_function(const Notation *notation, int name)
{
    const Token token = *at(notation, name);
    const bool is_latex = *token.start == '\\';
    if (token.function->operation == OP_DIVIDE)
        return rewrite_fraction(notation, name);
    if (is_latex && token.function->operation == OP_SQRT)
        return rewrite_root(notation, name);
    if (!take_power(notation, name))
        return false;
    const bool may_lack_brackets = is_latex && token.function->least == 1;
    return !may_lack_brackets || at(notation, name + 1)->kind == TOKEN_OPEN ||
           enclose_argument(notation, name);
}

/* And[a, b], or(a, b), Not(a). A plain "not" stays an operator, as in Python. */
static void rewrite_logic(const Notation *notation, int index)
{
    Token *token = at(notation, index);
    if (!g_ascii_isalpha(*token->start) || token[1].kind != TOKEN_OPEN || follows_value(notation, index) ||
        token_is_spelled(token, "not"))
        return;
    const char *name = token->operation == OP_AND  ? "logical_and"
                       : token->operation == OP_OR ? "logical_or"
                                                   : "logical_not";
    *token =
        (Token){TOKEN_FUNCTION, .function = function_named(name), .start = token->start, .end = token->end};
}

bool notation_to_calls(GArray *tokens, const char *text, GError **error)
{
    const Notation notation = {tokens, text, error};
    if (!pair_bars(&notation))
        return false;
    /* From the right, so that a function's argument is in its final form already. */
    for (int i = (int)tokens->len - 2; i >= 0; i--) {
        const Token token = *at(&notation, i);
        if (token.kind == TOKEN_OPEN && token.function) {
            const Token name = {TOKEN_FUNCTION, .function = token.function, .start = token.start,
                                .end = token.start};
            g_array_insert_val(tokens, i, name);
        } else if (token.kind == TOKEN_OPERATOR) {
            rewrite_logic(&notation, i);
        } else if (token.kind == TOKEN_FUNCTION && !rewrite_function(&notation, i)) {
            return false;
        }
    }
    return true;
}
