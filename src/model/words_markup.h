#pragma once

#include <glib.h>

/* Plain words as markup, in which J_min and u_h have their subscripts. */
char *markup_of_words(const char *words);
