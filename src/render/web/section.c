#include "render/web/section.h"

#include "base/number.h"
#include "fem/thick/thicken.h"
#include "model/teach/step_focus.h"
#include "render/plot/slider_strip.h"
#include "render/web/html.h"
#include "render/web/inspected.h"
#include "render/web/pane.h"
#include "render/web/readout.h"
#include "render/web/step_picture.h"

#include <glib/gi18n.h>

/* The share of the strip's width that is left at each end. ui/web/page.css insets the slider by as much. */
#define STRIP_MARGIN 0.03

typedef struct {
    const Section *section;
    const WebOptions *options;
    Stops stops;
    Thicknesses thicknesses;
    Pane panes[2];
    int n_panes;
} LiveFigure;

static const Subject *own_subject(const LiveFigure *figure)
{
    return figure->stops.all[figure->stops.own].subject;
}

static Focus focus_of(const Section *section)
{
    return section->step ? focus_of_step(section->step, section->target, section->document->mesh->dim)
                         : (Focus){FOCUS_NOTHING};
}

static PaneKind main_kind(const LiveFigure *figure)
{
    static const PaneKind kinds[] = {[WEB_SOLUTION] = PANE_SOLUTION,
                                     [WEB_MESH] = PANE_MESH,
                                     [WEB_MATRIX] = PANE_MATRIX,
                                     [WEB_MESH_AND_SOLUTION] = PANE_SOLUTION};
    const Section *section = figure->section;
    if (section->plot)
        return step_fills_matrix_page(section->step, "condition") ? PANE_CONDITION : PANE_PLOT;
    g_autoptr(Drawable) basis =
        step_fills_matrix_page(section->step, "basis")
            ? step_basis_new(section->step, own_subject(figure)->solution->flat, section->view)
            : NULL;
    return basis ? PANE_BASIS : kinds[section->subject];
}

static void choose_panes(LiveFigure *figure, PaneKind kind, const Solution *fem)
{
    const Section *section = figure->section;
    const FigureOptions *shows = &figure->options->figure;
    figure->n_panes = section->subject == WEB_MESH_AND_SOLUTION && !section->plot ? 2 : 1;
    for (int i = 0; i < figure->n_panes; i++)
        figure->panes[i] = (Pane){
            .kind = i + 1 < figure->n_panes ? PANE_MESH : kind,
            .is_alone = figure->n_panes == 1,
            .stops = &figure->stops,
            .view = section->view,
            .thicknesses = &figure->thicknesses,
            .plot = section->plot,
            .step = section->step,
            .fem = fem,
            .focus = focus_of(section),
            .style = {.font_size = SHEET_FONT_SIZE,
                      .hides_colour_bar = !shows->shows_colour_bar,
                      .hides_legend = !shows->shows_legend,
                      .hides_axes = !shows->shows_axes},
        };
}

typedef struct {
    Drawable drawable;
    SliderStrip strip;
} StripDrawing;

static void draw_strip(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const double margin = STRIP_MARGIN * area.width;
    slider_strip_draw(&((const StripDrawing *)drawable)->strip, canvas,
                      rect_inset(area, margin, 0, margin, 2));
}

static int add_strip(Pack *pack, const Stops *stops, const Solution *solution)
{
    const StripDrawing drawing = {{draw_strip},
                                  slider_strip_of(solution->document, stops->range, stops->sweep, solution)};
    const double height = drawing.strip.has_scale ? 66 : 20;
    return sheet_add(pack, &drawing.drawable,
                     &(SheetFormat){{{820, height}, {370, height}}, {.font_size = SHEET_FONT_SIZE}});
}

/* The parts of the page that follow the slider. */
typedef enum { SLOT_PENALTY, SLOT_NUMBERS, SLOT_INSPECTED, SLOT_REMARKS, N_SLOTS } Slot;

static void fill_slot(GString *html, const LiveFigure *figure, const Subject *subject, Slot slot)
{
    const Section *section = figure->section;
    const bool has_numbers = subject->kind == SUBJECT_SOLUTION;
    if (slot == SLOT_PENALTY && has_numbers && stops_feel_j_min(subject))
        readout_penalty(html, subject->solution);
    else if (slot == SLOT_NUMBERS && has_numbers)
        readout_numbers(html, subject, section->view, section->step);
    else if (slot == SLOT_INSPECTED && has_numbers && section->step &&
             inspected_is_shown(section->document, section->step->look, section->target))
        inspected_append(html, subject->solution, section->step->look, section->target);
    else if (slot == SLOT_REMARKS)
        readout_remarks(html, subject, section->view, figure->stops.sweep);
}

static void write_stops(JsonLayout *json, Pack *pack, const LiveFigure *figure)
{
    static const char *const slots[N_SLOTS] = {"penalty", "numbers", "inspected", "remarks"};
    json_layout_number(json, "ownStop", figure->stops.own);
    json_layout_open(json, "stops", '[');
    for (const Stop *stop = figure->stops.all; stop < figure->stops.all + figure->stops.count; stop++) {
        json_layout_open(json, NULL, '{');
        json_layout_number(json, "position", stop->position);
        if (figure->stops.count > 1)
            json_layout_number(json, "strip", add_strip(pack, &figure->stops, stop->subject->solution));
        json_layout_open(json, "slots", '{');
        for (Slot slot = 0; slot < N_SLOTS; slot++) {
            g_autoptr(GString) html = g_string_new(NULL);
            fill_slot(html, figure, stop->subject, slot);
            json_layout_string(json, slots[slot], html->str);
        }
        json_layout_close(json, '}');
        json_layout_close(json, '}');
    }
    json_layout_close(json, ']');
}

static void write_thicknesses(JsonLayout *json, const Thicknesses *thicknesses)
{
    json_layout_number(json, "ownThickness", thicknesses->own);
    json_layout_open(json, "thicknesses", '[');
    for (int i = 0; i < thicknesses->count; i++) {
        const double value = thicknesses->values[i], *ends = thicknesses->ends;
        json_layout_open(json, NULL, '{');
        json_layout_number(json, "position", value);
        json_layout_string(json, "label", number_pretty(value, 2).text);
        if (i > 0)
            json_layout_number(json, "blend", (value - ends[0]) / (ends[1] - ends[0]));
        json_layout_close(json, '}');
    }
    json_layout_close(json, ']');
}

static bool append_data(GString *html, const LiveFigure *figure, Progress *progress, GError **error)
{
    g_autoptr(Pack) pack = pack_new();
    JsonLayout json = pack_begin_object();
    json_layout_flag(&json, "hasAxes",
                     figure->section->view->show_axes && figure->options->figure.shows_axes);
    write_stops(&json, pack, figure);
    write_thicknesses(&json, &figure->thicknesses);
    json_layout_open(&json, "panes", '[');
    for (int i = 0; i < figure->n_panes; i++)
        if (!pane_pack(&figure->panes[i], pack, &json, progress, error)) {
            g_string_free(json.text, TRUE);
            return false;
        }
    json_layout_close(&json, ']');
    g_autoptr(GBytes) bytes = pack_finish(pack, pack_add_object(pack, &json));
    g_string_append(html, "<script type=\"application/octet-stream\" class=\"data\">");
    html_base64(html, bytes);
    g_string_append(html, "</script>\n");
    return true;
}

static void append_button(GString *html, const char *action, const char *title, const char *path)
{
    html_printf(html,
                "<button type=\"button\" data-action=\"%s\" title=\"%s\" aria-label=\"%s\">"
                "<svg viewBox=\"0 0 16 16\" aria-hidden=\"true\"><path d=\"%s\"/></svg></button>",
                action, title, title, path);
}

static bool append_pane(GString *html, const Pane *pane, PagePainter *painter, Progress *progress,
                        GError **error)
{
    const char *const titles[] = {[PANE_MESH] = _("Mesh"),
                                  [PANE_SOLUTION] = _("Solution"),
                                  [PANE_MATRIX] = _("Matrix"),
                                  [PANE_BASIS] = _("Basis function"),
                                  [PANE_CONDITION] = _("Condition number"),
                                  [PANE_PLOT] = _("Convergence")};
    g_autoptr(GBytes) still = pane_still(pane, painter, progress, error);
    if (!still)
        return false;
    const SheetFormat format = pane_format(pane);
    const Point *sizes = format.sizes;
    html_printf(html,
                "<figure class=\"pane %s\" "
                "style=\"--width:%d;--wide:%d/%d;--narrow:%d/%d\">\n<figcaption><span>%s</span>",
                pane->kind == PANE_MESH && !pane->is_alone ? "second" : "first", (int)sizes[SCREEN_WIDE].x,
                (int)sizes[SCREEN_WIDE].x, (int)sizes[SCREEN_WIDE].y, (int)sizes[SCREEN_NARROW].x,
                (int)sizes[SCREEN_NARROW].y, titles[pane->kind]);
    html_printf(html, "<small hidden>%s</small>", _("Marks are hidden in this view"));
    append_button(html, "out", _("Zoom out"), "M3 8h10");
    append_button(html, "in", _("Zoom in"), "M3 8h10M8 3v10");
    append_button(html, "reset", _("Back to the first view"), "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4");
    html_printf(html, "</figcaption>\n<img class=\"still\" alt=\"%s\" src=\"data:image/png;base64,",
                titles[pane->kind]);
    html_base64(html, still);
    html_printf(
        html, "\">\n<div class=\"view\" tabindex=\"0\" role=\"group\" aria-label=\"%s\"></div>\n</figure>\n",
        titles[pane->kind]);
    return true;
}

static void append_slot(GString *html, const LiveFigure *figure, Slot slot, const char *opening,
                        const char *closing)
{
    g_string_append(html, opening);
    fill_slot(html, figure, own_subject(figure), slot);
    g_string_append(html, closing);
}

static void append_penalty(GString *html, const LiveFigure *figure)
{
    const Range range = figure->stops.range;
    g_string_append(html, "<div class=\"penalty\">\n");
    if (figure->stops.count > 1)
        html_printf(html,
                    "<div class=\"control\"><div class=\"strip\" aria-hidden=\"true\"></div>"
                    "<input type=\"range\" name=\"penalty\" min=\"%d\" max=\"%d\" step=\"any\" "
                    "aria-label=\"%s\"></div>\n",
                    (int)range.low, (int)range.high, "J_min");
    append_slot(html, figure, SLOT_PENALTY, "<p class=\"formula\" data-slot=\"penalty\">", "</p>\n</div>\n");
}

static void append_column(GString *html, const LiveFigure *figure)
{
    g_string_append(html, "<div class=\"column\">\n");
    if (figure->section->prose)
        g_string_append_printf(html, "<div class=\"prose\">\n%s</div>\n", figure->section->prose);
    g_string_append(html, "<div class=\"side\">\n");
    append_slot(html, figure, SLOT_INSPECTED, "<div class=\"inspected\" data-slot=\"inspected\">",
                "</div>\n");
    if (figure->thicknesses.count > 1)
        html_printf(html,
                    "<label class=\"control thickness\"><span>%s</span><output></output>"
                    "<input type=\"range\" name=\"thickness\" min=\"0\" max=\"%s\" step=\"any\"></label>\n",
                    _("Drawn thickness"), number_exact(THICKNESS_MAX).text);
    append_slot(html, figure, SLOT_NUMBERS, "<table class=\"numbers\"><tbody data-slot=\"numbers\">\n",
                "</tbody></table>\n");
    g_string_append(html, "</div>\n</div>\n");
}

static bool append_figure(GString *html, const LiveFigure *figure, PagePainter *painter, Progress *progress,
                          GError **error)
{
    const Section *section = figure->section;
    const bool is_triple = figure->n_panes == 2 && pane_is_side_by_side(&figure->panes[1]);
    html_printf(html, "<section class=\"figure%s\"", is_triple ? " triple" : "");
    if (section->step)
        html_printf(html, " id=\"step-%d\"", section->number);
    g_string_append(html, ">\n");
    if (section->prose)
        append_column(html, figure);
    html_printf(html, "<div class=\"panes%s\">\n", section->document->mesh->dim == 1 ? " stacked" : "");
    for (int i = 0; i < figure->n_panes; i++)
        if (!append_pane(html, &figure->panes[i], painter, progress, error))
            return false;
    g_string_append(html, "</div>\n");
    append_penalty(html, figure);
    if (!section->prose)
        append_column(html, figure);
    g_string_append(html, "<div class=\"notes\">\n");
    append_slot(html, figure, SLOT_REMARKS, "<div class=\"remarks\" data-slot=\"remarks\">\n", "</div>\n");
    html_paragraph(html, "control note", figure->stops.omission);
    if (figure->options->figure.shows_parameters) {
        g_string_append(html, "<p class=\"problem\">");
        readout_problem(html, section->document);
        g_string_append(html, "</p>\n");
    }
    g_string_append(html, "</div>\n");
    if (!append_data(html, figure, progress, error))
        return false;
    g_string_append(html, "</section>\n");
    return true;
}

bool section_append(Draft *draft, const Section *section, Progress *progress, GError **error)
{
    const WebOptions *options = draft->options;
    const SubjectKind kind = section->plot ? SUBJECT_MESH : web_subject_kind(section->subject);
    g_auto(Stops) stops = {0};
    if (!stops_solve(&stops, kind, section->document, section->view, options->n_stops, progress, error))
        return false;
    LiveFigure figure = {section, options, stops};
    const PaneKind main_pane = main_kind(&figure);
    const Focus focus = focus_of(section);
    figure.thicknesses = thicknesses_of(main_pane, own_subject(&figure), section->view, focus);
    g_autoptr(Solution) fem = main_pane == PANE_SOLUTION && focus.kind == FOCUS_LINE
                                  ? step_cut_reference(own_subject(&figure)->solution, progress)
                                  : NULL;
    choose_panes(&figure, main_pane, fem);

    WebPage *page = draft->page;
    const WebSize size = web_size_estimate(section->document, section->view, section->subject, options);
    page->size.fixed += size.fixed + (stops.count > 1 ? 0 : size.per_stop);
    page->size.per_stop += stops.count > 1 ? size.per_stop : 0;
    if (stops.omission)
        g_ptr_array_add(page->warnings, g_strdup(stops.omission));
    if (!page->shown)
        page->shown = subject_ref(own_subject(&figure));
    return append_figure(draft->html, &figure, draft->painter, progress, error);
}
