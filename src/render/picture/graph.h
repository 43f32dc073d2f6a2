/* A 1D solution as a graph: flat elements are vertical segments, or ramps when thickened. */
#pragma once

#include "model/solve/field.h"
#include "render/canvas/canvas.h"

typedef struct {
    FieldSource source;
    const char *label; /* markup */
} GraphCurve;

/* The first curve is drawn on top, with its flat elements. `quantity` is markup. The camera zooms along x. */
Drawable *graph_new(const GraphCurve *curves, int count, const char *quantity, const View *view);
