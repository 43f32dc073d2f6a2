#include "app/teach/lesson_words.h"

#include "app/widgets/controls.h"

void lesson_words_show(GtkLabel *label, const char *words)
{
    g_autofree char *markup = markup_of_prose(words ? words : "");
    control_set_markup(label, markup);
}
