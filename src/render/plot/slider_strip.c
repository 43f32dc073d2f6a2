#include "render/plot/slider_strip.h"

#include "render/plot/legend.h"
#include "render/plot/ticks.h"

#include <glib/gi18n.h>

static double x_of(const SliderStrip *strip, Rect area, double p)
{
    return area.x + area.width * range_part(strip->range, CLAMP(p, strip->range.low, strip->range.high));
}

static const char *curve_name(const SliderStrip *strip)
{
    return strip->sweep && strip->sweep->fem.norms.has_errors ? _("L² error") : _("Distance from FEM");
}

/* The curve falls from left to right, so a name stands low on the left and high on the right. The curve's own
 * name ends at *name_end, which is moved to the left of any that is in its way. */
static void draw_regimes(const SliderStrip *strip, Canvas *canvas, Rect band, const Palette *palette,
                         double *name_end)
{
    const double em = canvas->style.font_size;
    const double name_width = canvas_text_size(canvas, curve_name(strip), (TextStyle){.size = 0.85}).x;
    const struct {
        const char *name;
        Colour colour;
    } regimes[N_BANDS] = {
        [BAND_TOO_LOOSE] = {_("too loose"), palette->refusal},
        [BAND_LOOSE] = {_("loose"), palette->series[4]},
        [BAND_OPTIMAL] = {_("optimal"), palette->series[2]},
        [BAND_ROUND_OFF] = {_("round-off"), palette->faint_ink},
    };
    for (int i = N_BANDS - 1; i >= 0; i--) {
        const double left = x_of(strip, band, strip->bands.start[i]);
        const double width = x_of(strip, band, i + 1 < N_BANDS ? strip->bands.start[i + 1] : INFINITY) - left;
        const Colour colour = regimes[i].colour;
        cairo_set_source_rgba(canvas->cr, colour.red, colour.green, colour.blue, 0.16);
        cairo_rectangle(canvas->cr, left, band.y, width, band.height);
        cairo_fill(canvas->cr);
        const bool is_low = i < BAND_OPTIMAL && left < band.x + band.width / 2;
        const TextStyle text = {palette->ink, 0.85, 0, is_low};
        const double needed = canvas_text_size(canvas, regimes[i].name, text).x + 0.6 * em;
        if (needed >= width)
            continue;
        canvas_text(canvas, (Point){left + 0.4 * em, band.y + (is_low ? band.height : 0)}, regimes[i].name,
                    text);
        if (!is_low && left + needed + em > *name_end - name_width)
            *name_end = left;
    }
}

static void draw_scale(const SliderStrip *strip, Canvas *canvas, Rect band, const Palette *palette)
{
    for (int p = (int)strip->range.low; p <= strip->range.high; p++) {
        const bool is_optimum = strip->has_regimes && p == strip->mesh->dim + 2;
        const Point foot = {x_of(strip, band, p), band.y + band.height};
        g_autofree char *label =
            g_strdup_printf(is_optimum ? "<b><i>p</i> = <i>d</i> + 2 = %d</b>" : "%d", p);
        canvas_text(canvas, foot, label,
                    (TextStyle){is_optimum ? palette->ink : palette->faint_ink, 0.85, 0.5, -0.1});
        if (is_optimum) {
            canvas_line(canvas, foot, (Point){foot.x, band.y});
            canvas_set_colour(canvas, palette->ink);
            cairo_stroke(canvas->cr);
        }
    }
}

static double level_of(const SweepRow *row)
{
    return log10(
        fmax(row->summary.norms.has_errors ? row->summary.norms.l2_error : row->fem_distance, 1e-300));
}

static void draw_curve(const SliderStrip *strip, Canvas *canvas, Rect band, const Palette *palette,
                       double name_end)
{
    const Sweep *sweep = strip->sweep;
    const double em = canvas->style.font_size;
    Range levels = {INFINITY, -INFINITY};
    for (int i = 0; i < sweep->n_rows; i++)
        levels = (Range){fmin(levels.low, level_of(&sweep->rows[i])),
                         fmax(levels.high, level_of(&sweep->rows[i]))};
    if (sweep->n_rows < 2 || levels.high - levels.low < 1e-3)
        return;

    Point last = {0, 0}, present = {x_of(strip, band, strip->p), NAN};
    for (int i = 0; i < sweep->n_rows; i++) {
        const Point point = {x_of(strip, band, sweep->rows[i].p),
                             band.y + 0.3 * em +
                                 (band.height - 0.6 * em) *
                                     (1 - range_part(levels, level_of(&sweep->rows[i])))};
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
    canvas_text(canvas, (Point){name_end - 0.4 * em, band.y}, curve_name(strip),
                (TextStyle){palette->accent, 0.85, 1, 0});
}

void slider_strip_draw(const SliderStrip *strip, Canvas *canvas, Rect area)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    const Rect band = rect_inset(area, 0, 0, 0, 1.15 * canvas->style.font_size);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    if (!strip->has_scale) {
        const double foot = area.y + area.height;
        canvas_text(canvas, (Point){area.x, foot}, _("loose"), (TextStyle){palette.ink, 0.85, 0, 1});
        canvas_text(canvas, (Point){area.x + area.width, foot}, _("stiff"),
                    (TextStyle){palette.ink, 0.85, 1, 1});
        return;
    }
    double name_end = band.x + band.width;
    if (strip->has_regimes)
        draw_regimes(strip, canvas, band, &palette, &name_end);
    draw_scale(strip, canvas, band, &palette);
    if (strip->sweep)
        draw_curve(strip, canvas, band, &palette, name_end);
}
