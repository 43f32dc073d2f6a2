/* Cairo's SVG, made small. A figure has hundreds of drawings, and most of their paths recur: in light and
 * dark, and from stop to stop. */
#pragma once

#include "render/web/pack.h"

/* Adds the <svg> element of `file` in pieces, and writes their numbers as the list `key`. Joined, they draw
 * the same to a hundredth of a unit. */
void svg_pieces_write(JsonLayout *json, const char *key, Pack *pack, const char *file);
