#include "acknowledge.h"

#include <gtk/gtk.h>

#ifdef GDK_WINDOWING_X11
#include <X11/extensions/XI2.h>
#include <gdk/x11/gdkx.h>

static Display *display;
static Window marker; /* never mapped */
static int input_extension;
static int n_presses, n_disturbances, n_replies;

static gboolean count_event(G_GNUC_UNUSED GdkDisplay *source, const XEvent *event)
{
    switch (event->type) {
    case PropertyNotify:
        n_replies += event->xproperty.window == marker &&
                     event->xproperty.atom == XInternAtom(display, "_NET_FRAME_EXTENTS", False);
        break;
    case GenericEvent:
        if (event->xgeneric.extension != input_extension)
            break;
        n_presses += event->xgeneric.evtype == XI_KeyPress || event->xgeneric.evtype == XI_ButtonPress;
        n_disturbances++;
        break;
    case ClientMessage:
    case ConfigureNotify:
    case Expose:
    case MapNotify:
    case UnmapNotify:
        n_disturbances += event->xany.window != marker;
        break;
    default:
        break;
    }
    return GDK_EVENT_PROPAGATE;
}

void acknowledge_start(void)
{
    GdkDisplay *source = gdk_display_get_default();
    if (!source || !GDK_IS_X11_DISPLAY(source))
        return;
    int first_event = 0, first_error = 0;
    display = gdk_x11_display_get_xdisplay(source);
    XQueryExtension(display, "XInputExtension", &input_extension, &first_event, &first_error);
    marker = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XSelectInput(display, marker, PropertyChangeMask);
    g_signal_connect(source, "xevent", G_CALLBACK(count_event), NULL);
}

/* The manager takes requests in order, and its reply joins our events behind all earlier ones. */
static void wait_for_manager(void)
{
    XEvent request = {.xclient = {.type = ClientMessage,
                                  .window = marker,
                                  .message_type = XInternAtom(display, "_NET_REQUEST_FRAME_EXTENTS", False),
                                  .format = 32}};
    const int before = n_replies;
    XSendEvent(display, DefaultRootWindow(display), False, SubstructureRedirectMask | SubstructureNotifyMask,
               &request);
    XFlush(display);
    while (n_replies == before)
        g_main_context_iteration(NULL, TRUE);
}

static bool is_shown(GtkWindow *window)
{
    return gtk_widget_get_mapped(GTK_WIDGET(window)) &&
           !(gdk_toplevel_get_state(GDK_TOPLEVEL(gtk_native_get_surface(GTK_NATIVE(window)))) &
             GDK_TOPLEVEL_STATE_MINIMIZED);
}

/* GTK holds back motion, and all layout, until the next frame. */
static void wait_for_frame(GtkWindow *window)
{
    if (!is_shown(window))
        return;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    const gint64 before = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (is_shown(window) && gdk_frame_clock_get_frame_counter(clock) == before)
        g_main_context_iteration(NULL, TRUE);
}

static void wait_for_frames(void)
{
    GList *windows = gtk_window_list_toplevels();
    for (const GList *link = windows; link; link = link->next)
        g_object_ref(link->data);
    for (const GList *link = windows; link; link = link->next)
        wait_for_frame(link->data);
    g_list_free_full(windows, g_object_unref);
}

/* The dialog on top, or the main window; NULL while there is neither. */
static GdkSurface *top_surface(void)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    GtkWindow *top = NULL;
    int most_parents = -1;
    for (const GList *link = windows; link; link = link->next) {
        int n_parents = 0;
        for (GtkWindow *above = link->data; (above = gtk_window_get_transient_for(above));)
            n_parents++;
        if (is_shown(link->data) && n_parents > most_parents) {
            top = link->data;
            most_parents = n_parents;
        }
    }
    return top ? gtk_native_get_surface(GTK_NATIVE(top)) : NULL;
}

static GdkSurface *focused_surface(void)
{
    Window focus = None;
    int fallback = 0;
    XGetInputFocus(display, &focus, &fallback);
    return gdk_x11_surface_lookup_for_display(gdk_display_get_default(), focus);
}

Acknowledgement acknowledge(void)
{
    if (!display)
        return (Acknowledgement){0};
    wait_for_manager();
    for (int before = -1; before != n_disturbances;) {
        before = n_disturbances;
        wait_for_frames();
        wait_for_manager();
    }
    GdkSurface *top = top_surface();
    return (Acknowledgement){n_presses, top ? gdk_x11_surface_get_xid(top) : None,
                             top && top == focused_surface()};
}

#else

void acknowledge_start(void)
{
}

Acknowledgement acknowledge(void)
{
    return (Acknowledgement){0};
}

#endif
