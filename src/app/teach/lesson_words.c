#include "app/teach/lesson_words.h"

#include "app/widgets/controls.h"

void lesson_words_show(GtkLabel *label, const char *words)
{
    static const char *const settings[][2] = {
        {" = ", "\u00a0=\u00a0"}, {" / ", "\u00a0/\u2060\u00a0"}, {" |", "\u00a0|"},
        {"|", "|\u2060"},         {"J_min", "J<sub>min</sub>"},   {"u_h", "u<sub>h</sub>"},
    };
    g_autofree char *escaped = g_markup_escape_text(words ? words : "", -1);
    g_autoptr(GString) markup = g_string_new(escaped);
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        g_string_replace(markup, settings[i][0], settings[i][1], 0);
    control_set_markup(label, markup->str);
}
