#include "render/web/draft.h"

#include "render/web/html.h"

#include <glib/gi18n.h>

void web_page_clear(WebPage *page)
{
    g_clear_pointer(&page->html, g_bytes_unref);
    g_clear_pointer(&page->warnings, g_ptr_array_unref);
    g_clear_pointer(&page->shown, subject_unref);
}

Draft draft_new(WebPage *page, const WebOptions *options, Progress *progress)
{
    page->warnings = g_ptr_array_new_with_free_func(g_free);
    GString *html = g_string_new(NULL);
    html_paragraph(
        html, "without-script",
        _("The pictures are still. To move them, the browser must allow scripts and have WebGL 2."));
    return (Draft){page, options, html, page_painter_new(FIGURE_PNG, false, progress)};
}

void draft_clear(Draft *draft)
{
    g_string_free(draft->html, TRUE);
    page_painter_free(draft->painter);
}

void draft_append_footer(Draft *draft, const char *origin)
{
    GString *html = draft->html;
    g_string_append(html, "<footer>\n");
    html_paragraph(html, "control",
                   _("Drag a picture to turn or move it, and scroll or pinch to zoom. The arrow keys, +, − "
                     "and 0 work too."));
    if (draft->page->size.per_stop > 0)
        html_paragraph(
            html, "control",
            _("Every stop of the J_min slider is a real solution, worked out when the page was made."));
    html_paragraph(html, "origin", origin);
    g_string_append(html, "</footer>\n");
}

bool draft_finish(Draft *draft, ShellKind kind, const char *title, GError **error)
{
    WebPage *page = draft->page;
    page->html = shell_wrap(kind, title, draft->html);
    page->size = web_size_scaled(page->size, draft->options->n_stops, (double)g_bytes_get_size(page->html));
    return web_size_check(page->size, draft->options->n_stops, error);
}
