/* Where the parts of a picture lie. Of all arrangements it takes the one that makes the scenes largest. */
#pragma once

#include "render/picture/picture.h"
#include "render/plot/legend.h"
#include "render/plot/ticks.h"

typedef struct {
    int n_scenes;
    const char *const *titles; /* [n_scenes] markup, or NULL */
    const Legend *legend;
    const char *quantity; /* NULL for no colour bar */
    bool has_own_scales;  /* each scene has a colour bar */
    Scale scales[PICTURE_MAX_SCENES];
    Margins margins;   /* round each stage, for its axes and marks */
    Point size;        /* of a stage, in its own units. A row has no height here, */
    double row_height; /* but this one on the page, where there is room */
} PictureContents;

typedef enum { BELOW_THE_CORNER = 1, BESIDE_THE_CORNER } CornerDetour;

typedef struct {
    bool is_stacked, is_bar_upright, is_legend_beside;
    CornerDetour detour; /* 0 where nothing reaches the canvas's covered corner */
} Arrangement;

typedef struct {
    Rect legend;
    Rect bars[PICTURE_MAX_SCENES]; /* of no width where there is none */
    Rect titles[PICTURE_MAX_SCENES];
    Rect shares[PICTURE_MAX_SCENES]; /* what the scenes may draw on */
    Rect viewports[PICTURE_MAX_SCENES];
    Point least_bar;
    Point stage_size; /* on the page, unzoomed */
    bool fits;
} PictureLayout;

Arrangement picture_arrange(const Canvas *canvas, Rect area, const PictureContents *contents);
/* Titles and keys lie along the edges of the area. */
PictureLayout picture_lay_out(const Canvas *canvas, Rect area, const PictureContents *contents,
                              Arrangement arrangement);
/* Moves them up to the scenes, which leave `spare` of their viewports empty on each side. */
void picture_layout_close_up(PictureLayout *layout, Arrangement arrangement, Margins spare);

TextStyle picture_title_style(const Canvas *canvas, const char *title, double width);
