/* The key to a colour map, with round ticks. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/plot/ticks.h"

/* Takes the right side of a wide area or the bottom of a tall one, and returns the rest. `label` is markup.
 */
Rect colour_bar_draw(Canvas *canvas, Rect area, ColourMap map, Scale scale, const char *label);

/* Makes the map, laid from one point to another, the source of the next fill. */
void colour_bar_set_source(Canvas *canvas, ColourMap map, Point from, Point to);
