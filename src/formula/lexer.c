#include "formula/lexer.h"

#include "formula/name.h"
#include "formula/words.h"

#include <string.h>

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
    *token = (Token){TOKEN_NUMBER, .number = g_ascii_strtod(plain->str, NULL), .start = start, .end = end};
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
    *token = (Token){TOKEN_SUPERSCRIPT,     OP_POWER,
                     BINDS_AS_POWER,        .number = is_negative ? -exponent : exponent,
                     .start = token->start, .end = end};
    return true;
}

static const char *skip_space(const char *text)
{
    static const char *const spaces[] = {"quad", "qquad", "displaystyle", NULL};
    while (true) {
        if (g_unichar_isspace(g_utf8_get_char(text)))
            text = g_utf8_next_char(text);
        else if (text[0] == '\\' && text[1] && strchr(",:! ", text[1]))
            text += 2;
        else if (name_command_length(text, spaces) > 0)
            text += name_command_length(text, spaces);
        else
            return text;
    }
}

/* \left, \Bigl and the like, which only set the size of a bracket. */
static const char *skip_size(const char *text)
{
    static const char *const sizes[] = {"left", "right", "big",   "bigl", "bigr",  "Big",   "Bigl", "Bigr",
                                        "bigg", "biggl", "biggr", "Bigg", "Biggl", "Biggr", NULL};
    const int length = name_command_length(text, sizes);
    const char *next = length > 0 ? skip_space(text + length) : text;
    return *next && name_end(next) == next ? next : text;
}

/* \frac12 has two arguments. */
static bool read_lone_digit(const GArray *tokens, Token *token)
{
    if (!g_ascii_isdigit(token->start[0]) || !g_ascii_isdigit(token->start[1]) || tokens->len == 0 ||
        g_array_index(tokens, Token, tokens->len - 1).function != function_named("\\frac"))
        return false;
    *token =
        (Token){TOKEN_NUMBER, .number = *token->start - '0', .start = token->start, .end = token->start + 1};
    return true;
}

static void read_token(GArray *tokens, const char *start, FormulaConstants constants)
{
    Token token = {.start = start};
    if (!read_lone_digit(tokens, &token) && !read_number(&token) && !read_superscript(&token) &&
        !words_read_sign(&token)) {
        if (name_end(start) > start) {
            name_read(tokens, start, constants);
            return;
        }
        token.start = skip_size(start);
        if (token.start == start || !words_read_sign(&token)) {
            if (token.start[0] == '\\' && g_ascii_isalpha(token.start[1]))
                name_read_command(&token, constants);
            else
                token = (Token){TOKEN_REFUSED, .end = g_utf8_next_char(token.start)};
        }
        token.start = start;
    }
    g_array_append_val(tokens, token);
}

/* Python's "lambda x, y:". With other names than the coordinates', leaving it out would change the meaning.
 */
static const char *read_lambda(GArray *tokens, const char *start)
{
    static const char word[] = "lambda ";
    const char *colon = g_str_has_prefix(start, word) ? start + strcspn(start, ":?") : NULL;
    if (!colon || *colon != ':')
        return start;
    g_autofree char *names = g_strndup(start + strlen(word), colon - start - strlen(word));
    const Token head = {TOKEN_REFUSED, .instead = "", .start = start, .end = colon + 1};
    if (!g_regex_match_simple("^ *x *(, *y *(, *z *)?)?$", names, 0, 0))
        g_array_append_val(tokens, head);
    return skip_space(head.end);
}

GArray *lexer_split(const char *text, FormulaConstants constants)
{
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    const char *place = skip_space(text);
    /* Pasted LaTeX may come with its dollars. */
    const char *closing = *place == '$' ? strrchr(place + 1, '$') : NULL;
    if (closing && !*skip_space(closing + 1))
        place = skip_space(place + 1);
    else
        closing = NULL;
    if (!closing)
        place = read_lambda(tokens, place);
    while (*place && place != closing) {
        read_token(tokens, place, constants);
        place = skip_space(g_array_index(tokens, Token, tokens->len - 1).end);
    }
    const Token end = {TOKEN_END, .start = place, .end = place};
    return g_array_append_val(tokens, end);
}
