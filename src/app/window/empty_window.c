/* The window as a widget that owns a session and a toolbox. It knows none of its actions and pages. */
#include "app/window/window_private.h"

#include "app/widgets/controls.h"

G_DEFINE_FINAL_TYPE(FdgWindow, fdg_window, ADW_TYPE_APPLICATION_WINDOW)

FdgSession *window_session(FdgWindow *self)
{
    return self->session;
}

bool window_is_presenting(FdgWindow *self)
{
    return gtk_widget_has_css_class(GTK_WIDGET(self), "presenting");
}

bool window_plays_draft(FdgWindow *self)
{
    int step = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &step);
    return lesson && lesson == lesson_draft_lesson(session_draft(self->session));
}

static GSimpleAction *action_named(FdgWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

void window_enable(FdgWindow *self, const char *action, bool is_enabled)
{
    g_simple_action_set_enabled(action_named(self, action), is_enabled);
}

void window_set_state(FdgWindow *self, const char *action, GVariant *state)
{
    g_simple_action_set_state(action_named(self, action), state);
}

/* The widgets borrow the session and the toolbox, so these go last. */
static void fdg_window_dispose(GObject *object)
{
    FdgWindow *self = FDG_WINDOW(object);
    session_stop(self->session);
    g_signal_emit_by_name(self, "session-stopped");
    G_OBJECT_CLASS(fdg_window_parent_class)->dispose(object);
}

static void fdg_window_finalize(GObject *object)
{
    g_object_unref(FDG_WINDOW(object)->toolbox);
    g_object_unref(FDG_WINDOW(object)->session);
    G_OBJECT_CLASS(fdg_window_parent_class)->finalize(object);
}

static void fdg_window_class_init(FdgWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_window_dispose;
    G_OBJECT_CLASS(class)->finalize = fdg_window_finalize;
    g_signal_new("session-stopped", FDG_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    USE_TEMPLATE("window");
    BIND_CHILD(FdgWindow, header);
    BIND_CHILD(FdgWindow, open);
    BIND_CHILD(FdgWindow, examples);
    BIND_CHILD(FdgWindow, switcher);
    BIND_CHILD(FdgWindow, document_title);
    BIND_CHILD(FdgWindow, notice_slot);
    BIND_CHILD(FdgWindow, remark);
    BIND_CHILD(FdgWindow, toasts);
    BIND_CHILD(FdgWindow, overlay);
    BIND_CHILD(FdgWindow, content);
    BIND_CHILD(FdgWindow, pages);
    BIND_CHILD(FdgWindow, editor_slot);
}

static void fdg_window_init(FdgWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_box_layout_set_homogeneous(GTK_BOX_LAYOUT(gtk_widget_get_layout_manager(self->switcher)), FALSE);
    self->session = session_new();
    self->toolbox = toolbox_new(self->session);
}
