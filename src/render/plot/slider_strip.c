#include "render/plot/slider_strip.h"

#include "fem/temper.h"
#include "render/plot/legend.h"
#include "render/plot/ticks.h"

#include <glib/gi18n.h>

static const double name_size = 0.85;

SliderStrip slider_strip_of(const Document *document, Range range, const Sweep *sweep, const Solution *shown)
{
    /* If J_min has no effect there are no regimes, and a curve would be round-off at full height. */
    const bool has_effect = !shown || (penalty_takes_part(shown->document->penalty, shown->flat) &&
                                       cell_data_has_diffusion(shown->data->cells));
    return (SliderStrip){document->mesh,
                         bands_of(shown && !sweep ? shown->document : document, sweep, shown),
                         range,
                         penalty_exponent(document->penalty, document->mesh),
                         has_effect ? sweep : NULL,
                         !penalty_exponent_is_moot(document->penalty, document->mesh),
                         document->method.scheme != SCHEME_SIPG && has_effect};
}

static double x_of(const SliderStrip *strip, Rect area, double p)
{
    return area.x + area.width * range_part(strip->range, CLAMP(p, strip->range.low, strip->range.high));
}

static double level_of(const SweepRow *row)
{
    return log10(fmax(sweep_row_error(row), 1e-300));
}

/* Left empty where there is no change to show. */
static void lay_out_curve(const SliderStrip *strip, StripLayout *layout, double em)
{
    const Sweep *sweep = strip->sweep;
    const Rect room = rect_inset(layout->band, 0, 0.3 * em, 0, 0.3 * em);
    Range levels = RANGE_EMPTY;
    for (int i = 0; i < sweep->n_rows; i++)
        range_include(&levels, level_of(&sweep->rows[i]));
    if (range_width(levels) < 1e-3)
        return;
    for (int i = 0; i < sweep->n_rows; i++) {
        const Point point = {x_of(strip, room, sweep->rows[i].p),
                             room.y + room.height * (1 - range_part(levels, level_of(&sweep->rows[i])))};
        g_array_append_val(layout->curve, point);
    }
}

static bool marks_optimum(const SliderStrip *strip)
{
    return strip->has_regimes && !strip->bands.convection_dominates;
}

static bool rects_meet(Rect a, Rect b)
{
    const Rect both = rect_intersection(a, b);
    return both.width >= 0 && both.height >= 0;
}

/* Whether a name there would be clear of the curve, of the other names and of the line at p = d + 2. */
static bool is_clear(const SliderStrip *strip, const StripLayout *layout, Rect box)
{
    const double leading = 0.15 * box.height, gap = 0.8 * box.height;
    const Rect spaced = rect_inset(box, -gap, leading, -gap, leading);
    const Point *curve = (const Point *)layout->curve->data;
    for (guint i = 1; i < layout->curve->len; i++) {
        const Point from = curve[i - 1], to = curve[i];
        if (rects_meet(spaced, (Rect){from.x, fmin(from.y, to.y), to.x - from.x, fabs(to.y - from.y)}))
            return false;
    }
    for (int i = 0; i < layout->n_names; i++)
        if (rects_meet(spaced, layout->names[i].box))
            return false;
    const double line = x_of(strip, layout->band, strip->mesh->dim + 2);
    return !marks_optimum(strip) || line < box.x || line > box.x + box.width;
}

static Rect name_box(Rect band, double left, Point size, bool is_low)
{
    return (Rect){left, is_low ? band.y + band.height - size.y : band.y, size.x, size.y};
}

static Range band_span(const SliderStrip *strip, Rect area, Band band)
{
    return (Range){x_of(strip, area, strip->bands.start[band]),
                   x_of(strip, area, band + 1 < N_BANDS ? strip->bands.start[band + 1] : INFINITY)};
}

/* The curve mostly falls from left to right, so a name stands low on the left and high on the right. */
static void name_bands(const SliderStrip *strip, const Canvas *canvas, StripLayout *layout)
{
    const char *const texts[N_BANDS] = {[BAND_TOO_LOOSE] = _("too loose"),
                                        [BAND_LOOSE] = _("loose"),
                                        [BAND_OPTIMAL] =
                                            strip->bands.convection_dominates ? _("stable") : _("optimal"),
                                        [BAND_LOCKING] = _("locking"),
                                        [BAND_OSCILLATING] = _("oscillating"),
                                        [BAND_ROUND_OFF] = _("round-off")};
    const double em = canvas->style.font_size;
    for (Band band = 0; band < N_BANDS; band++) {
        const Range span = band_span(strip, layout->band, band);
        const Point size = canvas_text_size(canvas, texts[band], (TextStyle){.size = name_size});
        if (size.x + 0.6 * em >= range_width(span))
            continue;
        const bool is_low = band < BAND_OPTIMAL && span.low < rect_centre(layout->band).x;
        const double line = x_of(strip, layout->band, strip->mesh->dim + 2), margin = 0.4 * em;
        const bool passes_line = marks_optimum(strip) && span.low < line &&
                                 line < span.low + margin + size.x && line + margin + size.x < span.high;
        const Rect usual = name_box(layout->band, (passes_line ? line : span.low) + margin, size, is_low);
        const Rect other = name_box(layout->band, usual.x, size, !is_low);
        const bool moves = !is_clear(strip, layout, usual) && is_clear(strip, layout, other);
        layout->names[layout->n_names++] = (StripName){texts[band], moves ? other : usual};
    }
}

/* As far to the right as there is room, and above the curve rather than below. */
static void name_curve(const SliderStrip *strip, const Canvas *canvas, StripLayout *layout)
{
    const char *text = strip->sweep->reference.norms.has_errors
                           ? _("L² error")
                           : _(reference_distance_name(strip->sweep->reference_kind)->title);
    const Point size = canvas_text_size(canvas, text, (TextStyle){.size = name_size});
    const double step = 0.4 * canvas->style.font_size;
    const Rect band = layout->band;
    for (int steps = 1; steps * step + size.x < band.width; steps++)
        for (int row = 0; row < 2; row++) {
            const Rect box = name_box(band, band.x + band.width - steps * step - size.x, size, row == 1);
            if (is_clear(strip, layout, box)) {
                layout->names[layout->n_names++] = (StripName){text, box, .is_of_curve = true};
                return;
            }
        }
}

StripLayout slider_strip_lay_out(const SliderStrip *strip, const Canvas *canvas, Rect area)
{
    const double em = canvas->style.font_size;
    StripLayout layout = {rect_inset(area, 0, 0, 0, 1.15 * em), g_array_new(FALSE, FALSE, sizeof(Point))};
    if (strip->sweep)
        lay_out_curve(strip, &layout, em);
    if (strip->has_regimes)
        name_bands(strip, canvas, &layout);
    if (strip->sweep && layout.curve->len > 0)
        name_curve(strip, canvas, &layout);
    return layout;
}

void strip_layout_clear(StripLayout *layout)
{
    g_array_unref(layout->curve);
}

static void draw_bands(const SliderStrip *strip, Canvas *canvas, Rect area, const Palette *palette)
{
    const Colour colours[N_BANDS] = {
        [BAND_TOO_LOOSE] = palette->refusal,   [BAND_LOOSE] = palette->series[4],
        [BAND_OPTIMAL] = palette->series[2],   [BAND_LOCKING] = palette->refusal,
        [BAND_OSCILLATING] = palette->refusal, [BAND_ROUND_OFF] = palette->faint_ink};
    for (Band band = 0; band < N_BANDS; band++) {
        const Range span = band_span(strip, area, band);
        cairo_set_source_rgba(canvas->cr, colours[band].red, colours[band].green, colours[band].blue, 0.16);
        cairo_rectangle(canvas->cr, span.low, area.y, range_width(span), area.height);
        cairo_fill(canvas->cr);
    }
}

static char *optimum_label(const SliderStrip *strip, bool is_short)
{
    return g_strdup_printf(is_short ? "<b>%d</b>" : "<b><i>p</i> = <i>d</i> + 2 = %d</b>",
                           strip->mesh->dim + 2);
}

/* On a wide range only some whole numbers are named, and d + 2 goes first. */
static void draw_scale(const SliderStrip *strip, Canvas *canvas, Rect band, const Palette *palette)
{
    const double em = canvas->style.font_size, optimum = x_of(strip, band, strip->mesh->dim + 2);
    double clearance = 0;
    if (marks_optimum(strip)) {
        const TextStyle style = {palette->ink, name_size, 0.5, -0.1};
        g_autofree char *whole = optimum_label(strip, false);
        const double room = 2 * fmin(optimum - band.x, band.x + band.width - optimum);
        g_autofree char *label = optimum_label(strip, canvas_text_size(canvas, whole, style).x > room);
        const Point foot = {optimum, band.y + band.height};
        clearance = canvas_text_size(canvas, label, style).x / 2 + 0.8 * em;
        canvas_text(canvas, foot, label, style);
        canvas_line(canvas, foot, (Point){foot.x, band.y});
        canvas_set_colour(canvas, palette->ink);
        cairo_stroke(canvas->cr);
    }
    const int step =
        MAX(1, (int)ticks_linear(strip->range, fmin(band.width / (2.2 * em), MAX_TICKS - 2)).step);
    for (int p = step * (int)ceil(strip->range.low / step); p <= strip->range.high; p += step) {
        const Point foot = {x_of(strip, band, p), band.y + band.height};
        if (fabs(foot.x - optimum) >= clearance)
            canvas_text(canvas, foot, number_pretty(p, 6).text,
                        (TextStyle){palette->faint_ink, name_size, 0.5, -0.1});
    }
}

static void draw_curve(const GArray *curve, double present_x, Canvas *canvas, const Palette *palette)
{
    Point last = {0, 0}, present = {present_x, NAN};
    for (guint i = 0; i < curve->len; i++) {
        const Point point = g_array_index(curve, Point, i);
        cairo_line_to(canvas->cr, point.x, point.y);
        if (i > 0 && present.x >= last.x && present.x <= point.x && point.x > last.x)
            present.y = last.y + (point.y - last.y) * (present.x - last.x) / (point.x - last.x);
        last = point;
    }
    canvas_set_colour(canvas, palette->accent);
    cairo_set_line_width(canvas->cr, 1.6 * canvas_line_width(canvas));
    cairo_stroke(canvas->cr);
    if (!isnan(present.y))
        mark_draw(canvas, MARK_CIRCLE, present);
}

void slider_strip_draw(const SliderStrip *strip, Canvas *canvas, Rect area)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    if (!strip->has_scale) {
        const double foot = area.y + area.height;
        canvas_text(canvas, (Point){area.x, foot}, _("loose"), (TextStyle){palette.ink, name_size, 0, 1});
        canvas_text(canvas, (Point){area.x + area.width, foot}, _("stiff"),
                    (TextStyle){palette.ink, name_size, 1, 1});
        return;
    }
    g_auto(StripLayout) layout = slider_strip_lay_out(strip, canvas, area);
    if (strip->has_regimes)
        draw_bands(strip, canvas, layout.band, &palette);
    draw_scale(strip, canvas, layout.band, &palette);
    draw_curve(layout.curve, x_of(strip, layout.band, strip->p), canvas, &palette);
    for (const StripName *name = layout.names; name < layout.names + layout.n_names; name++)
        canvas_text(canvas, (Point){name->box.x, name->box.y}, name->text,
                    (TextStyle){name->is_of_curve ? palette.accent : palette.ink, name_size});
}
