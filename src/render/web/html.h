/* Text as HTML. The Pango markup of this program (i, b, sub, sup) is HTML as it stands. */
#pragma once

#include <glib.h>

/* As printf(), with every argument escaped. Bytes that are no UTF-8 are replaced. */
void html_printf(GString *html, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A paragraph of plain words, in which J_min and u_h get their subscripts. Nothing for NULL or no words. */
void html_paragraph(GString *html, const char *css_class, const char *words);
/* The same words with no element round them. */
void html_words(GString *html, const char *words);

/* A number that also stands in full, under the name `key`. */
void html_number(GString *html, const char *key, double value, const char *text);

/* A user's title as valid UTF-8, without space round it and not escaped yet; NULL if nothing is left. */
char *html_title(const char *typed);

/* What stands for a lesson's title where its author gave none. */
const char *html_or_untitled(const char *title);

void html_base64(GString *html, GBytes *bytes);
