#include "app/export/export_web.h"

#include "app/state/writing.h"
#include "base/atomic_file.h"
#include "base/error.h"
#include "render/web/web_page.h"

#include <glib/gi18n.h>

/* The size of a lesson is known only when its steps have been opened, and is told after the writing. */
char *web_export_describe(const WebExport *web, int *fewer_stops, GError **error)
{
    const int n_stops = *fewer_stops = web->options.n_stops;
    if (web->lesson)
        return g_strdup_printf(ngettext("One file with the lesson’s %u step, for any browser.",
                                        "One file with the lesson’s %u steps, for any browser.",
                                        web->lesson->steps->len),
                               web->lesson->steps->len);
    const ExportSource *source = web->source;
    if (!source->can_be_a_page) {
        error_set(error, ERROR_USAGE,
                  _("A web page shows the mesh, the solution or the matrix. Choose one of those pictures."));
        return NULL;
    }
    const WebSize size =
        web_size_estimate(source->document, &source->view, source->page_subject, &web->options);
    *fewer_stops = web_size_fewer_stops(size, n_stops);
    if (!web_size_check(size, n_stops, error))
        return NULL;
    char *advice = web_size_advice(size, n_stops);
    g_autofree char *bytes = web_size_text(web_size_at(size, n_stops));
    return advice ? advice : g_strdup_printf(_("One file of about %s, for any browser."), bytes);
}

typedef struct {
    Writing writing;
    ExportSource *source;
    Lesson *lesson;
    WebOptions options;
    char *title;
} PageWriting;

static bool write_page(const Writing *writing, Progress *progress, GError **error)
{
    PageWriting *self = (PageWriting *)writing;
    const ExportSource *source = self->source;
    g_auto(WebPage) page = {0};
    if (!atomic_file_check(writing->path, error) ||
        !(self->lesson ? web_page_of_lesson(&page, self->lesson, NULL, &self->options, progress, error)
                       : web_page_of_figure(&page, source->document, &source->view, source->page_subject,
                                            &self->options, progress, error)))
        return false;
    char *advice = web_size_advice(page.size, self->options.n_stops);
    if (advice)
        g_ptr_array_add(page.warnings, advice);
    if (page.warnings->len > 0) {
        g_ptr_array_add(page.warnings, NULL);
        self->writing.notice = g_strjoinv(" ", (char **)page.warnings->pdata);
    }
    return atomic_file_write(writing->path, g_bytes_get_data(page.html, NULL), g_bytes_get_size(page.html),
                             error);
}

static void clear_page(Writing *writing)
{
    PageWriting *self = (PageWriting *)writing;
    export_source_unref(self->source);
    lesson_unref(self->lesson);
    g_free(self->title);
    g_free(writing->notice);
}

void web_export_write(const WebExport *web, FdgSession *session, const char *path)
{
    PageWriting *self = g_new0(PageWriting, 1);
    *self = (PageWriting){{.write = write_page, .clear = clear_page},
                          export_source_ref(web->source),
                          lesson_ref(web->lesson),
                          web->options,
                          g_strdup(web->options.figure.title)};
    self->options.figure.title = self->title;
    session_write(session, &self->writing, path);
}
