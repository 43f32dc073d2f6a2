#include "screen_origin.h"

#ifdef GDK_WINDOWING_X11
#include <gdk/x11/gdkx.h>
#endif

void screen_origin(GtkNative *native, double *x, double *y)
{
    gtk_native_get_surface_transform(native, x, y);
#ifdef GDK_WINDOWING_X11
    GdkSurface *surface = gtk_native_get_surface(native);
    if (!GDK_IS_X11_SURFACE(surface))
        return;
    Display *display = gdk_x11_display_get_xdisplay(gdk_surface_get_display(surface));
    int left = 0, top = 0;
    Window child = 0;
    XTranslateCoordinates(display, gdk_x11_surface_get_xid(surface), DefaultRootWindow(display), 0, 0, &left,
                          &top, &child);
    *x += (double)left / gdk_surface_get_scale_factor(surface);
    *y += (double)top / gdk_surface_get_scale_factor(surface);
#endif
}
