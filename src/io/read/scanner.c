/* Words, lines and messages. Numbers are in scan_numbers.c. */
#include "io/read/scanner.h"

#include "base/error.h"
#include "io/read/scan_space.h"

#include <glib/gi18n.h>
#include <string.h>

Scanner scanner_new(const char *name, const char *data, size_t length, Progress *progress)
{
    data = length > 0 ? data : "";
    return (Scanner){.name = name,
                     .start = data,
                     .at = data,
                     .end = data + length,
                     .token = data,
                     .first_line = 1,
                     .progress = progress,
                     .next_report = data};
}

Scanner scanner_of_bytes(const char *name, GBytes *bytes, Progress *progress)
{
    return scanner_new(name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), progress);
}

void scanner_clear(Scanner *in)
{
    g_clear_error(&in->error);
}

void scan_adopt_error(Scanner *in, GError **error)
{
    if (!in->error)
        in->error = g_steal_pointer(error);
    g_clear_error(error);
    if (in->error)
        in->at = in->end;
}

void scan_report_progress(Scanner *in)
{
    const ptrdiff_t bytes_per_report = 1 << 20;
    in->next_report = in->at + MIN(bytes_per_report, in->end - in->at);
    GError *error = NULL;
    progress_step(in->progress, _("Reading"), (double)(in->at - in->start) / (in->end - in->start), &error);
    scan_adopt_error(in, &error);
}

static char *describe_place(const Scanner *in)
{
    if (in->has_binary && !in->is_one_line)
        return g_strdup_printf(_("“%s”, byte %ld"), in->name, (long)(in->token - in->start));
    long line = in->first_line;
    for (const char *at = in->start; !in->is_one_line && at < in->token && at + 1 < in->end; at++)
        line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    return g_strdup_printf(_("“%s”, line %ld"), in->name, line);
}

void scan_fail(Scanner *in, const char *format, ...)
{
    if (in->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = describe_place(in);
    error_set(&in->error, ERROR_FILE, "%s: %s", place, message);
    in->at = in->end;
}

void scan_fail_cut_short(Scanner *in)
{
    in->token = in->end;
    scan_fail(in, _("The file ends too early; it may be truncated. Copy or export it again."));
}

void scan_fail_expecting(Scanner *in, const char *wanted)
{
    const size_t longest_quote = 40;
    if (in->error)
        return;
    in->at = in->token;
    Word found = scan_word(in);
    found.length = MIN(found.length, longest_quote);
    g_autofree char *quote = word_to_text(found);
    if (in->at == in->end)
        scan_fail_cut_short(in);
    else if (found.length == 0)
        scan_fail(in, _("Expected %s, but the line ends. Correct it, or export the mesh again."), wanted);
    else
        scan_fail(in, _("Expected %s, but found “%s”. Correct it, or export the mesh again."), wanted, quote);
}

bool scan_has_more(Scanner *in)
{
    scan_skip_space(in);
    return in->at < in->end && !is_line_end(*in->at);
}

static Word take_word(Scanner *in)
{
    in->token = in->at;
    while (in->at < in->end && !is_space(*in->at))
        in->at++;
    return (Word){in->token, in->at - in->token};
}

Word scan_word(Scanner *in)
{
    scan_skip_space(in);
    return take_word(in);
}

Word scan_literal_word(Scanner *in)
{
    while (in->at < in->end && is_space(*in->at) && !(in->stays_on_line && is_line_end(*in->at)))
        in->at++;
    return take_word(in);
}

Word scan_peek(Scanner *in)
{
    const Word word = scan_word(in);
    in->at = word.text;
    return word;
}

bool scan_accept(Scanner *in, const char *keyword)
{
    const Word word = scan_peek(in);
    if (!word_is(word, keyword))
        return false;
    in->at += word.length;
    return true;
}

void scan_expect(Scanner *in, const char *keyword)
{
    if (!scan_accept(in, keyword))
        scan_fail_expecting(in, keyword);
}

Word scan_rest_of_line(Scanner *in)
{
    const char *first = in->at;
    while (in->at < in->end && !is_line_end(*in->at))
        in->at++;
    const char *last = in->at;
    if (in->at < in->end && *in->at == '\r')
        in->at++;
    if (in->at < in->end && *in->at == '\n')
        in->at++;
    while (first < last && is_space(*first))
        first++;
    while (first < last && is_space(last[-1]))
        last--;
    return (Word){first, last - first};
}

void scan_next_line(Scanner *in)
{
    const bool stays_on_line = in->stays_on_line;
    scan_rest_of_line(in);
    in->stays_on_line = false;
    scan_skip_space(in);
    in->stays_on_line = stays_on_line;
}

int scan_count_tokens(const Scanner *in)
{
    Scanner ahead = scanner_new(in->name, in->at, in->end - in->at, NULL);
    ahead.stays_on_line = in->stays_on_line;
    int count = 0;
    for (; count < G_MAXINT && scan_word(&ahead).length > 0; count++)
        ahead.stays_on_line = true;
    return count;
}

bool scan_find(Scanner *in, const char *text)
{
    const size_t length = strlen(text);
    for (const char *at = in->at; (at = memchr(at, text[0], in->end - at)); at++)
        if ((size_t)(in->end - at) >= length && memcmp(at, text, length) == 0) {
            in->at = in->token = at;
            return true;
        }
    return false;
}

bool word_begins(Word word, const char *prefix)
{
    return word.length >= strlen(prefix) && g_ascii_strncasecmp(word.text, prefix, strlen(prefix)) == 0;
}

bool word_is(Word word, const char *keyword)
{
    return word.length == strlen(keyword) && word_begins(word, keyword);
}

char *word_to_text(Word word)
{
    if (word.length >= 2 && word.text[0] == '"' && word.text[word.length - 1] == '"')
        word = (Word){word.text + 1, word.length - 2};
    char *text = NULL;
    if (!g_utf8_validate_len(word.text, word.length, NULL))
        text = g_convert(word.text, (gssize)word.length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    if (!text)
        text = g_utf8_make_valid(word.text, (gssize)word.length);
    for (char *at = text; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return text;
}
