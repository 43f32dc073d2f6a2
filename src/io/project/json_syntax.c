#include "io/project/json_syntax.h"

#include <string.h>

static bool take(const char **at, char wanted)
{
    const bool is_there = **at == wanted;
    *at += is_there;
    return is_there;
}

static bool take_word(const char **at, const char *word)
{
    const bool is_there = strncmp(*at, word, strlen(word)) == 0;
    *at += is_there ? strlen(word) : 0;
    return is_there;
}

static bool take_after_space(const char **at, char wanted)
{
    *at = json_skip_space(*at);
    return take(at, wanted);
}

static bool take_digits(const char **at)
{
    const char *start = *at;
    while (g_ascii_isdigit(**at))
        (*at)++;
    return *at > start;
}

static bool scan_number(const char **at)
{
    take(at, '-');
    if (!(take(at, '0') || take_digits(at)) || (take(at, '.') && !take_digits(at)))
        return false;
    if (!take(at, 'e') && !take(at, 'E'))
        return true;
    if (!take(at, '+'))
        take(at, '-');
    return take_digits(at);
}

/* \uXXXX, or 0. */
static gunichar scan_code_unit(const char **at)
{
    if (!take_word(at, "\\u"))
        return 0;
    gunichar unit = 0;
    for (int i = 0; i < 4; i++, (*at)++) {
        if (!g_ascii_isxdigit(**at))
            return 0;
        unit = 16 * unit + g_ascii_xdigit_value(**at);
    }
    return unit;
}

/* 0 for a bad escape, and for NUL, which no C string can hold. */
static gunichar scan_escape(const char **at)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = (*at)[1] ? strchr(letters, (*at)[1]) : NULL;
    if (letter) {
        *at += 2;
        return (gunichar)meanings[letter - letters];
    }
    const gunichar first = scan_code_unit(at);
    if (first < 0xd800 || first > 0xdfff)
        return first;
    const gunichar second = scan_code_unit(at);
    const bool is_pair = first < 0xdc00 && second >= 0xdc00 && second <= 0xdfff;
    return is_pair ? 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00) : 0;
}

bool json_scan_string(const char **at, GString *decoded)
{
    if (!take(at, '"'))
        return false;
    while (!take(at, '"')) {
        const bool is_escape = **at == '\\';
        const gunichar character = is_escape ? scan_escape(at) : g_utf8_get_char(*at);
        if (character < (is_escape ? 1 : ' '))
            return false;
        if (!is_escape)
            *at = g_utf8_next_char(*at);
        if (decoded)
            g_string_append_unichar(decoded, character);
    }
    return true;
}

static bool scan_container(const char **at, char closing, int depth_left)
{
    if (depth_left == 0)
        return false;
    (*at)++;
    if (take_after_space(at, closing))
        return true;
    do {
        *at = json_skip_space(*at);
        if (closing == '}' && !(json_scan_string(at, NULL) && take_after_space(at, ':')))
            return false;
        if (!json_scan_value(at, depth_left - 1))
            return false;
    } while (take_after_space(at, ','));
    return take(at, closing);
}

bool json_scan_value(const char **at, int depth_left)
{
    *at = json_skip_space(*at);
    switch (**at) {
    case '{':
        return scan_container(at, '}', depth_left);
    case '[':
        return scan_container(at, ']', depth_left);
    case '"':
        return json_scan_string(at, NULL);
    case 't':
        return take_word(at, "true");
    case 'f':
        return take_word(at, "false");
    case 'n':
        return take_word(at, "null");
    default:
        return scan_number(at);
    }
}
