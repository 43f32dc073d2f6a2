/* Tools go by plain letters, so a formula typed beside its field would run through them. The first character
 * that means nothing to the window shows that text is being typed, and the rest of it is dropped. */
#include "app/window/window_private.h"

#include <glib/gi18n.h>

/* A pause this long ends the text, as do a click and any key that is no character. */
enum { PAUSE_MS = 1500 };

typedef struct {
    FdgSession *session;
    bool is_typing;
    guint32 last_time;
} Typing;

static bool is_character(guint key, GdkModifierType held)
{
    return !(held & (GDK_CONTROL_MASK | GDK_ALT_MASK)) && g_unichar_isprint(gdk_keyval_to_unicode(key));
}

static gboolean before_shortcuts(G_GNUC_UNUSED GtkEventController *keys, guint key, G_GNUC_UNUSED guint code,
                                 GdkModifierType held, const Typing *typing)
{
    return typing->is_typing && is_character(key, held);
}

static gboolean after_shortcuts(G_GNUC_UNUSED GtkEventController *keys, guint key, G_GNUC_UNUSED guint code,
                                GdkModifierType held, Typing *typing)
{
    if (is_character(key, held) && key != GDK_KEY_space) {
        typing->is_typing = true;
        session_show_message(typing->session, MESSAGE_TOAST, _("Click a field before you type."));
    }
    return GDK_EVENT_PROPAGATE;
}

static gboolean event_seen(G_GNUC_UNUSED GtkEventController *events, GdkEvent *event, Typing *typing)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    if (type == GDK_BUTTON_PRESS) {
        typing->is_typing = false;
    } else if (type == GDK_KEY_PRESS && !gdk_key_event_is_modifier(event)) {
        typing->is_typing =
            typing->is_typing && gdk_event_get_time(event) - typing->last_time < PAUSE_MS &&
            is_character(gdk_key_event_get_keyval(event), gdk_event_get_modifier_state(event));
        typing->last_time = gdk_event_get_time(event);
    }
    return GDK_EVENT_PROPAGATE;
}

static void add_keys(FdgWindow *window, GCallback pressed, Typing *typing)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect(keys, "key-pressed", pressed, typing);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}

/* Of a widget's controllers, the one added last comes first. */
void stray_typing_guard(FdgWindow *window, GtkEventController *shortcuts)
{
    Typing *typing = g_new0(Typing, 1);
    typing->session = window->session;
    g_object_set_data_full(G_OBJECT(window), "typing", typing, g_free);
    add_keys(window, G_CALLBACK(after_shortcuts), typing);
    gtk_widget_add_controller(GTK_WIDGET(window), shortcuts);
    add_keys(window, G_CALLBACK(before_shortcuts), typing);
    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect(events, "event", G_CALLBACK(event_seen), typing);
    gtk_widget_add_controller(GTK_WIDGET(window), events);
}
