/* A surface as flat shapes: fills that tile it without overlap, and lines to lay over them. Shapes of one
 * colour share a path, which keeps files small. */
#pragma once

#include "render/basics/polygon.h"
#include "render/scene/surface.h"

/* From the bottom up. */
typedef enum { LAYER_FILL, LAYER_HATCH, LAYER_CONTOUR, LAYER_EDGE, LAYER_FLAT_EDGE } Layer;

typedef struct {
    Layer layer;
    Colour colour;
    double opacity;
    double width; /* of a line, in units of the surface's line width */
} Ink;

/* Polygons or segments, each followed by a point that is NaN. */
typedef struct {
    const Point *points;
    guint n_points;
} Shapes;

typedef struct {
    gint64 key; /* the ink, rounded and packed */
    Ink ink;
    GArray *points;
} Batch;

/* A fill whose colour follows the colour map. */
typedef struct {
    Linear level;
    Range levels; /* those that occur */
    double light;
    guint first, end; /* in Artwork.shaded_points */
} Shading;

typedef struct {
    const Surface *surface;
    GHashTable *batch_by_key;
    GPtrArray *batches;    /* of Batch; by layer after artwork_finish() */
    GArray *shadings;      /* of Shading */
    GArray *shaded_points; /* of Point */
} Artwork;

Artwork *artwork_new(const Surface *surface);
void artwork_free(Artwork *artwork);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Artwork, artwork_free)

/* A polygon on LAYER_FILL, else a segment. */
void artwork_add(Artwork *artwork, Ink ink, const Point *points, int count);
void artwork_add_shading(Artwork *artwork, Shading shading, const Polygon *pieces, int n_pieces);
void artwork_finish(Artwork *artwork);

Shapes batch_shapes(const Batch *batch);
Shapes shading_shapes(const Artwork *artwork, const Shading *shading);
/* Takes the first shape off. False when there is none. */
bool shapes_next(Shapes *shapes, Polygon *shape);

Colour colour_lit(Colour colour, double light);

/* Two fills that meet inside a pixel each cover a part of it, and the ground would show between them as a
 * hairline. So in a file they lie on their own outlines, stroked this many line widths wide. */
#define UNDERLAY_WIDTH 1.2

void artwork_draw_on_bitmap(const Artwork *artwork, cairo_t *cr);
void artwork_draw_on_pdf(const Artwork *artwork, cairo_t *cr);
void artwork_draw_on_svg(const Artwork *artwork, cairo_t *cr);
