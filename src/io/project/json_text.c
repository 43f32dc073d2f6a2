#include "io/project/json_text.h"

#include "base/error.h"
#include "base/number.h"
#include "io/project/json_syntax.h"

#include <glib/gi18n.h>
#include <string.h>

static char *decode_string(const char *at)
{
    GString *decoded = g_string_new(NULL);
    json_scan_string(&at, decoded);
    return g_string_free(decoded, FALSE);
}

char *json_text_key(JsonValue member)
{
    return decode_string(member.key);
}

static int line_of(JsonValue value)
{
    int line = value.source->lines_before + 1;
    for (const char *c = value.source->text; c < value.at; c++)
        line += *c == '\n' || (*c == '\r' && c[1] != '\n');
    return line;
}

void json_text_refuse(JsonValue value, const char *format, ...)
{
    JsonText *source = value.source;
    if (source->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *key = value.key ? json_text_key(value) : NULL;
    if (key)
        error_set(&source->error, ERROR_FILE, _("“%s”, line %d, in “%.60s”: %s"), source->name,
                  line_of(value), key, cause);
    else
        error_set(&source->error, ERROR_FILE, _("“%s”, line %d: %s"), source->name, line_of(value), cause);
}

JsonValue json_text_root(JsonText *source)
{
    const char *at = source->text;
    const bool is_whole = json_scan_value(&at, JSON_MAX_DEPTH);
    const JsonValue rest = {source, is_whole ? json_skip_space(at) : at};
    if (is_whole && *rest.at == '\0')
        return (JsonValue){source, json_skip_space(source->text)};

    if (*json_skip_space(at) == '\0')
        json_text_refuse(rest, _("The file ends too early. Open a complete copy."));
    else
        json_text_refuse(rest,
                         _("The JSON is damaged here, or nested more than %d deep. Correct it, or open "
                           "another copy."),
                         JSON_MAX_DEPTH);
    return (JsonValue){source};
}

/* Whether the value is there and starts with one of `starts`. */
static bool expect(JsonValue value, const char *starts, const char *complaint)
{
    if (value.at && !strchr(starts, *value.at))
        json_text_refuse(value, "%s", _(complaint));
    return value.at && !value.source->error;
}

/* The item that starts at `at`. A string with a colon after it is its key. */
static JsonValue item_at(JsonValue sibling, const char *at)
{
    JsonValue item = {sibling.source, json_skip_space(at), sibling.key};
    at = item.at;
    if (*at == ']' || *at == '}' || item.source->error) {
        item.at = NULL;
    } else if (json_scan_string(&at, NULL) && *json_skip_space(at) == ':') {
        item.key = item.at;
        item.at = json_skip_space(json_skip_space(at) + 1);
    }
    return item;
}

JsonValue json_text_first(JsonValue container, char bracket)
{
    const bool is_right = bracket == '[' ? expect(container, "[", N_("Expected a list in square brackets."))
                                         : expect(container, "{", N_("Expected an object in braces."));
    return is_right ? item_at(container, container.at + 1) : (JsonValue){container.source};
}

JsonValue json_text_next(JsonValue item)
{
    const char *at = item.at;
    json_scan_value(&at, JSON_MAX_DEPTH);
    at = json_skip_space(at);
    return item_at(item, at + (*at == ','));
}

gsize json_text_count(JsonValue list)
{
    gsize count = 0;
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item))
        count++;
    return count;
}

JsonValue json_text_optional(JsonValue object, const char *key)
{
    for (JsonValue member = json_text_first(object, '{'); member.at; member = json_text_next(member)) {
        g_autofree char *name = json_text_key(member);
        if (strcmp(name, key) == 0 && *member.at != 'n')
            return member;
    }
    return (JsonValue){object.source};
}

JsonValue json_text_required(JsonValue object, const char *key)
{
    const JsonValue member = json_text_optional(object, key);
    if (object.at && !member.at)
        json_text_refuse(object, _("The key “%s” is missing."), key);
    return member;
}

static int place_among(JsonValue value, const char *word, const char *const *words)
{
    for (int i = 0; words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    g_autofree char *all = g_strjoinv(", ", (char **)words);
    json_text_refuse(value, _("“%.60s” is not known here. Use one of: %s."), word, all);
    return 0;
}

void json_text_allow_keys(JsonValue object, const char *const *keys)
{
    guint64 seen = 0;
    for (JsonValue member = json_text_first(object, '{'); member.at; member = json_text_next(member)) {
        g_autofree char *name = json_text_key(member);
        const guint64 bit = (guint64)1
                            << place_among((JsonValue){object.source, member.at, object.key}, name, keys);
        if (seen & bit)
            json_text_refuse(member, _("This key comes twice. Remove one."));
        seen |= bit;
    }
}

bool json_text_flag(JsonValue value)
{
    return expect(value, "tf", N_("Expected true or false.")) && *value.at == 't';
}

double json_text_number(JsonValue value, double low, double high)
{
    if (!expect(value, "-0123456789", N_("Expected a number.")))
        return 0;
    const double number = g_ascii_strtod(value.at, NULL);
    if (number >= low && number <= high)
        return number;
    json_text_refuse(value, _("Expected a number from %s to %s, but found %s."), number_short(low, 10).text,
                     number_short(high, 10).text, number_short(number, 10).text);
    return 0;
}

int json_text_integer(JsonValue value, int low, int high)
{
    const double number = json_text_number(value, low, high);
    if (number != floor(number))
        json_text_refuse(value, _("Expected a whole number."));
    return (int)number;
}

char *json_text_string(JsonValue value)
{
    return expect(value, "\"", N_("Expected text in quotes.")) ? decode_string(value.at) : NULL;
}

int json_text_choice(JsonValue value, const char *const *choices)
{
    g_autofree char *word = json_text_string(value);
    return word ? place_among(value, word, choices) : 0;
}
