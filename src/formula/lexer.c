#include "formula/lexer.h"

#include "base/error.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    const char *spelling;
    TokenKind kind;
    Operation operation;
    double number;
} Word;

/* A spelling stands before those that it begins with. */
static const Word words[] = {
    {"asin", TOKEN_FUNCTION, OP_ASIN},
    {"acos", TOKEN_FUNCTION, OP_ACOS},
    {"atan2", TOKEN_FUNCTION, OP_ATAN2},
    {"atan", TOKEN_FUNCTION, OP_ATAN},
    {"sinh", TOKEN_FUNCTION, OP_SINH},
    {"cosh", TOKEN_FUNCTION, OP_COSH},
    {"tanh", TOKEN_FUNCTION, OP_TANH},
    {"sin", TOKEN_FUNCTION, OP_SIN},
    {"cos", TOKEN_FUNCTION, OP_COS},
    {"tan", TOKEN_FUNCTION, OP_TAN},
    {"exp", TOKEN_FUNCTION, OP_EXP},
    {"log", TOKEN_FUNCTION, OP_LOG},
    {"ln", TOKEN_FUNCTION, OP_LOG},
    {"sqrt", TOKEN_FUNCTION, OP_SQRT},
    {"√", TOKEN_FUNCTION, OP_SQRT},
    {"abs", TOKEN_FUNCTION, OP_ABS},
    {"min", TOKEN_FUNCTION, OP_MIN},
    {"max", TOKEN_FUNCTION, OP_MAX},
    {"if", TOKEN_FUNCTION, OP_IF},
    {"pi", TOKEN_CONSTANT, OP_NUMBER, G_PI},
    {"π", TOKEN_CONSTANT, OP_NUMBER, G_PI},
    {"e", TOKEN_CONSTANT, OP_NUMBER, G_E},
    {"x", TOKEN_VARIABLE, OP_X},
    {"y", TOKEN_VARIABLE, OP_Y},
    {"z", TOKEN_VARIABLE, OP_Z},
    {"**", TOKEN_OPERATOR, OP_POWER},
    {"^", TOKEN_OPERATOR, OP_POWER},
    {"+", TOKEN_OPERATOR, OP_ADD},
    {"-", TOKEN_OPERATOR, OP_SUBTRACT},
    {"−", TOKEN_OPERATOR, OP_SUBTRACT},
    {"–", TOKEN_OPERATOR, OP_SUBTRACT},
    {"*", TOKEN_OPERATOR, OP_MULTIPLY},
    {"·", TOKEN_OPERATOR, OP_MULTIPLY},
    {"⋅", TOKEN_OPERATOR, OP_MULTIPLY},
    {"×", TOKEN_OPERATOR, OP_MULTIPLY},
    {"/", TOKEN_OPERATOR, OP_DIVIDE},
    {"÷", TOKEN_OPERATOR, OP_DIVIDE},
    {"<=", TOKEN_OPERATOR, OP_LESS_EQUAL},
    {"≤", TOKEN_OPERATOR, OP_LESS_EQUAL},
    {"<", TOKEN_OPERATOR, OP_LESS},
    {">=", TOKEN_OPERATOR, OP_GREATER_EQUAL},
    {"≥", TOKEN_OPERATOR, OP_GREATER_EQUAL},
    {">", TOKEN_OPERATOR, OP_GREATER},
    {"==", TOKEN_OPERATOR, OP_EQUAL},
    {"!=", TOKEN_OPERATOR, OP_NOT_EQUAL},
    {"≠", TOKEN_OPERATOR, OP_NOT_EQUAL},
    {"&&", TOKEN_OPERATOR, OP_AND},
    {"||", TOKEN_OPERATOR, OP_OR},
    {"!", TOKEN_OPERATOR, OP_NOT},
    {"(", TOKEN_OPEN},
    {")", TOKEN_CLOSE},
    {",", TOKEN_COMMA},
};

void lexer_error(GError **error, const char *text, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    error_set(error, ERROR_FORMULA, _("Column %ld: %s"), g_utf8_pointer_to_offset(text, place) + 1, cause);
}

static bool read_word(Token *token)
{
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        const Word *word = &words[i];
        const size_t length = strlen(word->spelling);
        if (g_ascii_strncasecmp(token->start, word->spelling, length) == 0) {
            *token = (Token){word->kind, word->operation, word->number, token->start, token->start + length};
            return true;
        }
    }
    return false;
}

static const char *skip_digits(const char *text)
{
    while (g_ascii_isdigit(*text))
        text++;
    return text;
}

/* Scanned by hand because strtod() reads "0x" as hexadecimal and stops at a pasted minus sign. */
static bool read_number(Token *token)
{
    const char *start = token->start;
    if (!g_ascii_isdigit(start[start[0] == '.']))
        return false;
    const char *end = skip_digits(start);
    if (*end == '.')
        end = skip_digits(end + 1);
    if (g_ascii_tolower(*end) == 'e') {
        const char *digits = end + 1;
        if (*digits == '+' || *digits == '-' || g_str_has_prefix(digits, "−"))
            digits = g_utf8_next_char(digits);
        if (g_ascii_isdigit(*digits))
            end = skip_digits(digits);
    }
    g_autoptr(GString) plain = g_string_new_len(start, end - start);
    g_string_replace(plain, "−", "-", 0);
    *token = (Token){TOKEN_NUMBER, OP_NUMBER, g_ascii_strtod(plain->str, NULL), start, end};
    return true;
}

static int superscript_digit(const char *text)
{
    static const char digits[] = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    const char *found = *text ? g_utf8_strchr(digits, -1, g_utf8_get_char(text)) : NULL;
    return found ? (int)g_utf8_pointer_to_offset(digits, found) : -1;
}

static bool read_superscript(Token *token)
{
    const bool is_negative = g_str_has_prefix(token->start, "⁻");
    const char *end = is_negative ? g_utf8_next_char(token->start) : token->start;
    if (superscript_digit(end) < 0)
        return false;
    double exponent = 0;
    for (; superscript_digit(end) >= 0; end = g_utf8_next_char(end))
        exponent = 10 * exponent + superscript_digit(end);
    *token = (Token){TOKEN_SUPERSCRIPT, OP_POWER, is_negative ? -exponent : exponent, token->start, end};
    return true;
}

static bool is_letter(const char *text)
{
    const gunichar character = g_utf8_get_char(text);
    return g_unichar_isalpha(character) && g_unichar_type(character) != G_UNICODE_MODIFIER_LETTER &&
           !g_str_has_prefix(text, "π");
}

const char *lexer_skip_name(const char *text)
{
    if (!is_letter(text))
        return text;
    while (is_letter(text) || g_ascii_isdigit(*text) || *text == '_')
        text = g_utf8_next_char(text);
    return text;
}

char *lexer_plain_name(const Token *token)
{
    return g_strndup(token->start, token->end - token->start);
}

/* Built-in names may run together, as in "2pixy". A parameter's stands alone, and so takes over no other. */
static void read_name(GArray *tokens, const char *start, FormulaConstants constants)
{
    const guint count = tokens->len;
    Token whole = {.kind = TOKEN_UNKNOWN_NAME, .start = start, .end = lexer_skip_name(start)};
    Token part = {.start = start};
    for (; part.start < whole.end && read_word(&part); part.start = part.end)
        g_array_append_val(tokens, part);
    if (part.start == whole.end)
        return;
    g_array_set_size(tokens, count);
    g_autofree char *name = lexer_plain_name(&whole);
    for (int i = 0; i < constants.count && !whole.parameter; i++)
        if (g_str_equal(name, constants.items[i].name))
            whole = (Token){TOKEN_CONSTANT, OP_NUMBER, constants.items[i].value,
                            start,          whole.end, &constants.items[i]};
    g_array_append_val(tokens, whole);
}

GArray *lexer_split(const char *text, FormulaConstants constants)
{
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    for (const char *place = text;; place = g_array_index(tokens, Token, tokens->len - 1).end) {
        while (g_unichar_isspace(g_utf8_get_char(place)))
            place = g_utf8_next_char(place);
        Token token = {.kind = TOKEN_END, .start = place, .end = place};
        if (!*place)
            return g_array_append_val(tokens, token);
        if (is_letter(place)) {
            read_name(tokens, place, constants);
            continue;
        }
        if (!read_number(&token) && !read_superscript(&token) && !read_word(&token))
            token = (Token){.kind = TOKEN_UNKNOWN_SIGN, .start = place, .end = g_utf8_next_char(place)};
        g_array_append_val(tokens, token);
    }
}
