/* In a file of its own, since Xlib's names clash with ours. */
#pragma once

#include <gtk/gtk.h>

/* Where a window's or a popover's widgets begin on the screen. Under Wayland, on its own surface. */
void screen_origin(GtkNative *native, double *x, double *y);
