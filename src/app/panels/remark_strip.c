/* Says what to notice in an example. The strip keeps its room when the sentence goes, since the pictures
 * would otherwise move under the very stroke that made it go. */
#include "app/panels/panels.h"

#include "app/widgets/controls.h"

#define FDG_TYPE_REMARK_STRIP (fdg_remark_strip_get_type())
G_DECLARE_FINAL_TYPE(FdgRemarkStrip, fdg_remark_strip, FDG, REMARK_STRIP, GtkBox)

struct _FdgRemarkStrip {
    GtkBox parent_instance;
    GtkStack *remark_stack;
    GtkLabel *remark_text;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgRemarkStrip, fdg_remark_strip, GTK_TYPE_BOX)

static void refresh(FdgRemarkStrip *self, Changes changes)
{
    const char *remark = session_remark(self->session);
    if (changes & CHANGED_PROJECT)
        gtk_widget_set_visible(GTK_WIDGET(self), remark != NULL);
    if (remark) {
        g_autofree char *markup = markup_of_words(remark);
        control_set_markup(self->remark_text, markup);
    }
    gtk_stack_set_visible_child_name(self->remark_stack, remark ? "holds" : "gone");
}

static void close_clicked(FdgRemarkStrip *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void fdg_remark_strip_class_init(FdgRemarkStripClass *class)
{
    USE_TEMPLATE("remark_strip");
    BIND_CHILD(FdgRemarkStrip, remark_stack);
    BIND_CHILD(FdgRemarkStrip, remark_text);
    BIND_CALLBACK(close_clicked);
}

static void fdg_remark_strip_init(FdgRemarkStrip *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *remark_strip_new(FdgSession *session)
{
    FdgRemarkStrip *self = g_object_new(FDG_TYPE_REMARK_STRIP, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
