/* The triangle that shows a slope on log–log axes, and the search for a free place for it. */
#pragma once

#include "render/canvas/canvas.h"

/* Of a curve, on the page. */
typedef struct {
    Point from, to;
    double slope; /* that theory gives its curve, or 0 */
    Colour colour;
} Stretch;

/* What a triangle must keep clear of. */
typedef struct {
    Rect area;     /* it stays inside */
    GArray *taken; /* of Stretch: the curves, and the triangles placed so far */
} Obstacles;

typedef struct {
    Point corners[3]; /* the right angle is at the last */
    Rect label;
    double cost;
} SlopeTriangle;

/* The best free place beside a stretch of a curve, for a hypotenuse that falls by `fall` on the page for each
 * unit to the right. It costs more the less that agrees with the stretch, and infinity if there is none. */
SlopeTriangle slope_triangle_beside(const Canvas *canvas, const Obstacles *obstacles, Stretch stretch,
                                    double fall, const char *label);

/* One triangle for each slope among the stretches, where there is room. A slope of 1 falls by `unit_fall`. */
void slope_triangles_draw(Canvas *canvas, Obstacles *obstacles, double unit_fall);
