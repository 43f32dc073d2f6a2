#include "io/project/json_layout.h"

#include "base/number.h"

static bool is_container_empty(const JsonLayout *out)
{
    const char last = out->text->str[out->text->len - 1];
    return last == '[' || last == '{';
}

static void new_line(JsonLayout *out)
{
    g_string_append_c(out->text, '\n');
    for (int i = 0; i < 2 * out->depth; i++)
        g_string_append_c(out->text, ' ');
}

static void begin_item(JsonLayout *out, const char *key)
{
    if (out->depth == 0)
        return;
    if (!is_container_empty(out))
        g_string_append_c(out->text, ',');
    new_line(out);
    if (key)
        g_string_append_printf(out->text, "\"%s\": ", key);
}

void json_layout_open(JsonLayout *out, const char *key, char bracket)
{
    begin_item(out, key);
    g_string_append_c(out->text, bracket);
    out->depth++;
}

void json_layout_close(JsonLayout *out, char bracket)
{
    out->depth--;
    if (!is_container_empty(out))
        new_line(out);
    g_string_append_c(out->text, bracket);
    if (out->depth == 0)
        new_line(out);
}

void json_layout_flag(JsonLayout *out, const char *key, bool value)
{
    begin_item(out, key);
    g_string_append(out->text, value ? "true" : "false");
}

void json_layout_number(JsonLayout *out, const char *key, double value)
{
    begin_item(out, key);
    g_string_append(out->text, number_exact(value).text);
}

void json_layout_string(JsonLayout *out, const char *key, const char *text)
{
    if (!text)
        return;
    begin_item(out, key);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(out->text, '"');
    for (const char *c = valid; *c; c++) {
        if ((guchar)*c < ' ')
            g_string_append_printf(out->text, "\\u%04x", (unsigned)*c);
        else if (*c == '"' || *c == '\\')
            g_string_append_printf(out->text, "\\%c", *c);
        else
            g_string_append_c(out->text, *c);
    }
    g_string_append_c(out->text, '"');
}

void json_layout_number_row(JsonLayout *out, const double *values, int count)
{
    begin_item(out, NULL);
    for (int i = 0; i < count; i++) {
        g_string_append(out->text, i == 0 ? "[" : ", ");
        g_string_append(out->text, number_exact(values[i]).text);
    }
    g_string_append_c(out->text, ']');
}

/* Most of a project is indices, and printf() would take most of the time. */
static void append_index(GString *text, int index)
{
    if (index >= 10)
        append_index(text, index / 10);
    g_string_append_c(text, (char)('0' + index % 10));
}

static void append_indices(GString *text, const int *indices, int count)
{
    for (int i = 0; i < count; i++) {
        if (i > 0)
            g_string_append(text, ", ");
        append_index(text, indices[i]);
    }
}

void json_layout_index_row(JsonLayout *out, const int *indices, int count)
{
    begin_item(out, NULL);
    g_string_append_c(out->text, '[');
    append_indices(out->text, indices, count);
    g_string_append_c(out->text, ']');
}

void json_layout_indices(JsonLayout *out, const char *key, const int *indices, int count)
{
    const int per_line = 12;
    json_layout_open(out, key, '[');
    for (int i = 0; i < count; i += per_line) {
        begin_item(out, NULL);
        append_indices(out->text, indices + i, MIN(per_line, count - i));
    }
    json_layout_close(out, ']');
}
