/* How regions, boundary conditions and contacts are marked. Each kind has its own pattern as well as its own
 * colour. */
#pragma once

#include "fem/problem.h"
#include "render/basics/palette.h"
#include "render/basics/projection.h"

#include <cairo.h>

typedef enum {
    PATTERN_REST,      /* the boundary that no entry selects: a thin line */
    PATTERN_DIRICHLET, /* a solid bar */
    PATTERN_NEUMANN,   /* dashes */
    PATTERN_INSULATED, /* hatching */
    PATTERN_ROBIN,     /* a wave */
    PATTERN_CONTACT,   /* a double line, on the facets themselves */
    PATTERN_REGION,    /* a band along the inside of its outline */
    N_PATTERNS,
} Pattern;

typedef struct {
    Pattern pattern;
    Colour colour;
} EntryStyle;

/* `entry` is NONE for the rest of the boundary. */
EntryStyle entry_style(const Problem *problem, int entry, bool is_dark);
/* Of a condition, or of the first region. */
Colour pattern_colour(Pattern pattern, bool is_dark);
/* Of the n-th region, counted from 0. */
Colour region_colour(int n, bool is_dark);

/* How far a mark reaches out from its line, in line widths. */
#define PATTERN_REACH 8.0

/* Marks a line of `count` points that has the outside on its left, as seen on the page. `unit` is the width
 * of a plain line. */
void entry_mark_draw(cairo_t *cr, EntryStyle style, const Point *line, int count, double unit);
/* A sample that fills `box`, which is best about 22 by 12 units. */
void entry_swatch_draw(cairo_t *cr, EntryStyle style, Rect box, double unit);
