/* One arrow, filled and outlined so that it reads on any colour. */
#pragma once

#include "render/basics/palette.h"
#include "render/basics/projection.h"

#include <cairo.h>

typedef struct {
    Colour fill, outline;
    double weight; /* of the shaft, in line widths; the head follows it */
} ArrowStyle;

/* Adds its outline to the path. A short one gets a smaller head, and the shortest are dots. `unit` is the
 * width of a plain line. */
void arrow_add(cairo_t *cr, Point tail, Point tip, ArrowStyle style, double unit);
/* A second head behind the first, for an arrow that is shorter than it should be. */
void arrow_add_second_head(cairo_t *cr, Point tail, Point tip, ArrowStyle style, double unit);
/* Paints all that were added. */
void arrows_paint(cairo_t *cr, ArrowStyle style, double unit);
