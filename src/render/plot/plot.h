/* Line plots, linear or logarithmic, with a legend and slope triangles. */
#pragma once

#include "render/plot/legend.h"

/* A colour of the palette: one of its series, counted from 0, or one of these. */
typedef enum { PEN_INK = -1, PEN_FAINT = -2, PEN_FLAT = -3 } Pen;

typedef struct {
    const char *label; /* markup; NULL keeps the series out of the legend */
    Pen pen;
    Mark mark;
    bool is_dashed;
    double weight; /* of its line, as a multiple of the usual; 0 counts as 1 */
    double
        slope; /* on log–log axes: if not 0, a triangle shows it where the curve agrees and there is room */
    int most_marks;   /* if not 0, a longer series marks only some of its points */
    bool may_run_off; /* the y axis does not follow it where it would dwarf the other series */
} SeriesStyle;

typedef struct {
    const char *name; /* markup */
    bool is_logarithmic;
    Range range;      /* if empty, that of the data with a margin */
    bool has_floor;   /* as in Scale */
    bool is_reversed; /* x only: it falls to the right */
} PlotAxis;

/* Stiffer to the right, as on the slider. */
#define J_MIN_AXIS ((PlotAxis){"<i>J</i><sub>min</sub>", .is_logarithmic = true, .is_reversed = true})

typedef struct Plot Plot;

Plot *plot_new(PlotAxis x, PlotAxis y);
/* The points that follow belong to this series. */
void plot_add_series(Plot *plot, SeriesStyle style);
/* A point that an axis cannot show, such as NaN, breaks the line. */
void plot_add_point(Plot *plot, double x, double y);
void plot_break_line(Plot *plot);
/* A labelled vertical line. */
void plot_add_marker(Plot *plot, double x, const char *label);
/* It follows those of the series. */
void plot_add_to_legend(Plot *plot, LegendItem item);
/* Takes `other` over, and draws it to the right or below. The legend of `plot` serves both. */
void plot_add_beside(Plot *plot, Plot *other);
/* It keeps to the style's gutter, and leaves `headroom` font sizes free above its frame. */
void plot_line_up_with_mesh(Plot *plot, double headroom);
/* Ends the building, and passes the plot's reference on. */
Drawable *plot_finish(Plot *plot);
