#include "app/widgets/slider_gesture.h"

enum { PAUSE_THAT_ENDS_MS = 350 };

typedef struct {
    FdgSession *session;
    bool is_held;
    guint timer;
} SliderGesture;

static void end(gpointer data)
{
    SliderGesture *gesture = data;
    gesture->timer = 0;
    session_end_gesture(gesture->session);
}

static void end_after(SliderGesture *gesture, guint milliseconds)
{
    g_clear_handle_id(&gesture->timer, g_source_remove);
    if (!gesture->is_held)
        gesture->timer = g_timeout_add_once(milliseconds, end, gesture);
}

/* GtkRange keeps its own gestures to itself, so the raw events are watched. */
static gboolean event_seen(SliderGesture *gesture, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    const bool is_press = type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN;
    if (is_press || type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL) {
        gesture->is_held = is_press;
        end_after(gesture, 0);
    } else if (type == GDK_KEY_PRESS || type == GDK_SCROLL) {
        end_after(gesture, PAUSE_THAT_ENDS_MS);
    }
    return GDK_EVENT_PROPAGATE;
}

static void free_gesture(gpointer data)
{
    SliderGesture *gesture = data;
    g_clear_handle_id(&gesture->timer, g_source_remove);
    g_free(gesture);
}

void slider_gesture_attach(GtkRange *slider, FdgSession *session)
{
    SliderGesture *gesture = g_new0(SliderGesture, 1);
    gesture->session = session;
    g_object_set_data_full(G_OBJECT(slider), "slider-gesture", gesture, free_gesture);

    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(event_seen), gesture);
    gtk_widget_add_controller(GTK_WIDGET(slider), events);
}
