/* The colours of pictures, on a light or a dark ground. */
#pragma once

#include "model/view.h"

typedef struct {
    double red, green, blue; /* sRGB, 0 … 1 */
} Colour;

/* What a triangle of a scene belongs to. The shaders know these numbers. */
typedef enum {
    PART_FEM,
    PART_DG,
    PART_SOFTENED, /* a real cell whose J temper-all has raised */
    PART_FLAT,     /* the first, second and third flat element of a facet */
    PART_FLAT_2,
    PART_FLAT_3,
    PART_HOLE,
    N_PARTS,
} Part;

enum { N_SERIES_COLOURS = 7 };

typedef struct {
    Colour ground, ink, faint_ink, grid;
    Colour mesh_line;
    Colour accent, refusal;
    Colour parts[N_PARTS];
    Colour series[N_SERIES_COLOURS];
} Palette;

/* Flat elements take a hue that the colour map does not use. */
Palette palette_new(bool is_dark, ColourMap map);

static inline Colour colour_hex(guint32 rgb)
{
    return (Colour){(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0};
}

static inline Colour colour_mix(Colour a, Colour b, double t)
{
    return (Colour){a.red + t * (b.red - a.red), a.green + t * (b.green - a.green),
                    a.blue + t * (b.blue - a.blue)};
}
