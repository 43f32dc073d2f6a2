/* A web page while it is written. */
#pragma once

#include "render/figure/page_painter.h"
#include "render/web/shell.h"
#include "render/web/web_page.h"

typedef struct {
    WebPage *page; /* its size is still the estimate for the figures so far */
    const WebOptions *options;
    GString *html;        /* of the body */
    PagePainter *painter; /* for the still pictures */
} Draft;

Draft draft_new(WebPage *page, const WebOptions *options, Progress *progress);
void draft_clear(Draft *draft);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, draft_clear)

/* How to use the pictures, and then `origin`. */
void draft_append_footer(Draft *draft, const char *origin);

/* Gives the page its HTML and its true size, unless that is beyond the limit. */
bool draft_finish(Draft *draft, ShellKind kind, const char *title, GError **error);
