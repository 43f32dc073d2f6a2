#include "render/overlay/flux_marks.h"

#include "base/number.h"
#include "model/entry_words.h"
#include "model/solve/flow_balance.h"
#include "model/solve/flux_field.h"
#include "model/solve/noise.h"
#include "render/overlay/traces.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

enum { MOST_TRIES = 12 };

/* In font sizes. */
#define FLOW_ARROW_LENGTH 2.3

/* White with a dark rim, which no colour map swallows. */
static const ArrowStyle flux_style = {{1, 1, 1}, {0.1, 0.11, 0.13}, 1.3};

static ArrowStyle flow_style(const Canvas *canvas, bool is_hidden)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    return (ArrowStyle){is_hidden ? colour_mix(palette.ink, palette.ground, 0.5) : palette.ink,
                        palette.ground, 4.5};
}

static Vec3 flux_at(const void *solution, int cell, G_GNUC_UNUSED Vec3 point)
{
    return solution_flux(solution, cell);
}

VectorField flux_field(const Solution *solution)
{
    return (VectorField){flux_at, solution};
}

double flux_scale(const Solution *solution, const View *view)
{
    if (!view->show_flux)
        return 0;
    if (view->flux_scale > 0)
        return view->flux_scale;
    return solution_is_constant(solution) ? 0
                                          : vector_field_scale(flux_field(solution), solution->flat->mesh);
}

void flux_marks_add_to_legend(Legend *legend, const Canvas *canvas, const Solution *solution,
                              const View *view, double scale)
{
    const bool has_convection = problem_has_convection(solution->document->problem);
    g_autofree char *flux = g_strdup_printf(_("Flux %s of size %s"), "−<i>α</i>∇<i>u<sub>h</sub></i>",
                                            number_pretty(scale, 3).text);
    if (view->show_flux)
        legend_add(legend, (LegendItem){scale > 0        ? flux
                                        : has_convection ? _("No diffusive flux")
                                                         : _("No flux"),
                                        SWATCH_ARROW, .arrow = flux_style});
    if (view->show_flows)
        legend_add(legend, (LegendItem){has_convection ? _("Diffusive flow through a side")
                                                       : _("Flow through a side"),
                                        SWATCH_ARROW, .arrow = flow_style(canvas, false)});
}

double flows_margin(const Canvas *canvas)
{
    return (FLOW_ARROW_LENGTH + 0.2) * canvas->style.font_size;
}

static char *flow_words(double outflow, bool is_one_side, bool is_hidden)
{
    const NumberText size = number_pretty(fabs(outflow), 4);
    g_autofree char *words = outflow == 0 ? g_strdup(is_one_side ? _("no net flow") : _("total: 0"))
                             : outflow > 0
                                 ? g_strdup_printf(is_one_side ? _("out: %s") : _("total out: %s"), size.text)
                                 : g_strdup_printf(is_one_side ? _("in: %s") : _("total in: %s"), size.text);
    return is_hidden ? g_strdup_printf(_("%s (behind)"), words) : g_steal_pointer(&words);
}

/* Across a small hole an arrow would stand on the far side, and show the flow there the wrong way round. */
static bool has_room_outside(const Surface *surface, Point place, Point outward, double length)
{
    return surface->projection.stage.kind != STAGE_PLAN ||
           pick_at(surface, point_moved(place, outward, length)).element == NONE;
}

/* The arrow stands on the side, outside if it can. Without room for its label, neither is drawn. */
static bool draw_flow(Labels *labels, const Surface *surface, const Anchor *anchor, double outflow,
                      bool is_one_side)
{
    Canvas *canvas = labels->canvas;
    const double em = canvas->style.font_size, unit = canvas_line_width(canvas);
    const Point normal = hypot(anchor->outward.x, anchor->outward.y) > 0.1
                             ? point_direction((Point){0, 0}, anchor->outward)
                             : (Point){0, -1};
    const double sense = has_room_outside(surface, anchor->place, normal, FLOW_ARROW_LENGTH * em) ? 1 : -1;
    const Point away = {sense * normal.x, sense * normal.y};
    const Point foot = point_moved(anchor->place, away, 2 * unit);
    const Point end = point_moved(foot, away, FLOW_ARROW_LENGTH * em);
    const Point middle = point_moved(foot, away, 0.55 * FLOW_ARROW_LENGTH * em);
    const Point across = fabs(away.x) > 0.7 ? (Point){0, -1} : (Point){1, 0};
    const Rect box = rect_inset(
        (Rect){fmin(foot.x, end.x), fmin(foot.y, end.y), fabs(end.x - foot.x), fabs(end.y - foot.y)},
        -0.2 * em, -0.2 * em, -0.2 * em, -0.2 * em);
    const double clearance = 0.3 * em + (across.y != 0 ? box.height : box.width) / 2;
    g_autofree char *words = flow_words(outflow, is_one_side, anchor->is_hidden);
    const Label label = {words, canvas_palette(canvas, COLOURS_AUTOMATIC).ink, .may_cover_marks = true};
    if (!rect_contains(labels->bounds, end) ||
        !(labels_put(labels, label, end, away, 0.3 * em) ||
          labels_put(labels, label, middle, across, clearance) ||
          labels_put(labels, label, middle, (Point){-across.x, -across.y}, clearance) ||
          labels_put(labels, label, anchor->place, (Point){-away.x, -away.y}, 0.3 * em)))
        return false;
    g_array_append_val(labels->taken, box);
    if (outflow != 0) {
        const ArrowStyle style = flow_style(canvas, anchor->is_hidden);
        arrow_add(canvas->cr, sense * outflow > 0 ? foot : end, sense * outflow > 0 ? end : foot, style,
                  unit);
        arrows_paint(canvas->cr, style, unit);
    }
    return true;
}

static bool has_a_flow(const Problem *problem, int entry)
{
    return entry == NONE ||
           (entry_kind_is_boundary(problem->entries[entry]->kind) && !entry_is_insulated(problem, entry));
}

static void draw_flows(Labels *labels, const Surface *surface, const Solution *solution)
{
    const Problem *problem = solution->document->problem;
    const Outflows outflows = solution_outflows_rounded(solution);
    g_autoptr(GArray) anchors = anchors_new(surface);
    for (int entry = NONE; entry < problem->n_entries; entry++) {
        const bool is_one_side = entry_shape(surface->scene->shapes, entry)->is_one_side;
        bool is_done = !has_a_flow(problem, entry);
        for (int is_hidden = 0; is_hidden < 2; is_hidden++)
            for (guint i = 0, tries = 0; !is_done && i < anchors->len && tries < MOST_TRIES; i++) {
                const Anchor *anchor = &g_array_index(anchors, Anchor, i);
                if (anchor->entry != entry || anchor->is_hidden != is_hidden)
                    continue;
                is_done = draw_flow(labels, surface, anchor, outflow_of(&outflows, entry), is_one_side);
                tries++;
            }
    }
}

void flux_marks_draw(Labels *labels, const Surface *surface, const Solution *solution, const View *view,
                     double scale)
{
    if (scale > 0 && !solution_is_constant(solution)) {
        g_autoptr(GArray) arrows =
            field_arrows_on_surface(labels->canvas, surface, flux_field(solution), scale);
        field_arrows_draw(labels->canvas, arrows, flux_style);
    }
    if (view->show_flows)
        draw_flows(labels, surface, solution);
}

double flux_strip_height(const Canvas *canvas, const View *view)
{
    return (1.4 * view->show_flux + 1.8 * view->show_flows) * canvas->style.font_size;
}

/* The arrow and then the label run inward from the end of the mesh. */
static void draw_flow_at_an_end(Labels *labels, Point place, double outward, double outflow, bool is_one_side)
{
    Canvas *canvas = labels->canvas;
    const double em = canvas->style.font_size;
    const Point inner = {place.x - (outflow != 0) * outward * FLOW_ARROW_LENGTH * em, place.y};
    g_autofree char *words = flow_words(outflow, is_one_side, false);
    const Label label = {words, canvas_palette(canvas, COLOURS_AUTOMATIC).ink};
    if (!labels_put(labels, label, inner, (Point){-outward, 0}, 0.1 * em) || outflow == 0)
        return;
    arrow_add(canvas->cr, outflow > 0 ? inner : place, outflow > 0 ? place : inner, flow_style(canvas, false),
              canvas_line_width(canvas));
    arrows_paint(canvas->cr, flow_style(canvas, false), canvas_line_width(canvas));
}

static void draw_flows_in_a_row(Labels *labels, Rect strip, Range x, const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const Placement *placement = solution->flat->painting->placement;
    const Outflows outflows = solution_outflows_rounded(solution);
    int n_ends[PROBLEM_MAX_ENTRIES + 1] = {0};
    for (int pass = 0; pass < 2; pass++)
        for (int f = 0; f < mesh->n_facets; f++) {
            const int entry = placement_facet_entry(placement, f);
            if (!mesh_facet_is_boundary(mesh, f) || !has_a_flow(solution->document->problem, entry))
                continue;
            const double part = (mesh_facet_centroid(mesh, f).x - x.low) / range_width(x);
            if (pass == 0) {
                n_ends[entry + 1]++;
            } else if (n_ends[entry + 1] > 0 && part >= 0 && part <= 1) {
                draw_flow_at_an_end(labels, (Point){strip.x + part * strip.width, rect_centre(strip).y},
                                    mesh_facet_normal(mesh, f).x, outflow_of(&outflows, entry),
                                    n_ends[entry + 1] == 1);
                n_ends[entry + 1] = 0;
            }
        }
}

void flux_strip_draw(Labels *labels, Rect strip, Range x, const Solution *solution, const View *view,
                     double scale)
{
    Canvas *canvas = labels->canvas;
    const double of_flows = flux_strip_height(canvas, &(View){.show_flows = view->show_flows});
    if (view->show_flows)
        draw_flows_in_a_row(labels, (Rect){strip.x, strip.y, strip.width, of_flows}, x, solution);
    if (scale > 0 && !solution_is_constant(solution)) {
        g_autoptr(GArray) arrows =
            field_arrows_in_a_row(canvas, solution->flat->mesh, rect_inset(strip, 0, of_flows, 0, 0), x,
                                  flux_field(solution), scale);
        field_arrows_draw(canvas, arrows, flux_style);
    }
}
