#include "model/words_markup.h"

char *markup_of_words(const char *words)
{
    g_autofree char *escaped = g_markup_escape_text(words, -1);
    GString *markup = g_string_new(escaped);
    g_string_replace(markup, "J_min", "<i>J</i><sub>min</sub>", 0);
    g_string_replace(markup, "u_h", "<i>u</i><sub>h</sub>", 0);
    return g_string_free(markup, FALSE);
}
