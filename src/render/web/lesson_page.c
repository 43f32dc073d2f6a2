/* A lesson as a web page: one figure for each step, with its text. */
#include "render/web/web_page.h"

#include "io/lesson_file.h"
#include "render/web/html.h"
#include "render/web/inspected.h"
#include "render/web/section.h"
#include "render/web/step_picture.h"
#include "render/web/step_plot.h"

#include <glib/gi18n.h>

/* Why the page can show only the step's picture, or NULL. */
static const char *need_of_program(const LessonStep *step, const Document *document, int target)
{
    if (step->page == PAGE_STUDY)
        return _("This step needs the program, which runs other convergence studies. Here is its picture.");
    if (step_fills_matrix_page(step, "basis"))
        return NULL;
    const bool plots_condition = step_fills_matrix_page(step, "condition");
    if (step->page == PAGE_MATRIX && !plots_condition)
        return _("This step needs the program, where the entries can be clicked. Here is its picture.");
    if (plots_condition || step->offers[OFFER_BETA] || step->offers[OFFER_PARAMETERS] ||
        step->offers[OFFER_UPWIND] || step->offers[OFFER_CUT])
        return _("This step needs the program, which has a slider for that. Here is its picture.");
    if (g_str_equal(step->tool, "cut") || g_strcmp0(step->pane, "cut") == 0 || step->look == LOOK_ALONG_LINE)
        return _("This step needs the program, which plots the solution along a line. Here is its picture.");
    if (inspected_is_shown(document, step->look, target))
        return _("The numbers of one place are shown here. To inspect another, you need the program.");
    if (g_str_equal(step->tool, "inspect") || step->look != LOOK_NOWHERE)
        return _("This step needs the program, whose inspector shows the numbers. Here is its picture.");
    if (!g_str_equal(step->tool, "pointer"))
        return _(
            "This step needs the program, where the mesh can be painted and changed. Here is its picture.");
    return NULL;
}

static void append_way(GString *html, const Lesson *lesson, int index, const SiteLinks *links)
{
    const int count = (int)lesson->steps->len;
    html_printf(html, "<nav class=\"control\" aria-label=\"%s\">", _("Steps"));
    for (int i = 0; i < count; i++) {
        html_printf(html, "<a href=\"#step-%d\" title=\"%s\"", i + 1, lesson_step(lesson, i)->title);
        g_string_append_printf(html, "%s>%d</a>", i == index ? " aria-current=\"step\"" : "", i + 1);
    }
    if (index + 1 < count)
        html_printf(html, "<a class=\"next\" href=\"#step-%d\">%s</a>", index + 2, _("Next"));
    else if (links && links->next)
        html_printf(html, "<a class=\"next\" href=\"%s\" title=\"%s\">%s</a>", links->next, links->next_title,
                    _("Next lesson"));
    g_string_append(html, "</nav>\n");
}

static GString *prose_new(const Lesson *lesson, int index, const char *need, const SiteLinks *links)
{
    const LessonStep *step = lesson_step(lesson, index);
    GString *html = g_string_new(NULL);
    append_way(html, lesson, index, links);
    g_string_append(html, "<h2 tabindex=\"-1\">");
    html_words(html, step->title);
    g_string_append(html, "</h2>\n");
    html_paragraph(html, "text", step->text);
    if (step->offers[OFFER_RULE])
        g_string_append(html, "<p class=\"rule\"><i>J</i> = max(<i>J</i>, " J_MIN_MARKUP ")</p>\n");
    if (!step->task && !need)
        return html;
    g_string_append(html, "<div class=\"try\">\n");
    html_paragraph(html, "task", step->task);
    if (need)
        html_paragraph(html, "note needs-program", need);
    else
        html_paragraph(
            html, "note",
            _("This page has the sliders and the pictures. Menus, tools and their keys need the program."));
    g_string_append(html, "</div>\n");
    return html;
}

/* Opened beforehand, so that a lesson with a fault or of too large a size is refused at once. */
typedef struct {
    Project *project;
    int target;
} OpenStep;

static void open_step_clear(OpenStep *step)
{
    project_free(step->project);
}

static WebSubject subject_of(const LessonStep *step)
{
    if (step->page != PAGE_EXPLORE)
        return WEB_MATRIX; /* or a plot, which is as still and as small */
    return g_strcmp0(step->pane, "solution") == 0 ? WEB_SOLUTION : WEB_MESH_AND_SOLUTION;
}

static bool open_steps(GArray *steps, const Lesson *lesson, const WebOptions *options, Progress *progress,
                       GError **error)
{
    WebSize total = {0};
    for (int i = 0; i < (int)lesson->steps->len; i++) {
        OpenStep step = {NULL};
        step.project = lesson_open_step(lesson, i, &step.target, progress, error);
        if (!step.project)
            return false;
        g_array_append_val(steps, step);
        const WebSize own = web_size_estimate(step.project->document, &step.project->view,
                                              subject_of(lesson_step(lesson, i)), options);
        total = (WebSize){total.fixed + own.fixed, total.per_stop + own.per_stop};
    }
    return web_size_check(total, options->n_stops, error);
}

static bool append_step(Draft *draft, const Lesson *lesson, int index, OpenStep open, const SiteLinks *links,
                        Progress *progress, GError **error)
{
    const LessonStep *step = lesson_step(lesson, index);
    const Project *project = open.project;
    const bool has_plot = step->page == PAGE_STUDY || step_fills_matrix_page(step, "condition");
    g_autoptr(Drawable) plot = has_plot ? step_plot_new(step, project, progress, error) : NULL;
    if (has_plot && !plot)
        return false;
    View view = project->view;
    if (step_fills_matrix_page(step, "basis")) {
        view = view_default();
        view.flat_style = FLAT_THICKENED;
        view.show_axes = false;
    }
    g_autoptr(GString) prose =
        prose_new(lesson, index, need_of_program(step, project->document, open.target), links);
    const Section section = {subject_of(step), project->document, &view,     plot, step,
                             index + 1,        open.target,       prose->str};
    return section_append(draft, &section, progress, error);
}

bool web_page_of_lesson(WebPage *page, const Lesson *lesson, const SiteLinks *links,
                        const WebOptions *options, Progress *progress, GError **error)
{
    g_auto(Draft) draft = draft_new(page, options, progress);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(OpenStep));
    g_array_set_clear_func(steps, (GDestroyNotify)open_step_clear);
    if (!open_steps(steps, lesson, options, progress, error))
        return false;
    g_autofree char *own_title = html_title(options->figure.title);
    const char *title = own_title ? own_title : html_or_untitled(lesson->title);
    g_string_append(draft.html, "<header><h1>");
    html_words(draft.html, title);
    g_string_append(draft.html, "</h1>");
    if (links)
        html_printf(draft.html, "<a href=\"%s\">%s</a>", links->index, _("All lessons"));
    g_string_append(draft.html, "</header>\n<main>\n");

    /* Each step's own phases would send the bar back to its start. */
    Progress silent = {progress ? progress->cancellable : NULL};
    for (int i = 0; i < (int)steps->len; i++) {
        if (!progress_step(progress, _("Making the steps"), (double)i / steps->len, error))
            return false;
        if (!append_step(&draft, lesson, i, g_array_index(steps, OpenStep, i), links, &silent, error)) {
            g_prefix_error(error, _("Step %d of “%s”: "), i + 1, lesson->title);
            return false;
        }
    }
    g_string_append(draft.html, "</main>\n");
    draft_append_footer(&draft, _("Made with FlatDG."));
    return draft_finish(&draft, SHELL_LESSON, title, error);
}
