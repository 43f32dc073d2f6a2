/* The scale above the J_min slider: the regimes, and the error along it with the present point. */
#pragma once

#include "model/solve/bands.h"
#include "render/canvas/canvas.h"

typedef struct {
    const Mesh *mesh;
    Bands bands;
    Range range; /* of p, which it holds */
    double p;
    const Sweep *sweep; /* may be NULL */
    bool has_scale;     /* if not, it only says which way is stiffer */
    bool has_regimes;
} SliderStrip;

/* `sweep` and `shown` may be NULL, and `shown` may be of an earlier document. Borrows its arguments. */
SliderStrip slider_strip_of(const Document *document, Range range, const Sweep *sweep, const Solution *shown);

typedef struct {
    const char *text;
    Rect box;
    bool is_of_curve; /* and not of a band */
} StripName;

typedef struct {
    Rect band;     /* above the scale's numbers */
    GArray *curve; /* of Point, from left to right; may be empty */
    StripName names[N_BANDS + 1];
    int n_names; /* those that have room */
} StripLayout;

StripLayout slider_strip_lay_out(const SliderStrip *strip, const Canvas *canvas, Rect area);
void strip_layout_clear(StripLayout *layout);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(StripLayout, strip_layout_clear)

/* The range fills the width of `area`; labels at its ends reach a little beyond. */
void slider_strip_draw(const SliderStrip *strip, Canvas *canvas, Rect area);
