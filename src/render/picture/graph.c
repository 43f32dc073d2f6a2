#include "render/picture/graph.h"

#include "fem/thick/thicken.h"
#include "render/overlay/flux_marks.h"
#include "render/plot/plot.h"
#include "render/plot/ticks.h"

#include <glib/gi18n.h>

enum { MAX_CURVES = 3, POINTS_OF_A_SMOOTH_CURVE = 600, MOST_CELLS_WITH_DOTS = 40 };

/* The plot is made when it is drawn, so that a long one does not hold up the caller. */
typedef struct {
    Drawable drawable;
    int count;
    GraphCurve curves[MAX_CURVES];
    GPtrArray *solutions; /* keeps the curves' sources alive */
    GStringChunk *texts;
    const char *quantity;
    View view;
} Graph;

static double node_x(const FlatMesh *flat, const Vec3 *points, int node)
{
    return points ? points[node].x : flat_mesh_point(flat, node).x;
}

static void add_cells(Plot *plot, const FieldValues *values, const Vec3 *points)
{
    const FlatMesh *flat = values->flat;
    const int n = field_is_linear(values) ? 1 : MAX(1, POINTS_OF_A_SMOOTH_CURVE / flat->mesh->n_cells);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const int *nodes = flat_mesh_element(flat, cell);
        const double left = node_x(flat, points, nodes[0]), right = node_x(flat, points, nodes[1]);
        for (int i = 0; i <= n; i++) {
            const double t = (double)i / n;
            plot_add_point(plot, left + t * (right - left),
                           field_value_inside(values, cell, (const double[]){1 - t, t}));
        }
        plot_break_line(plot);
    }
}

static void add_flat_elements(Plot *plot, const FieldValues *values, const Vec3 *points)
{
    const FlatMesh *flat = values->flat;
    plot_add_series(
        plot, (SeriesStyle){values->source.solution->thick ? _("Thin element of width β") : _("Flat element"),
                            PEN_FLAT, .weight = 2.2});
    for (int i = 0; i < flat->n_broken; i++) {
        const BrokenFacet *broken = &flat->broken[i];
        for (int side = 0; side < 2; side++)
            plot_add_point(plot, node_x(flat, points, side == 0 ? broken->minus[0] : broken->plus[0]),
                           field_value_beside(values, broken, side, (const double[]){1}));
        plot_break_line(plot);
    }
}

static void add_curve(Plot *plot, const Graph *graph, int index, const FieldValues *values)
{
    const GraphCurve *curve = &graph->curves[index];
    const FlatMesh *flat = values->flat;
    const bool is_exact = curve->source.own_weight == 0;
    g_autofree Vec3 *thickened = graph->view.flat_style == FLAT_THICKENED && !is_exact
                                     ? thickened_points(flat, graph->view.thickness)
                                     : NULL;
    const Vec3 *real = is_exact ? NULL : curve->source.solution->points, *points = real ? real : thickened;

    const bool has_dots = index == 0 && graph->view.show_mesh_lines && field_is_linear(values) &&
                          flat->mesh->n_cells <= MOST_CELLS_WITH_DOTS;

    plot_add_series(plot, (SeriesStyle){curve->label, is_exact ? PEN_FAINT : 2 * index,
                                        has_dots ? MARK_CIRCLE : MARK_NONE, is_exact, index == 0 ? 1.3 : 1,
                                        .may_run_off = index > 0 && !is_exact &&
                                                       problem_has_convection(
                                                           curve->source.solution->document->problem)});
    add_cells(plot, values, points);
    if (index == 0 && flat->n_flat > 0 && (real || graph->view.flat_style != FLAT_HIDDEN))
        add_flat_elements(plot, values, points);
}

/* The range that the curves ask for, if they are all constant or bring their own. Else it is empty. */
static Range own_range(const GPtrArray *fields)
{
    Range range = RANGE_EMPTY;
    for (guint i = 0; i < fields->len; i++) {
        const FieldValues *values = fields->pdata[i];
        const Range own =
            values->is_constant ? (Range){values->corners[0], values->corners[0]} : values->scale;
        if (own.low > own.high)
            return RANGE_EMPTY;
        range = i == 0 ? own : range_union(range, own, !values->is_constant);
    }
    return range;
}

static PlotAxis value_axis(const Graph *graph, Range own)
{
    const FieldSource *source = &graph->curves[0].source;
    const Range locked = graph->view.locked_range;
    const bool is_locked = graph->view.is_range_locked && (locked.low > 0 || !source->is_logarithmic);
    const Range range = is_locked             ? locked
                        : own.low <= own.high ? range_with_width(own, source->field == FIELD_SOLUTION)
                                              : (Range){0, 0};
    return (PlotAxis){graph->quantity, source->is_logarithmic, range, source->field == FIELD_IMBALANCE};
}

static Drawable *make_plot(const Graph *graph, const Canvas *canvas, double flux_scale, Range *own)
{
    const View *view = &graph->view;
    const Mesh *mesh = graph->curves[0].source.solution->flat->mesh;
    const double middle = (mesh->low.x + mesh->high.x) / 2 + view->camera.pan_x * mesh->extent;
    const double half = mesh->extent / (2 * ROW_SHARE * view->camera.zoom);
    g_autoptr(GPtrArray) fields = g_ptr_array_new_with_free_func((GDestroyNotify)field_values_free);
    for (int i = 0; i < graph->count; i++)
        g_ptr_array_add(fields, field_values_new(&graph->curves[i].source));
    *own = own_range(fields);
    Plot *plot =
        plot_new((PlotAxis){"<i>x</i>", .range = {middle - half, middle + half}}, value_axis(graph, *own));
    for (int i = graph->count - 1; i >= 0; i--)
        add_curve(plot, graph, i, fields->pdata[i]);
    g_auto(Legend) legend = legend_new();
    flux_marks_add_to_legend(&legend, canvas, graph->curves[0].source.solution, view, flux_scale);
    for (guint i = 0; i < legend.items->len; i++)
        plot_add_to_legend(plot, g_array_index(legend.items, LegendItem, i));
    plot_line_up_with_mesh(plot, flux_strip_height(canvas, view) / canvas->style.font_size);
    return plot_finish(plot);
}

/* The flux has a strip of its own above the plot. */
static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Graph *graph = (const Graph *)drawable;
    const Solution *solution = graph->curves[0].source.solution;
    const double scale = flux_scale(solution, &graph->view);
    Range own = RANGE_EMPTY;
    g_autoptr(Drawable) plot = make_plot(graph, canvas, scale, &own);
    Canvas inner = {canvas->cr, canvas->style, canvas->painter, canvas->quality,
                    .text_boxes = canvas->text_boxes};
    inner.style.hides_axes = canvas->style.hides_axes || !graph->view.show_axes;
    drawable_draw(plot, &inner, area);

    const Shown *drawn = &inner.shown;
    canvas->style = drawn->style;
    const double strip = flux_strip_height(canvas, &graph->view);
    const double gap = style_may_give_way(&canvas->style) ? 0 : 0.5 * canvas->style.font_size;
    g_auto(Labels) labels = labels_new(canvas, area);
    flux_strip_draw(
        &labels, (Rect){drawn->plot_area.x, drawn->plot_area.y - gap - strip, drawn->plot_area.width, strip},
        drawn->plot_x, solution, &graph->view, scale);
    if (canvas->shown.plot_area.width > 0)
        return;
    canvas->shown.is_graph = true;
    canvas->shown.plot_area = drawn->plot_area;
    canvas->shown.plot_x = drawn->plot_x;
    canvas->shown.plot_y = drawn->plot_y;
    canvas->shown.values = own.low <= own.high ? own : drawn->plot_y;
    canvas->shown.flux_scale = scale;
    canvas->shown.style = drawn->style;
}

static void clear(Drawable *drawable)
{
    g_ptr_array_unref(((Graph *)drawable)->solutions);
    g_string_chunk_free(((Graph *)drawable)->texts);
}

Drawable *graph_new(const GraphCurve *curves, int count, const char *quantity, const View *view)
{
    g_assert(count >= 1 && count <= MAX_CURVES);
    Graph *graph = g_atomic_rc_box_new0(Graph);
    *graph = (Graph){{draw, clear}, count, .view = *view};
    graph->solutions = g_ptr_array_new_with_free_func((GDestroyNotify)solution_unref);
    graph->texts = g_string_chunk_new(128);
    graph->quantity = g_string_chunk_insert(graph->texts, quantity);
    for (int i = 0; i < count; i++) {
        graph->curves[i] =
            (GraphCurve){curves[i].source, g_string_chunk_insert(graph->texts, curves[i].label)};
        g_ptr_array_add(graph->solutions, solution_ref(curves[i].source.solution));
        g_ptr_array_add(graph->solutions, solution_ref(curves[i].source.subtracted));
    }
    return &graph->drawable;
}
