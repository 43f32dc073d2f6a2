#include "render/web/site.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "io/lesson_file.h"
#include "render/figure/formats.h"
#include "render/web/html.h"
#include "render/web/shell.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define INDEX_NAME "index.html"

typedef struct {
    const char *folder;
    GPtrArray *paths, *contents;
    GString *index;
    PagePainter *painter;
} Site;

static char *name_of(guint index)
{
    return g_strdup_printf("lesson-%u.html", index + 1);
}

/* The solution of the middle step, bare and on no ground, so that it suits light and dark. */
static GBytes *thumbnail_new(const Site *site, const Lesson *lesson, Progress *progress, GError **error)
{
    int target = NONE;
    g_autoptr(Project) project =
        lesson_open_step(lesson, (int)lesson->steps->len / 2, &target, progress, error);
    g_autoptr(Subject) subject =
        project ? subject_new(SUBJECT_SOLUTION, project->document, &project->view, NULL, progress, error)
                : NULL;
    if (!subject)
        return NULL;
    View view = project->view;
    view.show_flows = view.show_flux = view.show_numbers = false;
    if (project->document->mesh->dim > 1)
        view.comparison = COMPARE_NOTHING;
    g_auto(FigurePage) page = {
        .drawable = subject_drawable(subject, &view),
        .style = {.font_size = 10, .hides_colour_bar = true, .hides_legend = true, .hides_axes = true},
        .is_transparent = true,
        .width = 240,
        .height = 160,
        .pixel_width = 360,
        .pixel_height = 240,
        .dpi = 108,
    };
    return png_render(&page, site->painter, NULL, progress, error);
}

static bool add_card(const Site *site, const Lesson *lesson, const char *name, Progress *progress,
                     GError **error)
{
    g_autoptr(GBytes) thumbnail = thumbnail_new(site, lesson, progress, error);
    if (!thumbnail)
        return false;
    GString *html = site->index;
    html_printf(html,
                "<li><a href=\"%s\"><img alt=\"\" width=\"240\" height=\"160\" src=\"data:image/png;base64,",
                name);
    html_base64(html, thumbnail);
    g_string_append(html, "\"><b>");
    html_words(html, html_or_untitled(lesson->title));
    g_string_append(html, "</b><span>");
    html_printf(html, ngettext("%u step", "%u steps", lesson->steps->len), lesson->steps->len);
    g_string_append(html, "</span></a></li>\n");
    return true;
}

static bool add_lesson(const Site *site, const GPtrArray *lessons, guint index, const WebOptions *options,
                       GPtrArray *warnings, Progress *progress, GError **error)
{
    const Lesson *next = index + 1 < lessons->len ? lessons->pdata[index + 1] : NULL;
    g_autofree char *name = name_of(index), *next_name = next ? name_of(index + 1) : NULL;
    const SiteLinks links = {INDEX_NAME, next_name, next ? next->title : NULL};
    WebOptions untitled = *options;
    untitled.figure.title = NULL;
    g_auto(WebPage) page = {0};
    if (!web_page_of_lesson(&page, lessons->pdata[index], &links, &untitled, progress, error) ||
        !add_card(site, lessons->pdata[index], name, progress, error))
        return false;
    char *advice = web_size_advice(page.size, options->n_stops);
    if (advice)
        g_ptr_array_add(page.warnings, advice);
    for (guint i = 0; i < page.warnings->len; i++)
        g_ptr_array_add(warnings, g_strdup_printf("%s: %s", name, (const char *)page.warnings->pdata[i]));
    g_ptr_array_add(site->paths, g_build_filename(site->folder, name, NULL));
    g_ptr_array_add(site->contents, g_bytes_ref(page.html));
    return true;
}

static bool fill_folder(const GPtrArray *lessons, const WebOptions *options, const char *folder,
                        GPtrArray *warnings, Progress *progress, GError **error)
{
    g_autofree char *index_path = g_build_filename(folder, INDEX_NAME, NULL),
                    *own_title = html_title(options->figure.title);
    if (!atomic_file_check(index_path, error))
        return false;
    const char *title = own_title ? own_title : _("From FEM to DG with flat elements");
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) contents = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(GString) index = g_string_new(NULL);
    g_autoptr(PagePainter) painter = page_painter_new(FIGURE_PNG, false, progress);
    const Site site = {folder, paths, contents, index, painter};

    html_printf(index, "<header><h1>%s</h1></header>\n<main>\n<ol>\n", title);
    Progress silent = {progress ? progress->cancellable : NULL};
    for (guint i = 0; i < lessons->len; i++)
        if (!progress_step(progress, _("Making the lessons"), (double)i / lessons->len, error) ||
            !add_lesson(&site, lessons, i, options, warnings, &silent, error))
            return false;
    html_printf(index, "</ol>\n</main>\n<footer><p>%s</p></footer>\n", _("Made with FlatDG."));
    g_ptr_array_add(paths, g_steal_pointer(&index_path));
    g_ptr_array_add(contents, shell_wrap(SHELL_INDEX, title, index));
    return atomic_files_write(paths, contents, error);
}

bool web_site_write(const GPtrArray *lessons, const WebOptions *options, const char *folder,
                    GPtrArray *warnings, Progress *progress, GError **error)
{
    const bool is_new = !g_file_test(folder, G_FILE_TEST_IS_DIR);
    if (is_new && g_mkdir(folder, 0777) != 0)
        return fail(error, ERROR_FILE, _("Cannot make the folder “%s”: %s."), folder, g_strerror(errno));
    const bool is_written = fill_folder(lessons, options, folder, warnings, progress, error);
    if (!is_written && is_new)
        g_rmdir(folder);
    return is_written;
}
