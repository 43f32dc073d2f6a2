#include "app/widgets/controls.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    FdgSession *session;
    const ViewSetting *setting;
    bool is_showing;
} ViewBinding;

static ViewBinding *binding_of(GtkWidget *control)
{
    return g_object_get_data(G_OBJECT(control), "view-binding");
}

static void show_setting(GtkWidget *control, Changes changes)
{
    ViewBinding *binding = binding_of(control);
    const double value = view_get(session_view(binding->session), binding->setting);
    if (!(changes & CHANGED_VIEW))
        return;
    binding->is_showing = true;
    if (GTK_IS_RANGE(control))
        gtk_range_set_value(GTK_RANGE(control), value);
    else if (GTK_IS_DROP_DOWN(control))
        gtk_drop_down_set_selected(GTK_DROP_DOWN(control), (guint)value);
    else
        g_object_set(control, "active", value != 0, NULL);
    binding->is_showing = false;
}

static double value_of(GtkWidget *control)
{
    if (GTK_IS_RANGE(control))
        return gtk_range_get_value(GTK_RANGE(control));
    if (GTK_IS_DROP_DOWN(control))
        return gtk_drop_down_get_selected(GTK_DROP_DOWN(control));
    gboolean is_active = FALSE;
    g_object_get(control, "active", &is_active, NULL);
    return is_active;
}

static bool shows_solution(const View *view)
{
    return view->field == FIELD_SOLUTION && (!view->show_difference || view->comparison == COMPARE_NOTHING);
}

/* What a user means by one setting may reach into others. */
static void follow_through(View *view, const View *before, Range shown_range)
{
    if (view->thickness != before->thickness)
        view->flat_style = FLAT_THICKENED;
    if (view->cut_axis != before->cut_axis && view->cut_position == 1)
        view->cut_position = 0.5;
    if (view->is_range_locked && !before->is_range_locked)
        view->locked_range = shown_range;
    if (view->field != before->field || view->show_difference != before->show_difference)
        view->is_range_locked = false;
    /* Walls are as high as an error or a difference is large, and would hide it. */
    if (shows_solution(view) != shows_solution(before) &&
        view->flat_style == (shows_solution(view) ? FLAT_HIDDEN : FLAT_WALLS))
        view->flat_style = shows_solution(view) ? FLAT_WALLS : FLAT_HIDDEN;
}

static void take_setting(GtkWidget *control)
{
    const ViewBinding *binding = binding_of(control);
    if (binding->is_showing)
        return;
    View view = *session_view(binding->session);
    view_set(&view, binding->setting, value_of(control));
    follow_through(&view, session_view(binding->session), session_shown_range(binding->session));
    session_set_view(binding->session, &view);
}

void controls_bind_view(GtkWidget *root, FdgSession *session)
{
    const char *name = gtk_widget_get_name(root);
    if (g_str_has_prefix(name, "view:")) {
        ViewBinding *binding = g_new0(ViewBinding, 1);
        *binding = (ViewBinding){session, view_setting_named(name + strlen("view:"))};
        g_object_set_data_full(G_OBJECT(root), "view-binding", binding, g_free);
        if (GTK_IS_RANGE(root)) {
            const Range range = binding->setting->member.range;
            gtk_range_set_range(GTK_RANGE(root), range.low, range.high);
            gtk_range_set_increments(GTK_RANGE(root), (range.high - range.low) / 50,
                                     (range.high - range.low) / 10);
        }
        session_watch(session, show_setting, root);
        g_signal_connect(root,
                         GTK_IS_RANGE(root)       ? "value-changed"
                         : GTK_IS_DROP_DOWN(root) ? "notify::selected"
                                                  : "toggled",
                         G_CALLBACK(take_setting), NULL);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        controls_bind_view(child, session);
}

void controls_name_from_tooltips(GtkWidget *root)
{
    const char *tooltip = gtk_widget_get_tooltip_text(root);
    if (tooltip)
        gtk_accessible_update_property(GTK_ACCESSIBLE(root), GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip, -1);
    /* These take the focus through a button of their own. */
    if (tooltip && (GTK_IS_MENU_BUTTON(root) || GTK_IS_DROP_DOWN(root) || ADW_IS_SPLIT_BUTTON(root)))
        gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_first_child(root)),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip, -1);
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        controls_name_from_tooltips(child);
}

bool control_read_number(GtkEditable *field, double *value, GError **error)
{
    const char *text = gtk_editable_get_text(field);
    const bool is_number = number_parse_typed(text, value);
    control_set_class(GTK_WIDGET(field), "error", !is_number);
    return is_number || fail(error, ERROR_USAGE, _("“%s” is not a number."), text);
}

void control_show_error(GtkWidget *field, GtkLabel *label, const char *message)
{
    if (field)
        control_set_class(field, "error", message != NULL);
    control_set_label(label, message ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(label), message != NULL);
}

void control_set_text(GtkEditable *field, const char *text)
{
    if (!g_str_equal(gtk_editable_get_text(field), text))
        gtk_editable_set_text(field, text);
}

void control_set_label(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

void control_set_markup(GtkLabel *label, const char *markup)
{
    /* Pango 1.50 warns of <sub> and <sup> in a label that may be shortened. */
    g_autoptr(GString) text = g_string_new(markup);
    g_string_replace(text, "<sub>", "<span size='74%' rise='-2pt'>", 0);
    g_string_replace(text, "<sup>", "<span size='74%' rise='5pt'>", 0);
    g_string_replace(text, "</sub>", "</span>", 0);
    g_string_replace(text, "</sup>", "</span>", 0);
    if (!g_str_equal(gtk_label_get_label(label), text->str))
        gtk_label_set_markup(label, text->str);
}

void control_set_class(GtkWidget *widget, const char *css_class, bool is_on)
{
    (is_on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, css_class);
}

void control_empty(GtkBox *box)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(box)))
        gtk_box_remove(box, gtk_widget_get_first_child(GTK_WIDGET(box)));
}

bool control_has_focus(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    return focus && (focus == widget || gtk_widget_is_ancestor(focus, widget));
}

static void make_label(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    const bool may_shrink = g_object_get_data(G_OBJECT(factory), "may-shrink") != NULL;
    gtk_list_item_set_child(item,
                            g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                         may_shrink ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE, NULL));
}

static void fill_label(G_GNUC_UNUSED GtkSignalListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

void control_let_shrink(GtkDropDown *list)
{
    for (int is_button = 0; is_button < 2; is_button++) {
        g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
        g_object_set_data(G_OBJECT(factory), "may-shrink", GINT_TO_POINTER(is_button));
        g_signal_connect(factory, "setup", G_CALLBACK(make_label), NULL);
        g_signal_connect(factory, "bind", G_CALLBACK(fill_label), NULL);
        (is_button ? gtk_drop_down_set_factory : gtk_drop_down_set_list_factory)(list, factory);
    }
}
