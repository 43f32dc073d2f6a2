/* A project as a web page. */
#include "render/web/web_page.h"

#include "io/html_project.h"
#include "render/web/html.h"
#include "render/web/section.h"

#include <glib/gi18n.h>

bool web_page_of_figure(WebPage *page, const Document *document, const View *view, WebSubject subject,
                        const WebOptions *options, Progress *progress, GError **error)
{
    const Section section = {subject, document, view};
    g_auto(Draft) draft = draft_new(page, options, progress);
    g_autofree char *title = html_title(options->figure.title);
    if (title)
        html_printf(draft.html, "<header><h1>%s</h1></header>\n", title);
    g_string_append(draft.html, "<main>\n");
    if (!web_size_check(web_size_estimate(document, view, subject, options), options->n_stops, error) ||
        !section_append(&draft, &section, progress, error))
        return false;
    g_string_append(draft.html, "</main>\n");
    draft_append_footer(&draft, options->figure.embeds_project
                                    ? _("Made with FlatDG, which can open this file as a project.")
                                    : _("Made with FlatDG."));
    if (options->figure.embeds_project)
        html_project_append(draft.html, document, view);
    return draft_finish(&draft, SHELL_FIGURE, title, error);
}
