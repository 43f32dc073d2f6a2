/* The key to a colour map, with round ticks. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/plot/ticks.h"

/* The width that an upright one takes and the height that it needs at least, or for a level one the other way
 * round. `label` is markup. */
Point colour_bar_least_size(const Canvas *canvas, Scale scale, const char *label, bool is_upright);
void colour_bar_draw(Canvas *canvas, Rect area, ColourMap map, Scale scale, const char *label,
                     bool is_upright);

/* Makes the map, laid from one point to another, the source of the next fill. */
void colour_bar_set_source(Canvas *canvas, ColourMap map, Point from, Point to);
