#include "app/panels/notice_bar.h"

#include "app/widgets/controls.h"

struct _FdgNoticeBar {
    GtkBox parent_instance;
    GtkLabel *notice_text;
    GtkWidget *offer, *second_offer;
};

G_DEFINE_FINAL_TYPE(FdgNoticeBar, fdg_notice_bar, GTK_TYPE_BOX)

void notice_bar_show(FdgNoticeBar *self, const char *text, bool is_error)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const bool joins =
        !is_error && gtk_widget_get_visible(widget) && !gtk_widget_has_css_class(widget, "refusal");
    g_autofree char *all =
        joins ? g_strjoin(" ", gtk_label_get_text(self->notice_text), text, NULL) : g_strdup(text);
    control_set_label(self->notice_text, all);
    if (!joins) {
        gtk_widget_set_visible(self->offer, FALSE);
        gtk_widget_set_visible(self->second_offer, FALSE);
    }
    control_set_class(widget, "refusal", is_error);
    gtk_widget_set_visible(widget, TRUE);
}

void notice_bar_offer(FdgNoticeBar *self, const char *label, const char *action)
{
    const bool is_taken = gtk_widget_get_visible(self->offer) &&
                          g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(self->offer)), action) != 0;
    g_object_set(is_taken ? self->second_offer : self->offer, "label", label, "action-name", action,
                 "visible", TRUE, NULL);
}

void notice_bar_close(FdgNoticeBar *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void fdg_notice_bar_class_init(FdgNoticeBarClass *class)
{
    USE_TEMPLATE("notice_bar");
    BIND_CHILD(FdgNoticeBar, notice_text);
    BIND_CHILD(FdgNoticeBar, offer);
    BIND_CHILD(FdgNoticeBar, second_offer);
    BIND_CALLBACK(notice_bar_close);
}

static void fdg_notice_bar_init(FdgNoticeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
