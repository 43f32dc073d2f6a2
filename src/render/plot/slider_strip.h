/* The scale above the J_min slider: the regimes, and the error along it with the present point. */
#pragma once

#include "model/solve/bands.h"
#include "render/canvas/canvas.h"

typedef struct {
    const Mesh *mesh;
    Bands bands;
    Range range; /* of p */
    double p;
    const Sweep *sweep; /* may be NULL */
    bool has_scale;     /* if not, it only says which way is stiffer */
    bool has_regimes;
} SliderStrip;

/* The range fills the width of `area`; labels at its ends reach a little beyond. */
void slider_strip_draw(const SliderStrip *strip, Canvas *canvas, Rect area);
