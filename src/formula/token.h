/* Private to this folder: the pieces of a formula's text. */
#pragma once

#include "formula/functions.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_CONSTANT,    /* pi, e, a parameter */
    TOKEN_SUPERSCRIPT, /* ², ⁻¹: `number` is the exponent */
    TOKEN_VARIABLE,    /* r and theta have the operations OP_HYPOT and OP_ANGLE */
    TOKEN_FUNCTION,    /* `number` is the 2 of sin²(x), or 0 */
    TOKEN_OPERATOR,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_QUESTION,
    TOKEN_COLON,
    TOKEN_UNKNOWN_NAME, /* one that a parameter could have */
    TOKEN_REFUSED,
} TokenKind;

/* From the weakest. Python, C and MATLAB agree on this order, but for Python's & and | before comparisons. */
typedef enum {
    BINDS_NOT_AT_ALL,
    BINDS_AS_CHOICE, /* c ? a : b */
    BINDS_AS_OR,
    BINDS_AS_AND,
    BINDS_AS_NOT, /* the word; ! and ~ bind as a sign does */
    BINDS_AS_BAR,
    BINDS_AS_AMPERSAND,
    BINDS_AS_COMPARISON,
    BINDS_AS_SUM,
    BINDS_AS_PRODUCT,
    BINDS_AS_POWER,
} Binding;

typedef enum {
    BRACKET_ROUND,
    BRACKET_SQUARE,
    BRACKET_BRACE,
    BRACKET_BAR,
    BRACKET_FLOOR,
    BRACKET_CEILING
} Bracket;

typedef struct {
    TokenKind kind;
    Operation operation; /* of a variable or operator */
    Binding binding;     /* of an operator */
    Bracket bracket;
    double number;
    const Function *function; /* also of the operator % */
    const FormulaConstant *parameter;
    const char *instead;     /* of a refused one: what to write, if there is such a thing; "" for nothing */
    const char *start, *end; /* in the text; equal for a bracket that the notation implies */
} Token;

static inline bool token_is_operator(const Token *token, Operation operation)
{
    return token->kind == TOKEN_OPERATOR && token->operation == operation;
}

static inline bool token_is_e(const Token *token)
{
    return token->kind == TOKEN_CONSTANT && !token->parameter && token->number == G_E;
}

/* Whether it multiplies a value that stands right before it. */
static inline bool token_is_implied_factor(const Token *token)
{
    return token->kind == TOKEN_CONSTANT || token->kind == TOKEN_VARIABLE || token->kind == TOKEN_FUNCTION ||
           token->kind == TOKEN_OPEN;
}

static inline int token_length(const Token *token)
{
    return (int)(token->end - token->start);
}

bool token_is_spelled(const Token *token, const char *spelling);

/* The token after the number, name, call or bracket that begins here, with any signs before it. Like the
 * next, it stops at TOKEN_END. */
const Token *token_after_atom(const Token *token);
/* The token after that atom and its exponents. */
const Token *token_after_powers(const Token *token);

/* Sets an error that names the token's column in `text`, and returns false. */
bool token_error(GError **error, const char *text, const Token *token, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
