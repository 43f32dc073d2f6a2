/* The triangle that shows a slope on log–log axes, and the search for a free place for it. */
#pragma once

#include "render/canvas.h"

typedef struct {
    Point from, to;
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

/* Dearer than any that is found. */
#define SLOPE_TRIANGLE_NONE ((SlopeTriangle){.cost = INFINITY})

/* The best free place beside a stretch of a curve, for a hypotenuse that falls by `fall` on the page for each
 * unit to the right. It costs more the less that agrees with the stretch. */
SlopeTriangle slope_triangle_beside(const Canvas *canvas, const Obstacles *obstacles, Stretch stretch,
                                    double fall, const char *label);

/* Also adds it to the obstacles. */
void slope_triangle_draw(Canvas *canvas, Obstacles *obstacles, const SlopeTriangle *triangle,
                         const char *label, Colour colour);
