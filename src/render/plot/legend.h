/* A legend that flows into as many centred rows as it needs. */
#pragma once

#include "render/canvas/canvas.h"

typedef enum { MARK_NONE, MARK_CIRCLE, MARK_SQUARE, MARK_TRIANGLE, MARK_DIAMOND, MARK_CROSS, N_MARKS } Mark;

typedef enum {
    SWATCH_PLAIN,
    SWATCH_HATCHED,
    SWATCH_CROSS_HATCHED,
    SWATCH_COLOUR_MAP,
    SWATCH_LINE,
    SWATCH_DASHED_LINE,
} Swatch;

typedef struct {
    const char *label; /* markup */
    Swatch swatch;
    Colour colour;
    Mark mark;            /* on a line */
    ColourMap colour_map; /* for SWATCH_COLOUR_MAP */
} LegendItem;

/* Draws the legend along the bottom of `area`, and returns what is left above it. */
Rect legend_draw(Canvas *canvas, Rect area, const LegendItem *items, int count);

void mark_draw(Canvas *canvas, Mark mark, Point centre);
void set_dashes(Canvas *canvas, bool is_dashed);
