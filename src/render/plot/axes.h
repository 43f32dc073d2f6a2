/* Axes with round ticks: single ones, those round a plan, and the box behind a surface or a solid. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/plot/ticks.h"

typedef struct {
    Point from, to; /* where range.low and range.high lie */
    Point outward;  /* a unit vector: the side of the labels */
    Range range;
    const Ticks *ticks;
    bool is_logarithmic;
    bool hides_line;
    const char *name; /* markup, or NULL */
    GArray *taken; /* of Rect, or NULL: a label that would touch one is left out, and the others are added */
    Rect bounds;   /* with `taken`: no label leaves it */
} Axis;

void axis_draw(Canvas *canvas, const Axis *axis);
Point axis_point(const Axis *axis, double value);
/* The width of the widest label. */
double axis_label_room(const Canvas *canvas, const Ticks *ticks);
/* The same for values up an axis. It is the same for all usual ranges, so that a drag moves no margin. */
double scale_label_room(const Canvas *canvas, Scale scale);
Ticks axis_ticks_side_by_side(const Canvas *canvas, Range range, double length);

/* What a 1D mesh and its graph leave free on the left and right, where the style has a gutter. */
static inline Margins gutter_margins(const Style *style, Margins margins)
{
    return style->gutter > 0 ? (Margins){style->gutter, margins.top, 0.27 * style->gutter, margins.bottom}
                             : margins;
}

/* The room that the labels take round a stage. `values` is the scale of a surface's height. */
Margins axes_margins(const Canvas *canvas, const Stage *stage, Scale values);
/* They lie behind the surface, so draw them first. A 1D mesh has no y axis. Round a plan they leave `margin`
 * free. Their labels keep within `bounds`, and the Rects of the room that they take are added to `taken`. */
void axes_draw(Canvas *canvas, const Projection *projection, Scale values, double margin, Rect bounds,
               GArray *taken);
