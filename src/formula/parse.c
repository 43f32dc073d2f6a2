/* Precedence climbing over the tokens. Juxtaposition, as in "2pi x", is a product. */
#include "base/error.h"
#include "formula/lexer.h"
#include "formula/notation.h"
#include "formula/unknown.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    const char *text;
    const Token *token; /* the next one */
    Tape *tape;
    int depth;
    GError **error;
} Parser;

typedef struct {
    StepIndex step;
    bool is_condition;
    bool compares_conditions; /* as (x > 0) == 1 does, with no brackets around the whole */
} Value;

static bool parse_expression(Parser *parser, Binding weakest, Value *result);

static bool refuse(const Parser *parser, const Token *token, const char *cause)
{
    return token_error(parser->error, parser->text, token, "%s", cause);
}

static bool is_whole_number(const Token *token)
{
    return token->kind == TOKEN_NUMBER && (int)strspn(token->start, "0123456789") == token_length(token);
}

static bool looks_like_decimal_comma(const Parser *parser, const Token *token)
{
    return token_is_spelled(token, ",") && token->start > parser->text && g_ascii_isdigit(token->start[-1]) &&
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
    if (token_length(token) == 0)
        return refuse(parser, token, _("a value is missing here."));
    return token_error(parser->error, parser->text, token, _("“%.*s” cannot stand here."),
                       token_length(token), token->start);
}

static bool close_bracket(Parser *parser, const Token *open)
{
    const Token *close = parser->token;
    if (close->kind == TOKEN_END || (close->kind == TOKEN_CLOSE && close->bracket != open->bracket))
        return refuse(parser, open, _("this bracket is never closed."));
    if (close->kind != TOKEN_CLOSE)
        return refuse_next_token(parser);
    parser->token++;
    return true;
}

static bool refuse_count(const Parser *parser, const Token *name, int count)
{
    const Function *function = name->function;
    if (count == 2 && function->operation == OP_LOG)
        return refuse(parser, name, _("for the base b, write log(x)/log(b)."));
    if (count == 2 && function->operation == OP_ATAN)
        return refuse(parser, name, _("for the angle of a point, write atan2(y, x)."));
    const int wanted = count < function->least ? function->least : function->most;
    return token_error(
        parser->error, parser->text, name,
        ngettext("“%.*s” takes %d argument, not %d.", "“%.*s” takes %d arguments, not %d.", wanted),
        token_length(name), name->start, wanted, count);
}

static bool parse_call(Parser *parser, const Token *name, Value *result)
{
    const Function *function = name->function;
    const Token *open = parser->token, *decimal_comma = NULL, *doubtful_comma = NULL;
    if (open->kind != TOKEN_OPEN)
        return token_error(parser->error, parser->text, name, _("“%.*s” needs brackets, as in sin(x)."),
                           token_length(name), name->start);

    g_autoptr(GArray) arguments = g_array_new(FALSE, FALSE, sizeof(StepIndex));
    do {
        const Token *comma = parser->token++;
        if (looks_like_decimal_comma(parser, comma)) {
            decimal_comma = decimal_comma ? decimal_comma : comma;
            doubtful_comma =
                is_whole_number(comma - 1) && is_whole_number(comma + 1) ? comma : doubtful_comma;
        }
        if (!parse_expression(parser, BINDS_AS_CHOICE, result))
            return false;
        g_array_append_val(arguments, result->step);
    } while (parser->token->kind == TOKEN_COMMA);
    /* The bars of |a, b| have no name to report. */
    if (arguments->len > 1 && token_length(name) == 0 && !decimal_comma)
        return refuse(parser, open, _("these brackets take one value."));
    if (!close_bracket(parser, open))
        return false;

    const int count = (int)arguments->len;
    if (count > function->most && decimal_comma)
        return refuse_comma(parser, decimal_comma);
    if (count < function->least || count > function->most)
        return refuse_count(parser, name, count);
    if (count > function->least && doubtful_comma)
        return refuse(parser, doubtful_comma,
                      _("write a decimal point, or a space after a comma between arguments."));
    const Call call = {parser->tape, &g_array_index(arguments, StepIndex, 0), count};
    *result = (Value){function_push(function, call), function_is_condition(function)};
    if (name->number != 0)
        result->step =
            tape_binary(parser->tape, OP_POWER, result->step, tape_number(parser->tape, name->number));
    return true;
}

/* A sign binds more weakly than a power: −2^2 is −4. */
static bool parse_prefix(Parser *parser, const Token *sign, Value *result)
{
    const bool is_word = sign->binding == BINDS_AS_NOT;
    if (!parse_expression(parser, is_word ? BINDS_AS_NOT : BINDS_AS_POWER, result))
        return false;
    /* In MATLAB not(a) is a call, and in Python it is not. */
    if (is_word && sign[1].kind == TOKEN_OPEN && sign[1].start == sign->end &&
        parser->token != token_after_atom(sign))
        return refuse(
            parser, sign,
            _("it is not clear how much is negated. Write (not(a)), or put all of it in brackets."));
    if (sign->operation == OP_NOT)
        *result = (Value){tape_unary(parser->tape, OP_NOT, result->step), true};
    else if (sign->operation == OP_SUBTRACT)
        *result = (Value){tape_unary(parser->tape, OP_NEGATE, result->step)};
    return true;
}

static StepIndex push_variable(Tape *tape, Operation operation)
{
    if (operation_arity(operation) == 0)
        return tape_push(tape, operation, 0, 0, 0);
    const StepIndex x = push_variable(tape, OP_X), y = push_variable(tape, OP_Y);
    return operation == OP_ANGLE ? tape_binary(tape, OP_ANGLE, y, x)
                                 : tape_push(tape, OP_HYPOT, x, y, push_variable(tape, OP_Z));
}

static bool parse_bracket(Parser *parser, const Token *open, Value *result)
{
    if (!parse_expression(parser, BINDS_AS_CHOICE, result) || !close_bracket(parser, open))
        return false;
    result->compares_conditions = false;
    return true;
}

static bool parse_operand(Parser *parser, Value *result)
{
    const Token *token = parser->token++;
    switch (token->kind) {
    case TOKEN_NUMBER:
    case TOKEN_CONSTANT:
        *result = (Value){tape_number(parser->tape, token->number)};
        return isfinite(token->number) || refuse(parser, token, _("this number is too large."));
    case TOKEN_VARIABLE:
        *result = (Value){push_variable(parser->tape, token->operation)};
        return true;
    case TOKEN_FUNCTION:
        return parse_call(parser, token, result);
    case TOKEN_OPEN:
        return parse_bracket(parser, token, result);
    case TOKEN_OPERATOR:
        if (token->operation == OP_ADD || token->operation == OP_SUBTRACT || token->operation == OP_NOT)
            return parse_prefix(parser, token, result);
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
    if (token->kind == TOKEN_QUESTION)
        return BINDS_AS_CHOICE;
    return token->operation == OP_NOT ? BINDS_NOT_AT_ALL : token->binding;
}

/* The rest of c ? a : b. */
static bool parse_choice(Parser *parser, Value *result)
{
    const Token *question = parser->token++;
    Value yes = {0}, no = {0};
    if (!parse_expression(parser, BINDS_AS_CHOICE, &yes))
        return false;
    if (parser->token->kind != TOKEN_COLON)
        return refuse(parser, question, _("this “?” has no “:”, as in x < 1 ? 2 : 3."));
    parser->token++;
    if (!parse_expression(parser, BINDS_AS_CHOICE, &no))
        return false;
    *result = (Value){tape_push(parser->tape, OP_IF, result->step, yes.step, no.step),
                      yes.is_condition && no.is_condition};
    return true;
}

static bool parse_right_side(Parser *parser, Binding binding, Value *right)
{
    const Token *token = parser->token;
    if (!token_is_implied_factor(token))
        parser->token++;
    if (token->kind == TOKEN_SUPERSCRIPT) {
        *right = (Value){tape_number(parser->tape, token->number)};
        return true;
    }
    return parse_expression(parser, binding == BINDS_AS_POWER ? binding : binding + 1, right);
}

/* y[0] and x[3] must not pass as products. */
static bool is_index(const Token *open)
{
    if (open->kind != TOKEN_OPEN || !token_is_spelled(open, "[") ||
        (open[-1].kind != TOKEN_VARIABLE && !open[-1].parameter))
        return false;
    for (const Token *token = open, *end = token_after_atom(open); token < end; token++)
        if (token->kind == TOKEN_VARIABLE)
            return false;
    return true;
}

static bool combine(const Parser *parser, const Token *sign, Value left, Value right, Value *result)
{
    /* Of anything but conditions these two are bitwise in C and NumPy, and NumPy takes them before ==. */
    if ((sign->binding == BINDS_AS_BAR || sign->binding == BINDS_AS_AMPERSAND) &&
        (!left.is_condition || !right.is_condition || left.compares_conditions || right.compares_conditions))
        return token_error(parser->error, parser->text, sign,
                           _("“%.*s” joins two conditions, as in (x > 0) %.*s (y > 0)."), token_length(sign),
                           sign->start, token_length(sign), sign->start);
    const Operation operation = token_is_implied_factor(sign) ? OP_MULTIPLY : sign->operation;
    const Call call = {parser->tape, (const StepIndex[]){left.step, right.step}, 2};
    const StepIndex step = sign->kind == TOKEN_OPERATOR && sign->function
                               ? function_push(sign->function, call)
                               : tape_binary(parser->tape, operation, left.step, right.step);
    *result = (Value){step, operation_is_condition(operation),
                      operation_compares(operation) && (left.is_condition || right.is_condition)};
    return true;
}

static bool parse_expression(Parser *parser, Binding weakest, Value *result)
{
    if (++parser->depth > FORMULA_MAX_DEPTH)
        return refuse(parser, parser->token, _("the formula is nested too deeply."));
    if (!parse_operand(parser, result))
        return false;

    Binding previous = BINDS_NOT_AT_ALL;
    Value right = {0};
    while (binding_of(parser->token) >= weakest) {
        const Token *sign = parser->token;
        const Binding binding = binding_of(sign);
        if (binding == BINDS_AS_CHOICE) {
            if (!parse_choice(parser, result))
                return false;
            break;
        }
        if (is_index(sign))
            return refuse(parser, sign, _("only x[0], x[1] and x[2] have an index. For a product, write *."));
        /* As on paper, a < b < c means a < b && b < c. */
        const bool is_chain = binding == BINDS_AS_COMPARISON && previous == binding;
        const Value left = is_chain ? right : *result;
        Value combined = {0};
        if (!parse_right_side(parser, binding, &right) || !combine(parser, sign, left, right, &combined))
            return false;
        if (is_chain) {
            combined.step = tape_binary(parser->tape, OP_AND, result->step, combined.step);
            combined.compares_conditions = combined.compares_conditions || result->compares_conditions;
        }
        *result = combined;
        previous = binding;
    }
    parser->depth--;
    return true;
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
    if (!unknown_check(tokens, text, constants, error) || !notation_to_calls(tokens, text, error))
        return NULL;

    g_auto(Tape) tape = tape_new();
    Parser parser = {.text = text, .token = &g_array_index(tokens, Token, 0), .tape = &tape, .error = error};
    Value result = {0};
    if (!parse_expression(&parser, BINDS_AS_CHOICE, &result))
        return NULL;
    if (parser.token->kind != TOKEN_END) {
        refuse_next_token(&parser);
        return NULL;
    }
    return tape_finish(&tape, result.step);
}
