/* A solution's flux as arrows, and the total flow through each of its sides. */
#pragma once

#include "render/overlay/arrow_field.h"
#include "render/overlay/labels.h"

/* Borrows the solution. */
VectorField flux_field(const Solution *solution);
/* The view's, or else one that suits the solution. 0 if no arrows are wanted, or nothing flows. */
double flux_scale(const Solution *solution, const View *view);

void flux_marks_add_to_legend(Legend *legend, const Canvas *canvas, const Solution *solution,
                              const View *view, double scale);

/* The room that the flows need round a plan. */
double flows_margin(const Canvas *canvas);

/* What the view asks for. For the flows, the scene must have shapes. */
void flux_marks_draw(Labels *labels, const Surface *surface, const Solution *solution, const View *view,
                     double scale);

/* The same in 1D, in a strip of this height whose ends are at `x`. */
double flux_strip_height(const Canvas *canvas, const View *view);
void flux_strip_draw(Labels *labels, Rect strip, Range x, const Solution *solution, const View *view,
                     double scale);
