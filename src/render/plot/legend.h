/* A legend that flows into as many centred rows as it needs. */
#pragma once

#include "render/basics/arrow.h"
#include "render/basics/entry_style.h"
#include "render/canvas/canvas.h"

typedef enum { MARK_NONE, MARK_CIRCLE, MARK_SQUARE, MARK_TRIANGLE, MARK_DIAMOND, MARK_CROSS, N_MARKS } Mark;

typedef enum {
    SWATCH_PLAIN,
    SWATCH_HATCHED,
    SWATCH_CROSS_HATCHED,
    SWATCH_COLOUR_MAP,
    SWATCH_LINE,
    SWATCH_DASHED_LINE,
    SWATCH_ENTRY,
    SWATCH_ARROW,
} Swatch;

typedef struct {
    const char *label; /* markup */
    Swatch swatch;
    Colour colour;
    Mark mark;            /* on a line */
    ColourMap colour_map; /* for SWATCH_COLOUR_MAP */
    Pattern pattern;      /* for SWATCH_ENTRY */
    ArrowStyle arrow;     /* for SWATCH_ARROW */
} LegendItem;

/* Items that are gathered from several places. It keeps copies of their labels. */
typedef struct {
    GArray *items; /* of LegendItem */
    GStringChunk *labels;
} Legend;

Legend legend_new(void);
void legend_clear(Legend *legend);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Legend, legend_clear)
void legend_add(Legend *legend, LegendItem item);

/* The length of its arrows, which give the scale of those in the picture. */
double legend_arrow_length(const Canvas *canvas);

/* The room that it takes, in rows of at most `width`; 0 gives a column. One long label may be wider. */
Point legend_size(const Canvas *canvas, const Legend *legend, double width);
/* In the middle of `area`, in the rows of legend_size() for that `width`. */
void legend_draw(Canvas *canvas, const Legend *legend, Rect area, double width);

void mark_draw(Canvas *canvas, Mark mark, Point centre);
void set_dashes(Canvas *canvas, bool is_dashed);
