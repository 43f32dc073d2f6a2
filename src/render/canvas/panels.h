/* Drawings side by side, and words above and below one. */
#pragma once

#include "render/canvas/canvas.h"

/* A grid with as many columns as make each panel's width to height nearest to `aspect`. */
Drawable *panels_new(Drawable *const *panels, int count, double aspect);

/* `title` and `caption` are markup, or NULL. */
Drawable *captioned_new(const Drawable *inner, const char *title, const char *caption);

/* Plain words in the middle, in place of a picture. */
Drawable *notice_new(const char *text);
