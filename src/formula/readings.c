/* The places in a formula that a person may mean otherwise than the parser takes them. What is usual on
 * paper, such as x(x − 1), x^2y or 2/3 atan2(y, x), is not among them. */
#include "formula/lexer.h"
#include "formula/notation.h"

#include <glib/gi18n.h>

enum { MOST_READINGS = 3 };

/* The first token of the atom that ends just before `token`, and of the base if that atom is an exponent. */
static const Token *atom_before(const Token *first, const Token *token)
{
    int depth = 0;
    do {
        token--;
        depth += (token->kind == TOKEN_CLOSE) - (token->kind == TOKEN_OPEN);
    } while (depth > 0 || token->kind == TOKEN_SUPERSCRIPT);
    token -= token > first && token[-1].kind == TOKEN_FUNCTION;
    return token > first && token_is_operator(token - 1, OP_POWER) ? atom_before(first, token - 1) : token;
}

static char *text_of(const Token *from, const Token *before)
{
    return g_strndup(from->start, before[-1].end - from->start);
}

static bool follows_closely(const Token *token)
{
    return token[-1].end == token->start;
}

static char *two_readings(const char *typed, const char *taken, const char *other)
{
    return g_strdup_printf(_("“%s” is read as %s. For the other meaning, write %s."), typed, taken, other);
}

/* a ∘ b c, where `sign` is the operator and c begins at `rest`, with or without an operator of its own. */
static char *left_first(const Token *first, const Token *sign, const Token *rest)
{
    const bool is_implied = token_is_implied_factor(rest);
    const Token *start = atom_before(first, sign), *end = token_after_powers(rest + !is_implied);
    while (is_implied && (end->kind == TOKEN_CONSTANT || end->kind == TOKEN_VARIABLE))
        end = token_after_powers(end);
    g_autofree char *typed = text_of(start, end), *left = text_of(start, rest), *last = text_of(rest, end);
    g_autofree char *head = text_of(start, sign + 1), *tail = text_of(sign + 1, end);
    g_autofree char *taken = g_strdup_printf("(%s)%s%s", left, is_implied ? "·" : "", last);
    g_autofree char *other = g_strdup_printf("%s(%s)", head, tail);
    return two_readings(typed, taken, other);
}

/* 1/2x, x/2pi, 1/2 pi */
static char *read_quotient(const Token *first, const Token *slash)
{
    const Token *rest = token_after_powers(slash + 1);
    if (rest->kind == TOKEN_FUNCTION && rest[-1].kind == TOKEN_CLOSE)
        return NULL;
    const bool is_doubtful =
        token_is_implied_factor(rest) && (follows_closely(rest) || rest->kind == TOKEN_CONSTANT);
    return is_doubtful ? left_first(first, slash, rest) : NULL;
}

/* 2^3^x */
static char *tower(const Token *first, const Token *caret)
{
    const Token *start = atom_before(first, caret), *end = token_after_powers(caret + 1);
    g_autofree char *typed = text_of(start, end);
    g_autofree char *head = text_of(start, caret + 1), *tail = text_of(caret + 1, end);
    g_autofree char *taken = g_strdup_printf("%s(%s)", head, tail);
    return g_strdup_printf(_("“%s” is read as %s."), typed, taken);
}

/* x^1/2, (…)^2/3, (…)^3/2 and e^-x/2, but not x^2/2 */
static bool may_be_fraction(const Token *caret, const Token *slash)
{
    const Token *top = caret + 1, *bottom = slash + 1;
    if (token_is_operator(top, OP_SUBTRACT))
        return token_is_e(caret - 1);
    if (top->kind != TOKEN_NUMBER || top + 1 != slash)
        return false;
    const bool is_two_and_three = bottom->kind == TOKEN_NUMBER && top->number + bottom->number == 5 &&
                                  top->number * bottom->number == 6;
    return top->number == 1 || (is_two_and_three && caret[-1].kind == TOKEN_CLOSE);
}

/* e^-2x, 2^3x, e^xy */
static char *read_power(const Token *first, const Token *caret)
{
    const Token *base = caret - 1, *rest = token_after_powers(caret + 1),
                *exponent = token_after_atom(caret + 1) - 1;
    if (token_is_operator(rest, OP_DIVIDE) && may_be_fraction(caret, rest))
        return left_first(first, caret, rest);
    /* MATLAB takes a.^b.^c from the left. */
    if (token_is_operator(exponent + 1, OP_POWER) && (*caret->start == '.' || *exponent[1].start == '.'))
        return tower(first, caret);
    if (exponent->kind == TOKEN_CLOSE)
        return NULL;
    if (exponent->kind == TOKEN_NUMBER && token_is_operator(exponent + 1, OP_POWER))
        return tower(first, caret);
    if (!token_is_implied_factor(rest) || !(token_is_e(base) || base->kind == TOKEN_NUMBER))
        return NULL;
    const bool is_doubtful = (follows_closely(rest) && rest->kind != TOKEN_FUNCTION) ||
                             (token_is_e(base) && exponent->kind != TOKEN_VARIABLE);
    return is_doubtful ? left_first(first, caret, rest) : NULL;
}

static bool has_variable(const Token *from, const Token *before, Operation variable)
{
    for (const Token *token = from; token != before && token->kind != TOKEN_END; token++)
        if (token->kind == TOKEN_VARIABLE && token->operation == variable)
            return true;
    return false;
}

/* r beside theta in 3D, and theta(x − 1) for a step */
static char *read_polar(const Token *first, const Token *name, int dim)
{
    if (name->operation == OP_HYPOT)
        return dim == 3 && has_variable(first, NULL, OP_ANGLE)
                   ? g_strdup(_("r is read as the distance from the origin. For that from the z axis, write "
                                "hypot(x, y)."))
                   : NULL;
    if (name[1].kind == TOKEN_OPEN && follows_closely(name + 1)) {
        const Token *end = token_after_atom(name + 1);
        g_autofree char *typed = text_of(name, end), *bracket = text_of(name + 1, end);
        if (!has_variable(name + 1, end, OP_ANGLE))
            return g_strdup_printf(
                _("“%s” is read as a product with the polar angle. For a step, write heaviside%s."), typed,
                bracket);
    }
    return dim == 1 ? g_strdup(_("theta is read as the polar angle, which is 0 or π, since the mesh is 1D."))
                    : NULL;
}

static bool has_subscript(const Token *token)
{
    return token->kind == TOKEN_VARIABLE && token->operation <= OP_Z && token_length(token) > 1 &&
           token->start[1] != '[' && token->start[1] != '(';
}

/* In x − x_1, or beside a parameter x_0, x_1 may be meant as a point. */
static char *read_subscript(const Token *first, const Token *name)
{
    for (const Token *token = first; token->kind != TOKEN_END; token++)
        if ((token->kind == TOKEN_VARIABLE && token->operation <= OP_Z && token_length(token) == 1) ||
            (token->parameter && g_str_equal(token->parameter->name, "x_0")))
            return g_strdup_printf(_("“%.*s” is read as the coordinate %c."), token_length(name), name->start,
                                   "xyz"[name->operation - OP_X]);
    return NULL;
}

/* x(2), e(x) */
static char *read_name(const Token *name, int dim)
{
    const int axis = (int)name->operation - OP_X;
    if (name->kind == TOKEN_VARIABLE && axis >= dim && token_length(name) > 1)
        return g_strdup_printf(_("“%.*s” is %c, which is read as 0, since the mesh is %dD."),
                               token_length(name), name->start, "xyz"[axis], dim);
    if (name->kind == TOKEN_VARIABLE && axis >= dim)
        return g_strdup_printf(_("%c is read as 0, since the mesh is %dD."), "xyz"[axis], dim);
    if (name[1].kind != TOKEN_OPEN || !follows_closely(name + 1))
        return NULL;
    const Token *end = token_after_atom(name + 1);
    g_autofree char *typed = text_of(name, end), *bracket = text_of(name + 1, end);
    if (token_is_e(name))
        return g_strdup_printf(_("“%s” is read as the product e·%s. For a power, write exp%s."), typed,
                               bracket, bracket);
    if (name->kind == TOKEN_VARIABLE && token_length(name) == 1 && name[2].kind == TOKEN_NUMBER &&
        end == name + 4)
        return g_strdup_printf(_("“%s” is read as the product %c·%s. The coordinates are x, y and z."), typed,
                               "xyz"[axis], bracket);
    return NULL;
}

static bool is_comparison(const Token *token)
{
    return token->kind == TOKEN_OPERATOR && operation_compares(token->operation);
}

/* x>.5 y>.5, x>.2*y>.5 */
static char *read_chain(const Token *first, const Token *comparison)
{
    if (comparison[-1].kind != TOKEN_VARIABLE || comparison[1].kind != TOKEN_NUMBER)
        return NULL;
    const Token *name = comparison + 2 + token_is_operator(comparison + 2, OP_MULTIPLY);
    if (name->kind != TOKEN_VARIABLE || !is_comparison(name + 1))
        return NULL;
    const Token *start = atom_before(first, comparison), *end = token_after_powers(name + 2);
    g_autofree char *typed = text_of(start, end), *left = text_of(start, name + 1),
                    *right = text_of(comparison + 1, end);
    g_autofree char *one = text_of(start, comparison + 2), *two = text_of(name, end);
    g_autofree char *taken = g_strdup_printf("%s && %s", left, right),
                    *other = g_strdup_printf("%s && %s", one, two);
    return two_readings(typed, taken, other);
}

static bool ends_condition(const Token *token)
{
    return token->kind == TOKEN_END || token->kind == TOKEN_CLOSE || token->kind == TOKEN_COMMA ||
           token->kind == TOKEN_QUESTION || token->kind == TOKEN_COLON || token_is_operator(token, OP_AND) ||
           token_is_operator(token, OP_OR);
}

static bool tests_equality(const Token *comparison)
{
    return comparison->operation == OP_EQUAL || comparison->operation == OP_NOT_EQUAL;
}

/* x<1 == y<1, which in C compares two conditions */
static char *read_mixed_chain(const Token *comparison)
{
    const Token *next = comparison + 1;
    while (!ends_condition(next) && !is_comparison(next))
        next = next->kind == TOKEN_OPEN ? token_after_atom(next) : next + 1;
    if (!is_comparison(next) || tests_equality(next) == tests_equality(comparison))
        return NULL;
    g_autofree char *one = text_of(comparison, comparison + 1), *two = text_of(next, next + 1);
    return g_strdup_printf(
        _("a %1$s b %2$s c is read as a %1$s b && b %2$s c. To compare conditions, put each in brackets."),
        one, two);
}

/* !x>.5 */
static char *read_negation(const Token *sign)
{
    const Token *rest = token_after_powers(sign), *end = rest;
    bool compares = false;
    for (; !ends_condition(end); end = end->kind == TOKEN_OPEN ? token_after_atom(end) : end + 1)
        compares = compares || is_comparison(end);
    if (!compares)
        return NULL;
    g_autofree char *typed = text_of(sign, end), *left = text_of(sign, rest), *last = text_of(rest, end);
    g_autofree char *whole = text_of(sign + 1, end);
    g_autofree char *taken = g_strdup_printf("(%s)%s", left, last), *other = g_strdup_printf("!(%s)", whole);
    return two_readings(typed, taken, other);
}

static char *read_token(const Token *first, const Token *token, int dim)
{
    if (is_comparison(token)) {
        char *reading = read_chain(first, token);
        return reading ? reading : read_mixed_chain(token);
    }
    if (token_is_operator(token, OP_NOT) && token->binding != BINDS_AS_NOT)
        return read_negation(token);
    if (token_is_operator(token, OP_DIVIDE))
        return read_quotient(first, token);
    if (token_is_operator(token, OP_POWER))
        return read_power(first, token);
    if (token->kind == TOKEN_VARIABLE && token->operation > OP_Z)
        return read_polar(first, token, dim);
    char *reading = token->kind == TOKEN_VARIABLE || token_is_e(token) ? read_name(token, dim) : NULL;
    return !reading && has_subscript(token) ? read_subscript(first, token) : reading;
}

char *formula_readings(const char *text, int dim)
{
    return formula_readings_with(text, (FormulaConstants){0}, dim);
}

char *formula_readings_with(const char *text, FormulaConstants constants, int dim)
{
    g_autoptr(Formula) formula = formula_parse_with(text, constants, NULL);
    if (!formula)
        return NULL;
    g_autoptr(GArray) tokens = lexer_split(text, constants);
    notation_to_calls(tokens, text, NULL);
    g_autoptr(GPtrArray) readings = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    const Token *first = &g_array_index(tokens, Token, 0);
    for (const Token *token = first; token->kind != TOKEN_END && readings->len < MOST_READINGS; token++) {
        g_autofree char *reading = read_token(first, token, dim);
        if (reading && !g_ptr_array_find_with_equal_func(readings, reading, g_str_equal, NULL))
            g_ptr_array_add(readings, g_steal_pointer(&reading));
    }
    return readings->len > 0 ? g_strjoinv(" ", (char **)readings->pdata) : NULL;
}
