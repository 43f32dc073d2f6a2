#include "model/words_markup.h"

char *markup_of_words(const char *words)
{
    g_autofree char *escaped = g_markup_escape_text(words, -1);
    GString *markup = g_string_new(escaped);
    g_string_replace(markup, "J_min", "<i>J</i><sub>min</sub>", 0);
    g_string_replace(markup, "u_h", "<i>u</i><sub>h</sub>", 0);
    return g_string_free(markup, FALSE);
}

char *markup_of_prose(const char *words)
{
    static const char *const joins[][2] = {
        {" = ", "\u00a0=\u00a0"}, {" / ", "\u00a0/\u2060\u00a0"}, {" |", "\u00a0|"}, {"|", "|\u2060"}};
    g_autoptr(GString) joined = g_string_new(words);
    for (size_t i = 0; i < G_N_ELEMENTS(joins); i++)
        g_string_replace(joined, joins[i][0], joins[i][1], 0);
    return markup_of_words(joined->str);
}
