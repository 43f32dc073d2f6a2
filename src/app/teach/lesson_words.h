/* Private to this folder: a lesson's plain words in a label. */
#pragma once

#include <gtk/gtk.h>

/* J_min and u_h get their subscripts, and a formula stays on one line. `words` may be NULL. */
void lesson_words_show(GtkLabel *label, const char *words);
