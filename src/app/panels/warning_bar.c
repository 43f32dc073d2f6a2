/* Says what is wrong with the problem as posed, for as long as it is. */
#include "app/panels/panels.h"

#include "app/widgets/controls.h"

#define FDG_TYPE_WARNING_BAR (fdg_warning_bar_get_type())
G_DECLARE_FINAL_TYPE(FdgWarningBar, fdg_warning_bar, FDG, WARNING_BAR, GtkBox)

struct _FdgWarningBar {
    GtkBox parent_instance;
    GtkLabel *warning_text;
    GtkWidget *drop_exact;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgWarningBar, fdg_warning_bar, GTK_TYPE_BOX)

/* It goes with the picture, which is that of the last good solution. */
static void refresh(FdgWarningBar *self, Changes changes)
{
    if (!(changes & CHANGED_SOLUTION) && session_solution(self->session))
        return;
    const Solution *solution = session_solution(self->session);
    g_autofree char *text = solution ? warnings_join(solution->diagnosis->warnings, WARNING_PROBLEM) : NULL;
    control_set_label(self->warning_text, text ? text : "");
    gtk_widget_set_visible(self->drop_exact, solution && solution->diagnosis->exact_fails);
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
}

static void drop_exact_clicked(FdgWarningBar *self)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    document_set_formula(document, PROBLEM_EXACT, NULL, NULL);
    session_edit(self->session, document, NULL, PACE_SETTLED);
}

static void fdg_warning_bar_class_init(FdgWarningBarClass *class)
{
    USE_TEMPLATE("warning_bar");
    BIND_CHILD(FdgWarningBar, warning_text);
    BIND_CHILD(FdgWarningBar, drop_exact);
    BIND_CALLBACK(drop_exact_clicked);
}

static void fdg_warning_bar_init(FdgWarningBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *warning_bar_new(FdgSession *session)
{
    FdgWarningBar *self = g_object_new(FDG_TYPE_WARNING_BAR, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
