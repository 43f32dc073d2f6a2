#include "app/explore/panes.h"

#include "app/panels/panels.h"
#include "app/widgets/controls.h"
#include "base/number.h"

#include <glib/gi18n.h>

#define FDG_TYPE_TOOL_BAR (fdg_tool_bar_get_type())
G_DECLARE_FINAL_TYPE(FdgToolBar, fdg_tool_bar, FDG, TOOL_BAR, GtkBox)

struct _FdgToolBar {
    GtkBox parent_instance;
    GtkLabel *tool_name;
    GtkWidget *brush, *shapes, *size_box, *grid_box, *place_box;
    GtkToggleButton *rectangle, *circle, *snap;
    GtkWidget *mesh_size, *spacing, *place_x, *place_y;
    GtkDropDown *role;
    GtkMenuButton *paint_menu;
    FdgSession *session;
    FdgToolbox *toolbox;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgToolBar, fdg_tool_bar, GTK_TYPE_BOX)

static void show_number(GtkWidget *entry, double value)
{
    if (control_has_focus(entry))
        return;
    control_set_text(GTK_EDITABLE(entry), number_short(value, 6).text);
    gtk_widget_remove_css_class(entry, "error");
}

static void refresh(FdgToolBar *self)
{
    const Tool *tool = toolbox_tool(self->toolbox);
    const ToolOptions options = toolbox_options(self->toolbox);
    const Document *document = session_document(self->session);
    self->is_showing = true;
    control_set_label(self->tool_name, _(tool->title));
    /* The outline's controls need the room. */
    gtk_widget_set_visible(GTK_WIDGET(self->tool_name), !(tool->controls & USES_SHAPES));
    gtk_widget_set_visible(self->brush, (tool->controls & USES_BRUSH) != 0);
    gtk_widget_set_visible(self->shapes, (tool->controls & USES_SHAPES) != 0);
    gtk_widget_set_visible(GTK_WIDGET(self->role), (tool->controls & USES_SHAPES) != 0);
    gtk_widget_set_visible(self->size_box, (tool->controls & USES_SHAPES) != 0);
    gtk_widget_set_visible(self->grid_box, (tool->controls & USES_GRID) != 0);
    gtk_widget_set_visible(self->place_box, (tool->controls & USES_GRID) != 0);
    gtk_widget_set_visible(self->place_y, document->mesh->dim > 1);
    gtk_range_set_value(GTK_RANGE(self->brush), sqrt(options.brush_radius));
    gtk_toggle_button_set_active(self->snap, options.snaps_to_grid);
    show_number(self->spacing, options.grid_spacing);
    show_number(self->mesh_size, document->outline ? document->outline->mesh_size : options.mesh_size);
    self->is_showing = false;
}

static bool read_number(FdgToolBar *self, GtkWidget *entry, bool must_be_positive, double *value)
{
    double typed = 0;
    const bool is_good = number_parse_typed(gtk_editable_get_text(GTK_EDITABLE(entry)), &typed) &&
                         fabs(typed) < MESH_MAX_COORDINATE && (!must_be_positive || typed > MESH_MIN_EXTENT);
    control_set_class(entry, "error", !is_good);
    if (is_good)
        *value = typed;
    else
        toolbox_say(self->toolbox, must_be_positive ? _("Type a positive number.") : _("Type a number."),
                    true);
    return is_good;
}

static void options_changed(FdgToolBar *self)
{
    if (self->is_showing || !self->toolbox)
        return;
    ToolOptions options = toolbox_options(self->toolbox);
    options.brush_radius = pow(gtk_range_get_value(GTK_RANGE(self->brush)), 2);
    options.snaps_to_grid = gtk_toggle_button_get_active(self->snap);
    options.shape = gtk_toggle_button_get_active(self->rectangle) ? SHAPE_RECTANGLE
                    : gtk_toggle_button_get_active(self->circle)  ? SHAPE_CIRCLE
                                                                  : SHAPE_POLYGON;
    options.role = gtk_drop_down_get_selected(self->role);
    if (read_number(self, self->spacing, true, &options.grid_spacing))
        toolbox_set_options(self->toolbox, options);
}

static void spacing_typed(FdgToolBar *self)
{
    gtk_toggle_button_set_active(self->snap, TRUE);
}

static void mesh_size_typed(FdgToolBar *self)
{
    ToolOptions options = toolbox_options(self->toolbox);
    if (!read_number(self, self->mesh_size, true, &options.mesh_size))
        return;
    toolbox_set_options(self->toolbox, options);
    outline_tool_resize(self->session, options.mesh_size);
}

static void place_typed(FdgToolBar *self, GtkWidget *entry)
{
    Vec3 point = vec3(0, 0, 0);
    const bool has_y = gtk_widget_get_visible(self->place_y);
    if (entry == self->place_x && has_y) {
        gtk_widget_grab_focus(self->place_y);
    } else if (read_number(self, self->place_x, false, &point.x) &&
               (!has_y || read_number(self, self->place_y, false, &point.y))) {
        gtk_widget_grab_focus(self->place_x);
        toolbox_place(self->toolbox, point);
    }
}

static void fdg_tool_bar_class_init(FdgToolBarClass *class)
{
    USE_TEMPLATE("tool_bar");
    BIND_CHILD(FdgToolBar, tool_name);
    BIND_CHILD(FdgToolBar, brush);
    BIND_CHILD(FdgToolBar, shapes);
    BIND_CHILD(FdgToolBar, rectangle);
    BIND_CHILD(FdgToolBar, circle);
    BIND_CHILD(FdgToolBar, role);
    BIND_CHILD(FdgToolBar, size_box);
    BIND_CHILD(FdgToolBar, mesh_size);
    BIND_CHILD(FdgToolBar, grid_box);
    BIND_CHILD(FdgToolBar, snap);
    BIND_CHILD(FdgToolBar, spacing);
    BIND_CHILD(FdgToolBar, place_box);
    BIND_CHILD(FdgToolBar, place_x);
    BIND_CHILD(FdgToolBar, place_y);
    BIND_CHILD(FdgToolBar, paint_menu);
    BIND_CALLBACK(options_changed);
    BIND_CALLBACK(spacing_typed);
    BIND_CALLBACK(mesh_size_typed);
    BIND_CALLBACK(place_typed);
}

static void fdg_tool_bar_init(FdgToolBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_range_set_range(GTK_RANGE(self->brush), sqrt(BRUSH_MIN_RADIUS), sqrt(BRUSH_MAX_RADIUS));
    gtk_range_set_increments(GTK_RANGE(self->brush), 0.5, 2);
}

GtkWidget *tool_bar_new(FdgSession *session, FdgToolbox *toolbox)
{
    FdgToolBar *self = g_object_new(FDG_TYPE_TOOL_BAR, NULL);
    self->session = session;
    self->toolbox = toolbox;
    gtk_menu_button_set_popover(self->paint_menu, paint_popover_new(session));
    g_signal_connect_object(toolbox, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}
