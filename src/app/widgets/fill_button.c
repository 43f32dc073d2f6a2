#include "app/widgets/fill_button.h"

#include "app/widgets/controls.h"

#include <glib/gi18n.h>

struct _FdgFillButton {
    GtkToggleButton parent_instance;
};

G_DEFINE_FINAL_TYPE(FdgFillButton, fdg_fill_button, GTK_TYPE_TOGGLE_BUTTON)

static GtkWidget *pane_of(GtkWidget *widget)
{
    while (!gtk_widget_has_css_class(widget, "pane"))
        widget = gtk_widget_get_parent(widget);
    return widget;
}

static void fdg_fill_button_toggled(GtkToggleButton *button)
{
    const bool fills = gtk_toggle_button_get_active(button);
    for (GtkWidget *kept = pane_of(GTK_WIDGET(button)), *parent; (parent = gtk_widget_get_parent(kept));
         kept = parent)
        for (GtkWidget *other = gtk_widget_get_first_child(parent); other;
             other = gtk_widget_get_next_sibling(other))
            if (other != kept && gtk_widget_has_css_class(other, "gives-way"))
                gtk_widget_set_visible(other, !fills);
}

static void collect_buttons(GtkWidget *widget, GPtrArray *buttons)
{
    if (FDG_IS_FILL_BUTTON(widget))
        g_ptr_array_add(buttons, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect_buttons(child, buttons);
}

static GPtrArray *buttons_in(GtkWidget *window)
{
    GPtrArray *buttons = g_ptr_array_new();
    collect_buttons(window, buttons);
    return buttons;
}

bool panes_restore(GtkWidget *window)
{
    g_autoptr(GPtrArray) buttons = buttons_in(window);
    for (guint i = 0; i < buttons->len; i++)
        if (gtk_toggle_button_get_active(buttons->pdata[i])) {
            gtk_toggle_button_set_active(buttons->pdata[i], FALSE);
            return true;
        }
    return false;
}

static double claim_of(GtkWidget *pane)
{
    if (!gtk_widget_get_mapped(pane))
        return 0;
    const double area = (double)gtk_widget_get_width(pane) * gtk_widget_get_height(pane);
    const bool is_pointed_at = gtk_widget_get_state_flags(pane) & GTK_STATE_FLAG_PRELIGHT;
    return is_pointed_at ? 3 : control_has_focus(pane) ? 2 : area / (1 + area);
}

void panes_toggle_filling(GtkWidget *window)
{
    if (panes_restore(window))
        return;
    g_autoptr(GPtrArray) buttons = buttons_in(window);
    GtkWidget *best = buttons->pdata[0];
    for (guint i = 1; i < buttons->len; i++)
        if (claim_of(pane_of(buttons->pdata[i])) > claim_of(pane_of(best)))
            best = buttons->pdata[i];
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(best), TRUE);
}

void panes_fill_with(GtkWidget *window, const char *name)
{
    panes_restore(window);
    g_autofree char *widget_name = g_strconcat("pane:", name, NULL);
    g_autoptr(GPtrArray) buttons = buttons_in(window);
    for (guint i = 0; i < buttons->len; i++) {
        GtkWidget *pane = pane_of(buttons->pdata[i]);
        if (gtk_widget_get_mapped(pane) && g_str_equal(gtk_widget_get_name(pane), widget_name))
            gtk_toggle_button_set_active(buttons->pdata[i], TRUE);
    }
}

const char *panes_filling(GtkWidget *window)
{
    g_autoptr(GPtrArray) buttons = buttons_in(window);
    for (guint i = 0; i < buttons->len; i++) {
        const char *name = gtk_widget_get_name(pane_of(buttons->pdata[i]));
        if (gtk_toggle_button_get_active(buttons->pdata[i]) && g_str_has_prefix(name, "pane:"))
            return name + strlen("pane:");
    }
    return NULL;
}

static void fdg_fill_button_class_init(FdgFillButtonClass *class)
{
    GTK_TOGGLE_BUTTON_CLASS(class)->toggled = fdg_fill_button_toggled;
}

static void fdg_fill_button_init(FdgFillButton *self)
{
    g_object_set(self, "icon-name", "flatdg-fill-symbolic", "has-frame", FALSE, "focus-on-click", FALSE,
                 "tooltip-text", _("Fill the window with this picture (Z)"), NULL);
}
