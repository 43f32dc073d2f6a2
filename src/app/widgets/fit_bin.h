/* Shows its content whole, scaled to the room that there is. Its children are versions of one content, from
 * the fullest to the shortest, and the first is shown that fits at nearly its own size. It asks for no
 * width, but may ask for height, so it belongs in a scrolled window unless that is limited. */
#pragma once

#include <gtk/gtk.h>

#define FDG_TYPE_FIT_BIN (fdg_fit_bin_get_type())
G_DECLARE_FINAL_TYPE(FdgFitBin, fdg_fit_bin, FDG, FIT_BIN, GtkWidget)

void fdg_fit_bin_append(FdgFitBin *self, GtkWidget *version);
void fdg_fit_bin_empty(FdgFitBin *self);
/* To save scrolling it shrinks to `least`; where there is room it grows to `most`. Both are 1 at first. */
void fdg_fit_bin_set_scales(FdgFitBin *self, double least, double most);
/* It asks for no more than this share of the window's height, and shrinks further instead. */
void fdg_fit_bin_limit_height(FdgFitBin *self, double share);
