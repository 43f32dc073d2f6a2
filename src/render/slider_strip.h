/* The scale above the J_min slider: the regimes, and the error along it with the present point. */
#pragma once

#include "model/solve/sweep.h"
#include "render/canvas.h"

typedef struct {
    const Mesh *mesh;
    Penalty penalty;
    Range range; /* of p */
    double p;
    const Sweep *sweep; /* may be NULL */
    bool has_scale;     /* if not, it only says which way is stiffer */
    bool has_regimes;
} SliderStrip;

/* The range fills the width of `area`; labels at its ends reach a little beyond. */
void slider_strip_draw(const SliderStrip *strip, Canvas *canvas, Rect area);
