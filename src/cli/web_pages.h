/* What the commands share that write web pages. */
#pragma once

#include "cli/arguments.h"
#include "render/web/web_page.h"

#include <glib/gi18n.h>

#define OPTION_STOPS(target) \
    OPTION_TEXT("stops", target, N_("Web pages: stops of the J_min slider; 25 by default"), "N")

/* `stops` is as typed, or NULL. */
bool web_options_read(WebOptions *options, const FigureOptions *figure, const char *stops, GError **error);

/* Whether `input` is a .lesson file, or lesson:N. */
bool lesson_is_named(const char *input);
Lesson *lesson_open_named(const char *input, GError **error);

/* Adds the page's warnings to `warnings`, of char *, and tells there if it is large. */
bool web_page_write(const WebPage *page, const WebOptions *options, const char *path, GPtrArray *warnings,
                    GError **error);
