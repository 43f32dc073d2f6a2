/* Web pages with a live J_min slider, each of them one file that needs nothing else. Any thread may call
 * these, and they need no display. */
#pragma once

#include "model/teach/lesson.h"
#include "render/figure/subject.h"
#include "render/web/size.h"

/* Starts zeroed. */
typedef struct {
    GBytes *html;
    WebSize size;        /* exact at the number of stops that it was made with */
    GPtrArray *warnings; /* of char *: on stops that were left out */
    Subject *shown;      /* the first figure's, at its own penalty */
} WebPage;

void web_page_clear(WebPage *page);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WebPage, web_page_clear)

bool web_page_of_figure(WebPage *page, const Document *document, const View *view, WebSubject subject,
                        const WebOptions *options, Progress *progress, GError **error);

/* The files beside a lesson in a site. */
typedef struct {
    const char *index;
    const char *next, *next_title; /* NULL for the last */
} SiteLinks;

/* `links` may be NULL. A title in `options` replaces the lesson's. */
bool web_page_of_lesson(WebPage *page, const Lesson *lesson, const SiteLinks *links,
                        const WebOptions *options, Progress *progress, GError **error);
