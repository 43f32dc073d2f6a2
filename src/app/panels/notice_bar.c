#include "app/panels/notice_bar.h"

#include "app/widgets/controls.h"

struct _FdgNoticeBar {
    GtkBox parent_instance;
    GtkLabel *notice_text;
    GtkBox *offers;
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
        control_empty(self->offers);
        gtk_widget_set_visible(GTK_WIDGET(self->offers), FALSE);
    }
    control_set_class(widget, "refusal", is_error);
    gtk_widget_set_visible(widget, TRUE);
}

static void offer_taken(FdgNoticeBar *self, GtkWidget *button)
{
    if (!gtk_widget_get_next_sibling(button))
        notice_bar_close(self);
    for (; button; button = gtk_widget_get_prev_sibling(button))
        gtk_widget_set_visible(button, FALSE);
}

void notice_bar_offer(FdgNoticeBar *self, const char *label, const char *action)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "name", "offer", "label", label, "action-name", action, NULL);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(offer_taken), self);
    gtk_box_append(self->offers, button);
    gtk_widget_set_visible(GTK_WIDGET(self->offers), TRUE);
}

void notice_bar_close(FdgNoticeBar *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void fdg_notice_bar_class_init(FdgNoticeBarClass *class)
{
    USE_TEMPLATE("notice_bar");
    BIND_CHILD(FdgNoticeBar, notice_text);
    BIND_CHILD(FdgNoticeBar, offers);
    BIND_CALLBACK(notice_bar_close);
}

static void fdg_notice_bar_init(FdgNoticeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
