#include "render/basics/arrow.h"

static double head_length(ArrowStyle style, double unit)
{
    return (4.6 + 1.5 * style.weight) * unit;
}

void arrow_add(cairo_t *cr, Point tail, Point tip, ArrowStyle style, double unit)
{
    const double length = point_distance(tail, tip);
    cairo_new_sub_path(cr);
    if (!(length > 2 * unit)) {
        cairo_arc(cr, (tail.x + tip.x) / 2, (tail.y + tip.y) / 2, 0.8 * unit, 0, 2 * G_PI);
        return;
    }
    const Point forward = point_direction(tail, tip), across = {-forward.y, forward.x};
    const double head = fmin(head_length(style, unit), 0.65 * length);
    const double barb = 0.45 * head, shaft = fmin(style.weight * unit / 2, 0.4 * barb);
    const Point shape[] = {{0, -shaft}, {length - head, -shaft}, {length - head, -barb},
                           {length, 0}, {length - head, barb},   {length - head, shaft},
                           {0, shaft}};
    for (gsize i = 0; i < G_N_ELEMENTS(shape); i++) {
        const Point corner = point_moved(point_moved(tail, forward, shape[i].x), across, shape[i].y);
        cairo_line_to(cr, corner.x, corner.y);
    }
    cairo_close_path(cr);
}

void arrow_add_second_head(cairo_t *cr, Point tail, Point tip, ArrowStyle style, double unit)
{
    const double setback = 0.85 * head_length(style, unit);
    if (point_distance(tail, tip) > 2 * setback)
        arrow_add(cr, tail, point_moved(tip, point_direction(tail, tip), -setback), style, unit);
}

void arrows_paint(cairo_t *cr, ArrowStyle style, double unit)
{
    cairo_save(cr);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, 1.8 * unit);
    cairo_set_source_rgb(cr, style.outline.red, style.outline.green, style.outline.blue);
    cairo_stroke_preserve(cr);
    cairo_set_source_rgb(cr, style.fill.red, style.fill.green, style.fill.blue);
    cairo_fill(cr);
    cairo_restore(cr);
}
