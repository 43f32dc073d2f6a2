/* Colour maps whose lightness changes evenly. */
#pragma once

#include "render/basics/palette.h"

/* A map is linear in sRGB between this many evenly spaced colours. */
enum { COLOUR_MAP_STOPS = 9 };

/* Never COLOURS_AUTOMATIC. */
ColourMap colour_map_resolve(ColourMap map, bool is_signed);

/* For a resolved map; t is clamped to 0 … 1. */
Colour colour_map_at(ColourMap map, double t);
