#include "app/teach/teach.h"

#include "app/teach/inspector_sheet.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

#define FDG_TYPE_INSPECTOR (fdg_inspector_get_type())
G_DECLARE_FINAL_TYPE(FdgInspector, fdg_inspector, FDG, INSPECTOR, GtkBox)

struct _FdgInspector {
    GtkBox parent_instance;
    GtkLabel *inspector_title;
    GtkBox *sheet;
    GtkWidget *close_inspector;
    FdgSession *session;
    Solution *shown;
    Focus shown_focus, linked;
    guint link_timer;
};

G_DEFINE_FINAL_TYPE(FdgInspector, fdg_inspector, GTK_TYPE_BOX)

static void follow_link(gpointer data)
{
    FdgInspector *self = data;
    self->link_timer = 0;
    gtk_widget_grab_focus(self->close_inspector);
    session_set_focus(self->session, self->linked);
}

/* A new focus destroys the label, so it waits until the label has finished with the click. */
static gboolean link_clicked(FdgInspector *self, const char *address)
{
    char *rest = NULL;
    self->linked.kind = (FocusKind)g_ascii_strtoll(address, &rest, 10);
    self->linked.index = (int)g_ascii_strtoll(rest, NULL, 10);
    if (!self->link_timer)
        self->link_timer = g_idle_add_once(follow_link, self);
    return GDK_EVENT_STOP;
}

static void connect_links(FdgInspector *self, GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        g_signal_connect_swapped(widget, "activate-link", G_CALLBACK(link_clicked), self);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        connect_links(self, child);
}

/* A solution that lags behind the slider will do, faded; one of another mesh or painting will not. */
static const Solution *solution_to_show(FdgInspector *self, Focus focus)
{
    const Solution *solution = session_solution(self->session);
    const Document *document = session_document(self->session);
    const bool fits = solution && solution->flat->mesh == document->mesh &&
                      (focus.index < document->mesh->n_cells || focus.kind != FOCUS_ELEMENT ||
                       solution->flat->painting == document->painting);
    return fits && focus.kind != FOCUS_NOTHING && focus.kind != FOCUS_LINE ? solution : NULL;
}

/* A box that is only emptied and filled again may go on believing that its height does not depend on its
 * width (GTK 4.8). */
static void renew_sheet(FdgInspector *self)
{
    if (self->sheet)
        gtk_box_remove(GTK_BOX(self), GTK_WIDGET(self->sheet));
    self->sheet = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    gtk_widget_add_css_class(GTK_WIDGET(self->sheet), "may-be-stale");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->sheet));
}

static void show_sheet(FdgInspector *self, const Solution *solution, Focus focus)
{
    SHARED_SET(solution, &self->shown, solution);
    self->shown_focus = focus;
    renew_sheet(self);
    g_autofree char *title = solution ? inspector_sheet_fill(self->sheet, solution, focus) : NULL;
    gtk_label_set_text(self->inspector_title, title ? title : _("There is no solution yet."));
    connect_links(self, GTK_WIDGET(self->sheet));
}

static void show_focus(FdgInspector *self)
{
    const Focus focus = session_focus(self->session);
    const Solution *solution = gtk_widget_get_mapped(GTK_WIDGET(self)) ? solution_to_show(self, focus) : NULL;
    if (!self->sheet || solution != self->shown || focus.kind != self->shown_focus.kind ||
        focus.index != self->shown_focus.index)
        show_sheet(self, solution, focus);
    control_set_class(GTK_WIDGET(self->sheet), "stale",
                      solution && solution->document != session_document(self->session));
}

static void refresh(FdgInspector *self, G_GNUC_UNUSED Changes changes)
{
    show_focus(self);
}

static void close_clicked(FdgInspector *self)
{
    session_set_focus(self->session, (Focus){FOCUS_NOTHING});
}

static void fdg_inspector_dispose(GObject *object)
{
    g_clear_handle_id(&FDG_INSPECTOR(object)->link_timer, g_source_remove);
    g_clear_pointer(&FDG_INSPECTOR(object)->shown, solution_unref);
    G_OBJECT_CLASS(fdg_inspector_parent_class)->dispose(object);
}

static void fdg_inspector_class_init(FdgInspectorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_inspector_dispose;
    USE_TEMPLATE("teach/inspector");
    BIND_CHILD(FdgInspector, inspector_title);
    BIND_CHILD(FdgInspector, close_inspector);
    BIND_CALLBACK(show_focus);
    BIND_CALLBACK(close_clicked);
}

static void fdg_inspector_init(FdgInspector *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *inspector_new(FdgSession *session)
{
    FdgInspector *self = g_object_new(FDG_TYPE_INSPECTOR, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
