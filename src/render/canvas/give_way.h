/* On a small canvas the data come first: text shrinks, and then what only explains the data is left out. */
#pragma once

#include "render/canvas/canvas.h"

/* The area that the data of a drawing would cover in the canvas's style; 0 if something would not fit. */
typedef double (*DataArea)(const void *drawing, const Canvas *canvas, Rect area);

/* The canvas's style, cut down until the data keep at least half of the area that they would have alone. The
 * font shrinks to least_font_size; then go the legend, the names of the axes, the axes and the colour bar. */
Style style_giving_way(const Canvas *canvas, Rect area, DataArea data_area, const void *drawing);

/* `style`, allowed to give way, for a pane of this width in a window whose text has the size `window_font`.
 */
Style style_of_pane(Style style, double window_font, double width);
