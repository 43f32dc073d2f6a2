/* Cairo (1.16 at least) keeps ten font files open, and to open another it closes one, without the lock that a
 * second thread may be about to draw under. Pictures are drawn beside the window's own text, so their fonts
 * are held open for good. There are only a few. */
#pragma once

#include <pango/pango.h>

void fonts_hold_open(PangoLayout *layout);
