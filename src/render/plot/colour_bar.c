#include "render/plot/colour_bar.h"

#include "render/basics/colour_map.h"
#include "render/plot/axes.h"

void colour_bar_set_source(Canvas *canvas, ColourMap map, Point from, Point to)
{
    cairo_pattern_t *gradient = cairo_pattern_create_linear(from.x, from.y, to.x, to.y);
    for (int i = 0; i < COLOUR_MAP_STOPS; i++) {
        const double t = i / (COLOUR_MAP_STOPS - 1.0);
        const Colour colour = colour_map_at(map, t);
        cairo_pattern_add_color_stop_rgb(gradient, t, colour.red, colour.green, colour.blue);
    }
    cairo_set_source(canvas->cr, gradient);
    cairo_pattern_destroy(gradient);
}

static void fill_bar(Canvas *canvas, Rect bar, ColourMap map, Point low, Point high)
{
    colour_bar_set_source(canvas, map, low, high);
    cairo_rectangle(canvas->cr, bar.x, bar.y, bar.width, bar.height);
    cairo_fill(canvas->cr);
}

static void draw_upright(Canvas *canvas, Rect area, ColourMap map, Scale scale, const char *label)
{
    const double em = canvas->style.font_size;
    const double length = fmin(fmax(0.62 * area.height, fmin(area.height - 2.9 * em, 9 * em)), 22 * em);
    const Ticks ticks = ticks_of_scale(scale, fmin(length / (2.2 * em), 7));
    const Rect bar = {area.x + 0.3 * em, rect_centre(area).y - length / 2 + 0.65 * em, 0.9 * em, length};
    const Point low = {bar.x + bar.width, bar.y + length}, high = {low.x, bar.y};
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Rect));
    fill_bar(canvas, bar, map, low, high);
    axis_draw(canvas, &(Axis){low,
                              high,
                              {1, 0},
                              scale.range,
                              &ticks,
                              scale.is_logarithmic,
                              .hides_line = true,
                              .taken = taken,
                              .bounds = area});
    canvas_text(canvas, (Point){bar.x, bar.y - 0.7 * em}, label,
                (TextStyle){canvas_palette(canvas, map).ink, .align_y = 1});
}

static void draw_level(Canvas *canvas, Rect area, ColourMap map, Scale scale, const char *label)
{
    const double em = canvas->style.font_size;
    const TextStyle text = {canvas_palette(canvas, map).ink, .align_x = 1, .align_y = 0.5};
    const double label_width = canvas_text_size(canvas, label, text).x + 0.8 * em;
    const double length = fmax(fmin(area.width - label_width - 4 * em, 24 * em), em);
    const Rect bar = {rect_centre(area).x - (length - label_width) / 2 - 0.5 * em, area.y + 0.3 * em, length,
                      0.8 * em};
    const Point low = {bar.x, bar.y + bar.height}, high = {bar.x + length, low.y};
    const Ticks ticks = scale.is_logarithmic ? ticks_of_scale(scale, fmin(length / (3.6 * em), 7))
                                             : axis_ticks_side_by_side(canvas, scale.range, length);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Rect));
    fill_bar(canvas, bar, map, low, high);
    axis_draw(canvas, &(Axis){low,
                              high,
                              {0, 1},
                              scale.range,
                              &ticks,
                              scale.is_logarithmic,
                              .hides_line = true,
                              .taken = taken,
                              .bounds = area});
    canvas_text(canvas, (Point){bar.x - 0.8 * em, rect_centre(bar).y}, label, text);
}

Point colour_bar_least_size(const Canvas *canvas, Scale scale, const char *label, bool is_upright)
{
    if (canvas->style.hides_colour_bar)
        return (Point){0, 0};
    const double em = canvas->style.font_size,
                 label_width = canvas_text_size(canvas, label, (TextStyle){0}).x;
    if (!is_upright)
        return (Point){label_width + 9 * em, 2.9 * em};
    return (Point){fmax(1.9 * em + scale_label_room(canvas, scale), label_width + 0.6 * em), 6 * em};
}

void colour_bar_draw(Canvas *canvas, Rect area, ColourMap map, Scale scale, const char *label,
                     bool is_upright)
{
    (is_upright ? draw_upright : draw_level)(canvas, area, map, scale, label);
}
