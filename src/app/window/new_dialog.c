#include "app/window/window_private.h"

#include "app/widgets/controls.h"
#include "base/number.h"
#include "mesh/builtin.h"

#include <glib/gi18n.h>

#define FDG_TYPE_NEW_DIALOG (fdg_new_dialog_get_type())
G_DECLARE_FINAL_TYPE(FdgNewDialog, fdg_new_dialog, FDG, NEW_DIALOG, AdwMessageDialog)

struct _FdgNewDialog {
    AdwMessageDialog parent_instance;
    GtkDropDown *start; /* the empty canvas, then each BuiltinShape */
    GtkSpinButton *divisions, *right_rows;
    GtkWidget *right_rows_label;
    GtkLabel *size;
    bool is_built;
};

G_DEFINE_FINAL_TYPE(FdgNewDialog, fdg_new_dialog, ADW_TYPE_MESSAGE_DIALOG)

static void show_size(FdgNewDialog *self)
{
    if (!self->is_built)
        return;
    const guint start = gtk_drop_down_get_selected(self->start);
    const double n_cells = start == 0
                               ? 0
                               : builtin_cell_count(start - 1, gtk_spin_button_get_value(self->divisions),
                                                    gtk_spin_button_get_value(self->right_rows));
    g_autoptr(GError) error = NULL;
    const bool fits = mesh_check_size(n_cells, &error);
    g_autofree char *count =
        g_strdup_printf(ngettext("%s cell", "%s cells", (gulong)n_cells), number_count((gint64)n_cells).text);
    control_set_label(self->size, !fits        ? error->message
                                  : start == 0 ? _("Draw triangles or an outline.")
                                               : count);
    gtk_widget_set_sensitive(GTK_WIDGET(self->divisions), start > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->right_rows), start == BUILTIN_BLOCKS + 1);
    gtk_widget_set_visible(self->right_rows_label, start == BUILTIN_BLOCKS + 1);
    adw_message_dialog_set_response_enabled(ADW_MESSAGE_DIALOG(self), "create", fits);
}

static void answered(FdgNewDialog *self, const char *response)
{
    if (!g_str_equal(response, "create"))
        return;
    gtk_spin_button_update(self->divisions);
    gtk_spin_button_update(self->right_rows);
    const guint start = gtk_drop_down_get_selected(self->start);
    g_autofree char *second = start == BUILTIN_BLOCKS + 1
                                  ? g_strdup_printf(":%d", gtk_spin_button_get_value_as_int(self->right_rows))
                                  : g_strdup("");
    g_autofree char *input = start == 0
                                 ? g_strdup(EMPTY_INPUT)
                                 : g_strdup_printf("%s:%d%s", builtin_name(start - 1),
                                                   gtk_spin_button_get_value_as_int(self->divisions), second);
    gtk_widget_activate_action(g_object_get_data(G_OBJECT(self), "asker"), "win.open-input", "^ay", input);
}

static void fdg_new_dialog_class_init(FdgNewDialogClass *class)
{
    USE_TEMPLATE("new_dialog");
    BIND_CHILD(FdgNewDialog, start);
    BIND_CHILD(FdgNewDialog, divisions);
    BIND_CHILD(FdgNewDialog, right_rows);
    BIND_CHILD(FdgNewDialog, right_rows_label);
    BIND_CHILD(FdgNewDialog, size);
    BIND_CALLBACK(show_size);
    BIND_CALLBACK(answered);
}

static void fdg_new_dialog_init(FdgNewDialog *self)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(self);
    gtk_widget_init_template(GTK_WIDGET(self));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "create", _("C_reate"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "create", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "create");
    controls_name_from_tooltips(GTK_WIDGET(self));
    self->is_built = true;
    show_size(self);
}

void new_dialog_show(GtkWindow *parent)
{
    GtkWindow *dialog = g_object_new(FDG_TYPE_NEW_DIALOG, "transient-for", parent, NULL);
    g_object_set_data(G_OBJECT(dialog), "asker", parent);
    gtk_window_present(dialog);
}
