#include "render/plot/plot.h"

#include "render/canvas/give_way.h"
#include "render/plot/axes.h"
#include "render/plot/slope_triangle.h"

typedef struct {
    SeriesStyle style;
    guint first, end; /* in Plot.points */
} Series;

struct Plot {
    Drawable drawable;
    PlotAxis x, y;
    GArray *series; /* of Series */
    GArray *points; /* of Point, in the data's units */
    double marker;
    const char *marker_label;
    GStringChunk *texts;
    Legend more_legend;
    Drawable *beside; /* a Plot, or NULL */
    bool uses_gutter;
    double headroom; /* in font sizes */
};

/* For the labels of the y axis, in font sizes. */
#define USUAL_LABEL_ROOM 2.2

/* The two axes as laid out. */
typedef struct {
    Axis x, y;
    Rect area;
} Frame;

static Colour pen_colour(const Palette *palette, Pen pen)
{
    switch (pen) {
    case PEN_INK:
        return palette->ink;
    case PEN_FAINT:
        return palette->faint_ink;
    case PEN_FLAT:
        return palette->parts[PART_FLAT];
    default:
        return palette->series[pen % N_SERIES_COLOURS];
    }
}

/* As the axis places them. */
static Range range_of_points(const Plot *plot, const PlotAxis *axis, bool with_all)
{
    Range range = RANGE_EMPTY;
    for (guint s = 0; s < plot->series->len; s++) {
        const Series *series = &g_array_index(plot->series, Series, s);
        for (guint i = series->first; i < series->end && (with_all || !series->style.may_run_off); i++) {
            const Point point = g_array_index(plot->points, Point, i);
            const double value = axis == &plot->x ? point.x : point.y;
            const double place = axis->is_logarithmic ? log10(value) : value;
            range = (Range){fmin(range.low, place), fmax(range.high, place)};
        }
    }
    return range;
}

static Range axis_range(const Plot *plot, const PlotAxis *axis)
{
    if (axis->range.low < axis->range.high)
        return axis->range;
    Range range = range_of_points(plot, axis, true);
    const Range own = range_of_points(plot, axis, false);
    if (range_width(own) > 0 && range_width(range) > DWARFING_RATIO * range_width(own))
        range = (Range){own.low - range_width(own) / 4, own.high + range_width(own) / 2};
    if (!(range.low <= range.high))
        range = (Range){0, 1};
    const double size = fmax(fabs(range.low), fabs(range.high));
    double margin = (axis->is_logarithmic && axis == &plot->y ? 0.1 : 0.05) * (range.high - range.low);
    if (!(margin > 1e-12 * size))
        margin = axis->is_logarithmic || size == 0 ? 0.5 : 0.1 * size;
    range = (Range){range.low - margin, range.high + margin};
    return axis->is_logarithmic ? (Range){pow(10, range.low), pow(10, range.high)} : range;
}

/* Far-off points are pulled in, since Cairo's coordinates have 24 bits. */
static Point place_of(const Frame *frame, Point point)
{
    const double far = 1e6;
    const double x = axis_point(&frame->x, point.x).x, y = axis_point(&frame->y, point.y).y;
    return (Point){CLAMP(x, -far, far), CLAMP(y, -far, far)};
}

/* Points that fall on the one before them are skipped, so a million cells cost little. */
static void draw_series(const Plot *plot, Canvas *canvas, const Frame *frame, const Series *series)
{
    cairo_t *cr = canvas->cr;
    const double too_close = 0.15 * canvas_line_width(canvas);
    const Rect near = rect_inset(frame->area, -frame->area.width, -1e7, -frame->area.width, -1e7);
    Point last = {NAN, NAN};
    bool is_broken = true, was_near = false;
    for (guint i = series->first; i < series->end; i++) {
        const Point point = g_array_index(plot->points, Point, i);
        const Point place = place_of(frame, point);
        const bool is_near = rect_contains(near, place);
        if (isnan(point.x)) {
            is_broken = true;
        } else if (!(hypot(place.x - last.x, place.y - last.y) < too_close)) {
            const bool stays_far = !is_near && !was_near && (place.x < near.x) == (last.x < near.x);
            (is_broken || stays_far ? cairo_move_to : cairo_line_to)(cr, place.x, place.y);
            last = place;
            was_near = is_near;
            is_broken = false;
        } else {
            is_broken = false;
        }
    }
    cairo_set_line_width(cr, 1.7 * (series->style.weight > 0 ? series->style.weight : 1) *
                                 canvas_line_width(canvas));
    cairo_set_line_cap(cr, series->style.is_dashed ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    set_dashes(canvas, series->style.is_dashed);
    cairo_stroke(cr);
    set_dashes(canvas, false);
    const guint most = series->style.most_marks,
                step = most > 0 ? (series->end - series->first) / (most + 1) + 1 : 1;
    for (guint i = series->first; series->style.mark != MARK_NONE && i < series->end; i += step)
        if (!isnan(g_array_index(plot->points, Point, i).x))
            mark_draw(canvas, series->style.mark, place_of(frame, g_array_index(plot->points, Point, i)));
}

static void draw_slope_triangles(const Plot *plot, Canvas *canvas, const Frame *frame, const Palette *palette)
{
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Stretch));
    const double marker = axis_point(&frame->x, plot->marker).x;
    Stretch stretch = {{marker, frame->area.y}, {marker, frame->area.y + frame->area.height}};
    if (plot->marker_label)
        g_array_append_val(taken, stretch);
    for (guint s = 0; s < plot->series->len; s++) {
        const Series *series = &g_array_index(plot->series, Series, s);
        for (guint i = series->first; i + 1 < series->end; i++) {
            const Point *ends = &g_array_index(plot->points, Point, i);
            stretch = (Stretch){place_of(frame, ends[0]), place_of(frame, ends[1]), series->style.slope,
                                pen_colour(palette, series->style.pen)};
            if (!isnan(ends[0].x) && !isnan(ends[1].x))
                g_array_append_val(taken, stretch);
        }
    }
    const Point low = {frame->x.range.low, frame->y.range.low};
    const Point from = place_of(frame, low), to = place_of(frame, (Point){2 * low.x, 2 * low.y});
    slope_triangles_draw(canvas, &(Obstacles){frame->area, taken}, (to.y - from.y) / (to.x - from.x));
}

static Legend legend_of(const Plot *plot, const Canvas *canvas)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    Legend legend = legend_new();
    for (guint i = 0; i < plot->series->len; i++) {
        const SeriesStyle *style = &g_array_index(plot->series, Series, i).style;
        if (style->label)
            legend_add(&legend,
                       (LegendItem){style->label, style->is_dashed ? SWATCH_DASHED_LINE : SWATCH_LINE,
                                    pen_colour(&palette, style->pen), style->mark});
    }
    for (guint i = 0; i < plot->more_legend.items->len; i++)
        legend_add(&legend, g_array_index(plot->more_legend.items, LegendItem, i));
    return legend;
}

/* A logarithmic axis much shorter than a decade holds too few of the ticks 1, 2, 5. */
static bool takes_log_ticks(bool is_logarithmic, Range range)
{
    return is_logarithmic && range.high > 6 * range.low;
}

/* At 2, 3 … 9 times the powers of ten, where a decade is long enough to hold them. */
static void draw_minor_ticks(Canvas *canvas, const Axis *axis, const Palette *palette)
{
    const double em = canvas->style.font_size,
                 length = hypot(axis->to.x - axis->from.x, axis->to.y - axis->from.y);
    if (!takes_log_ticks(axis->is_logarithmic, axis->range) ||
        !(length / log10(axis->range.high / axis->range.low) > 3 * em))
        return;
    for (int decade = (int)floor(log10(axis->range.low)); decade < log10(axis->range.high); decade++)
        for (int digit = 1; digit < 10; digit++) {
            const double value = digit * pow(10, decade);
            const Point foot = axis_point(axis, value);
            if (value >= axis->range.low && value <= axis->range.high)
                canvas_line(
                    canvas, foot,
                    (Point){foot.x + 0.17 * em * axis->outward.x, foot.y + 0.17 * em * axis->outward.y});
        }
    canvas_set_colour(canvas, palette->faint_ink);
    cairo_set_line_width(canvas->cr, 0.7 * canvas_line_width(canvas));
    cairo_stroke(canvas->cr);
}

static void draw_grid(Canvas *canvas, const Frame *frame, const Palette *palette)
{
    const Rect area = frame->area;
    for (int i = 0; i < frame->x.ticks->count; i++) {
        const Point foot = axis_point(&frame->x, frame->x.ticks->values[i]);
        canvas_line(canvas, foot, (Point){foot.x, area.y});
    }
    for (int i = 0; i < frame->y.ticks->count; i++) {
        const Point foot = axis_point(&frame->y, frame->y.ticks->values[i]);
        canvas_line(canvas, foot, (Point){area.x + area.width, foot.y});
    }
    canvas_set_colour(canvas, palette->grid);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    cairo_stroke(canvas->cr);
    axis_draw(canvas, &frame->x);
    axis_draw(canvas, &frame->y);
    draw_minor_ticks(canvas, &frame->x, palette);
    draw_minor_ticks(canvas, &frame->y, palette);
}

static void draw_marker(const Plot *plot, Canvas *canvas, const Frame *frame, const Palette *palette)
{
    const Point foot = axis_point(&frame->x, plot->marker);
    if (!plot->marker_label || !(foot.x >= frame->area.x && foot.x <= frame->area.x + frame->area.width))
        return;
    canvas_line(canvas, foot, (Point){foot.x, frame->area.y});
    canvas_set_colour(canvas, palette->faint_ink);
    set_dashes(canvas, true);
    cairo_stroke(canvas->cr);
    set_dashes(canvas, false);
    const TextStyle text = {palette->faint_ink, 0.88, 0.5, 1};
    const double half = canvas_text_size(canvas, plot->marker_label, text).x / 2;
    if (2 * half > frame->area.width)
        return;
    const double x = fmin(fmax(foot.x, frame->area.x + half), frame->area.x + frame->area.width - half);
    canvas_text(canvas, (Point){x, frame->area.y}, plot->marker_label, text);
}

/* What the labels leave of a panel. `label_room` is for those of the y axis. */
static Rect frame_in(const Plot *plot, const Canvas *canvas, Rect area, double label_room)
{
    const Style *style = &canvas->style;
    const double em = style->font_size;
    const bool has_names = !style->hides_axis_names;
    Margins margins = style->hides_axes
                          ? (Margins){0.6 * em, 0.6 * em, 0.6 * em, 0.6 * em}
                          : (Margins){label_room + (has_names && *plot->y.name ? 2.6 : 0.9) * em, 0.9 * em,
                                      1.6 * em, (has_names ? 3.2 : 1.8) * em};
    if (plot->uses_gutter)
        margins = gutter_margins(style, margins);
    const double headroom = plot->headroom * em;
    margins.top =
        fmax(fmax(margins.top, plot->marker_label ? 1.4 * em : 0), style->covered_corner.y) + headroom;
    return rect_inset(area, margins.left, margins.top, margins.right, margins.bottom);
}

/* It reads upward, or where the labels leave no room for that, it stands in the frame's corner. */
static void draw_y_name(const Plot *plot, Canvas *canvas, Rect area, Rect frame, double label_room)
{
    const double em = canvas->style.font_size;
    TextStyle text = {canvas_palette(canvas, COLOURS_AUTOMATIC).ink};
    const double length = canvas_text_size(canvas, plot->y.name, text).x;
    if (canvas->style.hides_axis_names || length == 0)
        return;
    if (frame.x - area.x < label_room + 2 * em) {
        canvas_text(canvas, (Point){frame.x + 0.4 * em, frame.y}, plot->y.name, text);
        return;
    }
    const double y = fmax(rect_centre(frame).y, area.y + length / 2);
    text.align_x = 0.5;
    text.is_upright = true;
    canvas_text(canvas, (Point){area.x + 0.3 * em, y}, plot->y.name, text);
}

static void draw_panel(const Plot *plot, Canvas *canvas, Rect area)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    const double em = canvas->style.font_size;
    const Range x = axis_range(plot, &plot->x), y = axis_range(plot, &plot->y);

    const double rows = frame_in(plot, canvas, area, 0).height / (2 * em);
    const bool has_log_ticks = takes_log_ticks(plot->y.is_logarithmic, y);
    const Ticks upward =
        ticks_of_scale((Scale){y, has_log_ticks, plot->y.has_floor}, fmin(rows, has_log_ticks ? 12 : 8));
    const double label_room = axis_label_room(canvas, &upward);
    const Rect inner = frame_in(plot, canvas, area, fmax(label_room, USUAL_LABEL_ROOM * em));
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Rect));
    const Ticks across =
        takes_log_ticks(plot->x.is_logarithmic, x)
            ? ticks_logarithmic(x, fmin(inner.width / (3.6 * em), 9))
            : axis_ticks_side_by_side(canvas, x, inner.width * (plot->x.is_logarithmic ? 0.5 : 1));
    const Point corner = {inner.x, inner.y + inner.height};
    const Point right = {inner.x + inner.width, corner.y};
    const Frame frame = {
        {plot->x.is_reversed ? right : corner,
         plot->x.is_reversed ? corner : right,
         {0, 1},
         x,
         &across,
         plot->x.is_logarithmic,
         .name = plot->x.name,
         .taken = taken,
         .bounds = area},
        {corner,
         {inner.x, inner.y},
         {-1, 0},
         y,
         &upward,
         plot->y.is_logarithmic,
         .taken = taken,
         .bounds = area},
        inner,
    };
    if (canvas->shown.plot_area.width == 0) {
        canvas->shown.plot_area = inner;
        canvas->shown.plot_x = x;
        canvas->shown.plot_y = y;
        canvas->shown.style = canvas->style;
    }
    if (!canvas->style.hides_axes) {
        draw_grid(canvas, &frame, &palette);
        draw_y_name(plot, canvas, area, inner, label_room);
    }
    draw_marker(plot, canvas, &frame, &palette);

    cairo_save(canvas->cr);
    canvas_clip(canvas, rect_inset(inner, -0.3 * em, -0.3 * em, -0.3 * em, -0.3 * em));
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = &g_array_index(plot->series, Series, i);
        canvas_set_colour(canvas, pen_colour(&palette, series->style.pen));
        draw_series(plot, canvas, &frame, series);
    }
    if (plot->x.is_logarithmic && plot->y.is_logarithmic)
        draw_slope_triangles(plot, canvas, &frame, &palette);
    cairo_restore(canvas->cr);
}

typedef struct {
    Rect legend, panels[2];
    bool is_legend_beside;
    double data_area; /* 0 if something does not fit */
} PlotLayout;

static bool holds_labels(const Plot *plot, const Canvas *canvas, Rect panel, Rect frame)
{
    const Style *style = &canvas->style;
    const double em = style->font_size;
    if (style->hides_axes)
        return true;
    const bool names_fit = style->hides_axis_names ||
                           (canvas_text_size(canvas, plot->x.name, (TextStyle){0}).x < frame.width + 2 * em &&
                            canvas_text_size(canvas, plot->y.name, (TextStyle){0}).x < frame.height + 2 * em);
    return names_fit && frame.height > 2.5 * em && frame.x - panel.x > 2.4 * em;
}

static PlotLayout lay_out_with(const Plot *plot, const Canvas *canvas, const Legend *legend, Rect area,
                               bool is_legend_beside)
{
    const Point size = legend_size(canvas, legend, is_legend_beside ? 0 : area.width);
    const double top = canvas->style.covered_corner.y;
    PlotLayout layout = {is_legend_beside ? rect_inset(area, area.width - size.x, top, 0, 0)
                                          : rect_inset(area, 0, area.height - size.y, 0, 0),
                         .is_legend_beside = is_legend_beside};
    bool fits = size.x <= area.width && size.y <= area.height - top;
    area = rect_inset(area, 0, 0, is_legend_beside ? size.x : 0, is_legend_beside ? 0 : size.y);
    const bool is_in_a_row = area.width > 1.1 * area.height;
    const double across = plot->beside && is_in_a_row ? area.width / 2 : 0,
                 down = plot->beside && !is_in_a_row ? area.height / 2 : 0;
    layout.panels[0] = rect_inset(area, 0, 0, across, down);
    layout.panels[1] = rect_inset(area, across, down, 0, 0);
    for (int i = 0; i < (plot->beside ? 2 : 1); i++) {
        const Plot *own = i == 0 ? plot : (const Plot *)plot->beside;
        const Rect frame =
            frame_in(own, canvas, layout.panels[i], USUAL_LABEL_ROOM * canvas->style.font_size);
        fits = fits && holds_labels(own, canvas, layout.panels[i], frame);
        layout.data_area += frame.width * frame.height;
    }
    layout.data_area = fits ? layout.data_area : 0;
    return layout;
}

/* The legend lies below, unless a low plot clearly gains by having it at its side. */
static PlotLayout lay_out(const Plot *plot, const Canvas *canvas, const Legend *legend, Rect area)
{
    const PlotLayout below = lay_out_with(plot, canvas, legend, area, false);
    if (!style_may_give_way(&canvas->style) || plot->uses_gutter)
        return below;
    const PlotLayout beside = lay_out_with(plot, canvas, legend, area, true);
    return beside.data_area > 1.08 * below.data_area ? beside : below;
}

static double data_area(const void *plot, const Canvas *canvas, Rect area)
{
    g_auto(Legend) legend = legend_of(plot, canvas);
    return lay_out(plot, canvas, &legend, area).data_area;
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Plot *plot = (const Plot *)drawable;
    canvas->style = style_giving_way(canvas, area, data_area, plot);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    g_auto(Legend) legend = legend_of(plot, canvas);
    const PlotLayout layout = lay_out(plot, canvas, &legend, area);
    legend_draw(canvas, &legend, layout.legend, layout.is_legend_beside ? 0 : area.width);
    draw_panel(plot, canvas, layout.panels[0]);
    if (plot->beside)
        draw_panel((const Plot *)plot->beside, canvas, layout.panels[1]);
}

static void clear(Drawable *drawable)
{
    Plot *plot = (Plot *)drawable;
    g_array_unref(plot->series);
    g_array_unref(plot->points);
    g_string_chunk_free(plot->texts);
    legend_clear(&plot->more_legend);
    drawable_unref(plot->beside);
}

Plot *plot_new(PlotAxis x, PlotAxis y)
{
    Plot *plot = g_atomic_rc_box_new0(Plot);
    *plot = (Plot){{draw, clear},
                   x,
                   y,
                   g_array_new(FALSE, FALSE, sizeof(Series)),
                   g_array_new(FALSE, FALSE, sizeof(Point)),
                   .texts = g_string_chunk_new(256),
                   .more_legend = legend_new()};
    plot->x.name = g_string_chunk_insert(plot->texts, x.name);
    plot->y.name = g_string_chunk_insert(plot->texts, y.name);
    return plot;
}

void plot_add_series(Plot *plot, SeriesStyle style)
{
    style.label = style.label ? g_string_chunk_insert(plot->texts, style.label) : NULL;
    const Series series = {style, plot->points->len, plot->points->len};
    g_array_append_val(plot->series, series);
}

void plot_add_point(Plot *plot, double x, double y)
{
    const bool can_be_shown = isfinite(x) && isfinite(y) && (x > 0 || !plot->x.is_logarithmic) &&
                              (y > 0 || !plot->y.is_logarithmic);
    const Point point = can_be_shown ? (Point){x, y} : (Point){NAN, NAN};
    g_array_append_val(plot->points, point);
    g_array_index(plot->series, Series, plot->series->len - 1).end++;
}

void plot_break_line(Plot *plot)
{
    plot_add_point(plot, NAN, NAN);
}

void plot_add_marker(Plot *plot, double x, const char *label)
{
    plot->marker = x;
    plot->marker_label = g_string_chunk_insert(plot->texts, label);
}

void plot_add_to_legend(Plot *plot, LegendItem item)
{
    legend_add(&plot->more_legend, item);
}

void plot_add_beside(Plot *plot, Plot *other)
{
    plot->beside = plot_finish(other);
}

void plot_line_up_with_mesh(Plot *plot, double headroom)
{
    plot->uses_gutter = true;
    plot->headroom = headroom;
}

Drawable *plot_finish(Plot *plot)
{
    return &plot->drawable;
}
