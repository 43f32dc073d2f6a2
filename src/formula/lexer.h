/* Private to this folder: cuts a formula into tokens, taking the spellings that people type and paste. */
#pragma once

#include "formula/tape.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_CONSTANT,    /* pi, e, a parameter */
    TOKEN_SUPERSCRIPT, /* ², ⁻¹: `number` is the exponent */
    TOKEN_VARIABLE,
    TOKEN_FUNCTION,
    TOKEN_OPERATOR,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_UNKNOWN_NAME,
    TOKEN_UNKNOWN_SIGN,
} TokenKind;

typedef struct {
    TokenKind kind;
    Operation operation; /* of a variable, function or operator */
    double number;
    const char *start, *end; /* in the text */
    const FormulaConstant *parameter;
} Token;

/* Whether it multiplies a value that stands right before it. */
static inline bool token_is_implied_factor(const Token *token)
{
    return token->kind == TOKEN_CONSTANT || token->kind == TOKEN_VARIABLE || token->kind == TOKEN_FUNCTION ||
           token->kind == TOKEN_OPEN;
}

/* An array of Token that ends with TOKEN_END. `text` is valid UTF-8. */
GArray *lexer_split(const char *text, FormulaConstants constants);

/* The end of the name that starts here, or `text` if none does. */
const char *lexer_skip_name(const char *text);
/* The name of the parameter that an unknown name asks for: T_{hot} and \kappa ask for T_hot and kappa. */
char *lexer_plain_name(const Token *token);

/* Sets an error that names the column of `place` in `text`. */
void lexer_error(GError **error, const char *text, const char *place, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
