#include "render/web/html.h"

#include "base/number.h"
#include "model/words_markup.h"

#include <glib/gi18n.h>

void html_printf(GString *html, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append(html, valid);
}

void html_words(GString *html, const char *words)
{
    g_autofree char *valid = g_utf8_make_valid(words, -1);
    g_autofree char *markup = markup_of_prose(valid);
    g_string_append(html, markup);
}

void html_paragraph(GString *html, const char *css_class, const char *words)
{
    if (!words || !*words)
        return;
    html_printf(html, "<p class=\"%s\">", css_class);
    html_words(html, words);
    g_string_append(html, "</p>\n");
}

void html_number(GString *html, const char *key, double value, const char *text)
{
    html_printf(html, "<data data-name=\"%s\" value=\"%s\">%s</data>", key,
                isfinite(value) ? number_exact(value).text : "",
                isnan(value)   ? "–"
                : isinf(value) ? "∞"
                               : text);
}

char *html_title(const char *typed)
{
    g_autofree char *valid = g_utf8_make_valid(typed ? typed : "", -1);
    return *g_strstrip(valid) ? g_steal_pointer(&valid) : NULL;
}

const char *html_or_untitled(const char *title)
{
    return *title ? title : _("Untitled");
}

void html_base64(GString *html, GBytes *bytes)
{
    g_autofree char *digits = g_base64_encode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_string_append(html, digits);
}
