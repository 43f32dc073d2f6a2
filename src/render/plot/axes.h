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
} Axis;

void axis_draw(Canvas *canvas, const Axis *axis);
Point axis_point(const Axis *axis, double value);
/* The width of the widest label. */
double axis_label_room(const Canvas *canvas, const Ticks *ticks);
Ticks axis_ticks_side_by_side(const Canvas *canvas, Range range, double length);

/* What the labels of a stage leave of `area` for the stage itself. `values` is the scale of a surface's
 * height. */
Rect axes_viewport(const Canvas *canvas, Rect area, const Stage *stage, Scale values);
/* They lie behind the surface, so draw them first. A 1D mesh has no y axis. Round a plan they leave `margin`
 * free. The Rects of the room that they take are added to `taken`. */
void axes_draw(Canvas *canvas, const Projection *projection, Scale values, int dim, double margin,
               GArray *taken);
