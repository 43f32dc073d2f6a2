#include "app/panels/panels.h"

#include "app/widgets/controls.h"

#include <glib/gi18n.h>

/* Work that ends within two looks is never announced. */
enum { LOOK_EVERY_MS = 150, QUIET_LOOKS = 2 };

#define FDG_TYPE_BUSY_BADGE (fdg_busy_badge_get_type())
G_DECLARE_FINAL_TYPE(FdgBusyBadge, fdg_busy_badge, FDG, BUSY_BADGE, GtkBox)

struct _FdgBusyBadge {
    GtkBox parent_instance;
    GtkSpinner *spinner;
    GtkLabel *phase;
    FdgSession *session;
    guint timer;
    int looks;
};

G_DEFINE_FINAL_TYPE(FdgBusyBadge, fdg_busy_badge, GTK_TYPE_BOX)

/* N_TASKS if there is none. */
static Task busy_task(FdgBusyBadge *self)
{
    Task task = 0;
    while (task < N_TASKS && !job_slot_is_busy(session_slot(self->session, task)))
        task++;
    return task;
}

static const JobSlot *busy_slot(FdgBusyBadge *self)
{
    const JobSlot *solving = live_solver_slot(session_solver(self->session));
    if (busy_task(self) < N_TASKS)
        return session_slot(self->session, busy_task(self));
    return job_slot_is_busy(solving) ? solving : NULL;
}

static void stop_looking(FdgBusyBadge *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    gtk_spinner_stop(self->spinner);
}

static gboolean look(gpointer data)
{
    FdgBusyBadge *self = data;
    const JobSlot *slot = busy_slot(self);
    if (!slot) {
        stop_looking(self);
    } else if (++self->looks >= QUIET_LOOKS) {
        double fraction = 0;
        const char *phase = job_slot_phase(slot, &fraction);
        g_autofree char *text = fraction > 0 ? g_strdup_printf("%s… %d %%", phase, (int)(100 * fraction))
                                             : g_strdup_printf("%s…", phase ? phase : _("Working"));
        control_set_label(self->phase, text);
        gtk_spinner_start(self->spinner);
        gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    }
    return G_SOURCE_CONTINUE;
}

static void refresh(FdgBusyBadge *self, Changes changes)
{
    if (changes & CHANGED_SOLUTION || !self->timer)
        self->looks = 0;
    if (!busy_slot(self))
        stop_looking(self);
    else if (!self->timer)
        self->timer = g_timeout_add(LOOK_EVERY_MS, look, self);
}

static void cancel_clicked(FdgBusyBadge *self)
{
    if (busy_task(self) < N_TASKS)
        session_cancel_task(self->session, busy_task(self));
    else
        session_cancel_solve(self->session);
    session_notify(self->session, CHANGED_STATUS);
}

static void fdg_busy_badge_dispose(GObject *object)
{
    g_clear_handle_id(&FDG_BUSY_BADGE(object)->timer, g_source_remove);
    G_OBJECT_CLASS(fdg_busy_badge_parent_class)->dispose(object);
}

static void fdg_busy_badge_class_init(FdgBusyBadgeClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_busy_badge_dispose;
    USE_TEMPLATE("busy_badge");
    BIND_CHILD(FdgBusyBadge, spinner);
    BIND_CHILD(FdgBusyBadge, phase);
    BIND_CALLBACK(cancel_clicked);
}

static void fdg_busy_badge_init(FdgBusyBadge *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *busy_badge_new(FdgSession *session)
{
    FdgBusyBadge *self = g_object_new(FDG_TYPE_BUSY_BADGE, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
