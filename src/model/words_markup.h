#pragma once

#include <glib.h>

/* Plain words as markup, in which J_min and u_h have their subscripts. */
char *markup_of_words(const char *words);

/* The same for running text, in which a short formula also stays on one line. */
char *markup_of_prose(const char *words);
