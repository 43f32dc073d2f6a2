/* Precedence climbing over the lexer's tokens. Juxtaposition, as in "2pi x", is a product. */
#include "base/error.h"
#include "formula/lexer.h"

#include <glib/gi18n.h>

typedef enum {
    BINDS_NOT_AT_ALL,
    BINDS_AS_OR,
    BINDS_AS_AND,
    BINDS_AS_COMPARISON,
    BINDS_AS_SUM,
    BINDS_AS_PRODUCT,
    BINDS_AS_POWER,
} Binding;

typedef struct {
    const char *text;
    const Token *token; /* the next one */
    Tape *tape;
    int depth;
    GError **error;
} Parser;

static bool parse_expression(Parser *parser, Binding weakest, StepIndex *result);

static bool refuse(const Parser *parser, const Token *token, const char *cause)
{
    lexer_error(parser->error, parser->text, token->start, "%s", cause);
    return false;
}

static bool looks_like_decimal_comma(const Parser *parser, const Token *token)
{
    return token->kind == TOKEN_COMMA && token->start > parser->text && g_ascii_isdigit(token->start[-1]) &&
           g_ascii_isdigit(token->end[0]);
}

static bool refuse_comma(const Parser *parser, const Token *comma)
{
    return refuse(parser, comma, _("write decimals with a decimal point, as in 1.5, not with a comma."));
}

static bool refuse_next_token(const Parser *parser)
{
    const Token *token = parser->token;
    if (looks_like_decimal_comma(parser, token))
        return refuse_comma(parser, token);
    if (token->kind == TOKEN_END)
        return refuse(parser, token, _("the formula ends where a value should follow."));
    if (token->kind == TOKEN_NUMBER)
        return refuse(parser, token, _("an operator is missing before this number."));
    lexer_error(parser->error, parser->text, token->start, _("“%.*s” cannot stand here."),
                (int)(token->end - token->start), token->start);
    return false;
}

static bool close_bracket(Parser *parser, const Token *open)
{
    if (parser->token->kind == TOKEN_END)
        return refuse(parser, open, _("this bracket is never closed."));
    if (parser->token->kind != TOKEN_CLOSE)
        return refuse_next_token(parser);
    parser->token++;
    return true;
}

static bool parse_call(Parser *parser, const Token *name, StepIndex *result)
{
    const int name_length = (int)(name->end - name->start);
    const Token *open = parser->token;
    if (open->kind != TOKEN_OPEN) {
        lexer_error(parser->error, parser->text, name->start, _("“%.*s” needs brackets, as in sin(x)."),
                    name_length, name->start);
        return false;
    }

    const int arity = operation_arity(name->operation);
    const Token *decimal_comma = NULL;
    StepIndex arguments[4] = {0}; /* the last takes any surplus */
    int count = 0;
    do {
        if (!decimal_comma && looks_like_decimal_comma(parser, parser->token))
            decimal_comma = parser->token;
        parser->token++;
        if (!parse_expression(parser, BINDS_AS_OR, &arguments[MIN(count, 3)]))
            return false;
        count++;
    } while (parser->token->kind == TOKEN_COMMA);
    if (!close_bracket(parser, open))
        return false;

    if (count > arity && decimal_comma)
        return refuse_comma(parser, decimal_comma);
    if (count != arity) {
        lexer_error(
            parser->error, parser->text, name->start,
            ngettext("“%.*s” takes %d argument, not %d.", "“%.*s” takes %d arguments, not %d.", arity),
            name_length, name->start, arity, count);
        return false;
    }
    *result = tape_push(parser->tape, name->operation, arguments[0], arguments[1], arguments[2]);
    return true;
}

/* A sign binds more weakly than a power: −2^2 is −4. */
static bool parse_prefix(Parser *parser, Operation sign, StepIndex *result)
{
    if (!parse_expression(parser, BINDS_AS_POWER, result))
        return false;
    if (sign != OP_ADD)
        *result = tape_push(parser->tape, sign == OP_NOT ? OP_NOT : OP_NEGATE, *result, 0, 0);
    return true;
}

static bool parse_operand(Parser *parser, StepIndex *result)
{
    const Token *token = parser->token++;
    switch (token->kind) {
    case TOKEN_NUMBER:
    case TOKEN_CONSTANT:
        *result = tape_number(parser->tape, token->number);
        return isfinite(token->number) || refuse(parser, token, _("this number is too large."));
    case TOKEN_VARIABLE:
        *result = tape_push(parser->tape, token->operation, 0, 0, 0);
        return true;
    case TOKEN_FUNCTION:
        return parse_call(parser, token, result);
    case TOKEN_OPEN:
        return parse_expression(parser, BINDS_AS_OR, result) && close_bracket(parser, token);
    case TOKEN_OPERATOR:
        if (token->operation == OP_ADD || token->operation == OP_SUBTRACT || token->operation == OP_NOT)
            return parse_prefix(parser, token->operation, result);
        break;
    default:
        break;
    }
    parser->token = token;
    return refuse_next_token(parser);
}

static Binding binding_of(const Token *token)
{
    if (token_is_implied_factor(token))
        return BINDS_AS_PRODUCT;
    if (token->kind != TOKEN_OPERATOR && token->kind != TOKEN_SUPERSCRIPT)
        return BINDS_NOT_AT_ALL;
    switch (token->operation) {
    case OP_NOT:
        return BINDS_NOT_AT_ALL;
    case OP_OR:
        return BINDS_AS_OR;
    case OP_AND:
        return BINDS_AS_AND;
    case OP_ADD:
    case OP_SUBTRACT:
        return BINDS_AS_SUM;
    case OP_MULTIPLY:
    case OP_DIVIDE:
        return BINDS_AS_PRODUCT;
    case OP_POWER:
        return BINDS_AS_POWER;
    default:
        return BINDS_AS_COMPARISON;
    }
}

static bool parse_right_side(Parser *parser, Binding binding, StepIndex *right)
{
    const Token *token = parser->token;
    if (!token_is_implied_factor(token))
        parser->token++;
    if (token->kind == TOKEN_SUPERSCRIPT) {
        *right = tape_number(parser->tape, token->number);
        return true;
    }
    return parse_expression(parser, binding == BINDS_AS_POWER ? binding : binding + 1, right);
}

static bool parse_expression(Parser *parser, Binding weakest, StepIndex *result)
{
    if (++parser->depth > FORMULA_MAX_DEPTH)
        return refuse(parser, parser->token, _("the formula is nested too deeply."));
    if (!parse_operand(parser, result))
        return false;

    Binding previous = BINDS_NOT_AT_ALL;
    StepIndex right = 0;
    while (binding_of(parser->token) >= weakest) {
        const Binding binding = binding_of(parser->token);
        const Operation operation =
            token_is_implied_factor(parser->token) ? OP_MULTIPLY : parser->token->operation;
        /* As on paper, a < b < c means a < b && b < c. */
        const bool is_chain = binding == BINDS_AS_COMPARISON && previous == binding;
        const StepIndex left = is_chain ? right : *result;
        if (!parse_right_side(parser, binding, &right))
            return false;
        const StepIndex combined = tape_push(parser->tape, operation, left, right, 0);
        *result = is_chain ? tape_push(parser->tape, OP_AND, *result, combined, 0) : combined;
        previous = binding;
    }
    parser->depth--;
    return true;
}

static bool check_tokens(const char *text, const Token *token, GError **error)
{
    while (token->kind != TOKEN_END && token->kind != TOKEN_UNKNOWN_NAME && token->kind != TOKEN_UNKNOWN_SIGN)
        token++;
    const int length = (int)(token->end - token->start);
    if (token->kind == TOKEN_UNKNOWN_NAME)
        lexer_error(error, text, token->start,
                    _("unknown name “%.*s”. Use x, y, z, pi, e and functions such as sin, or make it a "
                      "parameter."),
                    length, token->start);
    else if (*token->start == '=')
        lexer_error(error, text, token->start, _("type only the right-hand side, or == to compare."));
    else if (token->kind == TOKEN_UNKNOWN_SIGN)
        lexer_error(error, text, token->start, _("“%.*s” has no meaning in a formula."), length,
                    token->start);
    return token->kind == TOKEN_END;
}

Formula *formula_parse(const char *text, GError **error)
{
    return formula_parse_with(text, (FormulaConstants){0}, error);
}

Formula *formula_parse_with(const char *text, FormulaConstants constants, GError **error)
{
    if (!g_utf8_validate(text, -1, NULL)) {
        error_set(error, ERROR_FORMULA, _("The formula is not UTF-8 text. Type it again."));
        return NULL;
    }
    if (g_utf8_strlen(text, -1) > FORMULA_MAX_LENGTH) {
        error_set(error, ERROR_FORMULA, _("A formula may have at most %d characters."), FORMULA_MAX_LENGTH);
        return NULL;
    }
    g_autoptr(GArray) tokens = lexer_split(text, constants);
    if (!check_tokens(text, &g_array_index(tokens, Token, 0), error))
        return NULL;

    g_auto(Tape) tape = tape_new();
    Parser parser = {.text = text, .token = &g_array_index(tokens, Token, 0), .tape = &tape, .error = error};
    StepIndex result = 0;
    if (!parse_expression(&parser, BINDS_AS_OR, &result))
        return NULL;
    if (parser.token->kind != TOKEN_END) {
        refuse_next_token(&parser);
        return NULL;
    }
    return tape_finish(&tape, result);
}
