/* The front lives in the view. Whenever it moves, the document is painted to match. */
#include "app/panels/panels.h"

#include "app/state/changes.h"
#include "app/widgets/controls.h"
#include "model/front.h"

#define SECONDS_TO_CROSS 7.0

#define FDG_TYPE_FRONT_BAR (fdg_front_bar_get_type())
G_DECLARE_FINAL_TYPE(FdgFrontBar, fdg_front_bar, FDG, FRONT_BAR, GtkBox)

struct _FdgFrontBar {
    GtkBox parent_instance;
    GtkButton *play;
    FdgSession *session;
    Front painted;
    guint tick;
    gint64 last_tick_time;
};

G_DEFINE_FINAL_TYPE(FdgFrontBar, fdg_front_bar, GTK_TYPE_BOX)

typedef struct {
    Change change;
    Front front;
} FrontChange;

static Document *paint_front(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                             G_GNUC_UNUSED GError **error)
{
    return front_painted(document, ((const FrontChange *)change)->front);
}

static void pause_front(FdgFrontBar *self)
{
    if (!self->tick)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    gtk_button_set_icon_name(self->play, "media-playback-start-symbolic");
}

static void refresh(FdgFrontBar *self, Changes changes)
{
    const Front front = session_view(self->session)->front, before = self->painted;
    gtk_widget_set_visible(GTK_WIDGET(self), front.is_on);
    if (!front.is_on || changes & CHANGED_PROJECT)
        pause_front(self);
    self->painted = front;
    const bool has_moved = !before.is_on || front.progress != before.progress ||
                           front.centre_x != before.centre_x || front.centre_y != before.centre_y;
    if (!front.is_on || !has_moved || changes & CHANGED_PROJECT)
        return;
    FrontChange *change = g_new0(FrontChange, 1);
    *change = (FrontChange){{.make = paint_front, .gesture = self}, front};
    session_change(self->session, &change->change);
}

static void set_progress(FdgFrontBar *self, double progress)
{
    View view = *session_view(self->session);
    view.front.progress = progress;
    session_set_view(self->session, &view);
}

static gboolean advance(GtkWidget *widget, GdkFrameClock *clock, G_GNUC_UNUSED gpointer data)
{
    FdgFrontBar *self = FDG_FRONT_BAR(widget);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds =
        self->last_tick_time > 0 ? (double)(now - self->last_tick_time) / G_USEC_PER_SEC : 0;
    self->last_tick_time = now;
    set_progress(self, fmin(session_view(self->session)->front.progress + seconds / SECONDS_TO_CROSS, 1));
    if (session_view(self->session)->front.progress == 1)
        pause_front(self);
    return G_SOURCE_CONTINUE;
}

static void play_clicked(FdgFrontBar *self)
{
    if (self->tick) {
        pause_front(self);
        return;
    }
    if (session_view(self->session)->front.progress == 1)
        set_progress(self, 0);
    self->last_tick_time = 0;
    self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), advance, NULL, NULL);
    gtk_button_set_icon_name(self->play, "media-playback-pause-symbolic");
}

static void close_clicked(FdgFrontBar *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.front", NULL);
}

static void fdg_front_bar_class_init(FdgFrontBarClass *class)
{
    USE_TEMPLATE("front_bar");
    BIND_CHILD(FdgFrontBar, play);
    BIND_CALLBACK(play_clicked);
    BIND_CALLBACK(close_clicked);
}

static void fdg_front_bar_init(FdgFrontBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *front_bar_new(FdgSession *session)
{
    FdgFrontBar *self = g_object_new(FDG_TYPE_FRONT_BAR, NULL);
    self->session = session;
    controls_bind_view(GTK_WIDGET(self), session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
