/* Where pictures and plots draw themselves. The window and every kind of figure file use the same drawing. */
#pragma once

#include "render/scene/surface.h"

typedef struct {
    bool is_dark;
    bool is_high_contrast;
    double font_size;        /* in page units; margins and lines follow it */
    double legend_font_size; /* of a legend that is drawn apart, in another size; else 0 */
    bool hides_colour_bar, hides_legend, hides_axes;
    bool keeps_legend_row; /* even when it is empty, so that the frames of an animation do not jump */
    bool hides_axis_names;
    bool keeps_keys_at_edge; /* legend and colour bar do not move up to the picture */
    double least_font_size;  /* see give_way.h; 0, as in figures, for a style that never gives way */
    Point covered_corner;    /* the size of what lies over the top right corner */
    double gutter;           /* if not 0, the room left of a 1D mesh and of its graph, so that they line up */
} Style;

static inline bool style_may_give_way(const Style *style)
{
    return style->least_font_size > 0;
}

/* What a drawing tells about itself, so that the pointer can be mapped back. */
typedef struct {
    Surface surface; /* the first one drawn; surface.scene is NULL if there was none */
    Scene *scene;    /* keeps surface.scene alive */
    Rect plot_area;  /* of the first plot or matrix, with the ranges that fill it */
    Range plot_x, plot_y;
    bool is_graph;     /* of a 1D solution */
    Range values;      /* that a picture or graph of a field needs; of no width if that is constant */
    double flux_scale; /* that of its flux arrows; 0 without any */
    Style style;       /* in which the first picture, plot or matrix was drawn, after giving way */
} Shown;

typedef struct {
    cairo_t *cr;
    Style style;
    SurfacePainter *painter; /* if NULL, surfaces are left out */
    PaintQuality quality;
    Shown shown;        /* starts zeroed; release with shown_clear() */
    GArray *text_boxes; /* of Rect, or NULL: where each text was drawn */
} Canvas;

void shown_clear(Shown *shown);

/* Anything that can draw itself into a rectangle. Immutable, so it may be drawn on any thread. Embed it as
 * the first member of a value from g_atomic_rc_box_new0(). */
typedef struct Drawable Drawable;
struct Drawable {
    void (*draw)(const Drawable *self, Canvas *canvas, Rect area);
    void (*clear)(Drawable *self);
};

DECLARE_SHARED(Drawable, drawable)

/* Leaves the background alone, and the canvas's style as it was. */
void drawable_draw(const Drawable *drawable, Canvas *canvas, Rect area);
/* What it would tell about itself, without drawing anything. Release with shown_clear(). */
Shown drawable_measure(const Drawable *drawable, Style style, Rect area);

Palette canvas_palette(const Canvas *canvas, ColourMap map);
double canvas_line_width(const Canvas *canvas);
void canvas_set_colour(Canvas *canvas, Colour colour);
void canvas_line(Canvas *canvas, Point from, Point to);
void canvas_clip(Canvas *canvas, Rect area);
/* Of `area`. */
Rect canvas_covered_corner(const Canvas *canvas, Rect area);

typedef struct {
    Colour colour;
    double size;             /* as a multiple of the font size; 0 counts as 1 */
    double align_x, align_y; /* which point of the text's box lies at the place: 0 left or top … 1 */
    bool is_upright;         /* turned to read upward */
    double wrap_width;       /* 0 for one line */
} TextStyle;

/* `markup` is Pango markup: escape users' text. All text of a picture is drawn here. */
void canvas_text(Canvas *canvas, Point place, const char *markup, TextStyle style);
/* The width and height that it would take, before turning. */
Point canvas_text_size(const Canvas *canvas, const char *markup, TextStyle style);
