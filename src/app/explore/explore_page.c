#include "app/explore/explore_page.h"

#include "app/explore/panes.h"
#include "app/panels/panels.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

struct _FdgExplorePage {
    GtkBox parent_instance;
    GtkBox *tool_column, *bars, *panels;
    GtkWidget *tool_scroller, *side_separator, *tool_bar_slot, *cut_slot;
    GtkPaned *panes;
    GtkStack *side;
    GtkLabel *hint;
    GtkWidget *penalty_bar;
    FdgSession *session;
    FdgToolbox *toolbox;
    double mesh_share; /* of the panes' length */
    bool is_placing_divider, is_plain, is_narrow, shows_two;
};

G_DEFINE_FINAL_TYPE(FdgExplorePage, fdg_explore_page, GTK_TYPE_BOX)

static int panes_length(FdgExplorePage *self)
{
    return gtk_widget_get_size(GTK_WIDGET(self->panes),
                               gtk_orientable_get_orientation(GTK_ORIENTABLE(self->panes)));
}

static void panes_resized(FdgExplorePage *self)
{
    self->is_placing_divider = true;
    gtk_paned_set_position(self->panes, (int)(self->mesh_share * panes_length(self)));
    self->is_placing_divider = false;
}

static void divider_moved(FdgExplorePage *self)
{
    if (!self->is_placing_divider && panes_length(self) > 0 &&
        gtk_widget_get_state_flags(GTK_WIDGET(self->panes)) & GTK_STATE_FLAG_ACTIVE)
        self->mesh_share = (double)gtk_paned_get_position(self->panes) / panes_length(self);
}

/* The panel comes with the tool, so that the mesh does not move under the first drag. */
static void show_line_cut(FdgExplorePage *self)
{
    gtk_widget_set_visible(self->cut_slot, session_focus(self->session).kind == FOCUS_LINE ||
                                               toolbox_tool(self->toolbox) == &cut_tool);
}

static void refresh(FdgExplorePage *self, Changes changes)
{
    const Mesh *mesh = session_document(self->session)->mesh;
    const FocusKind focus = session_focus(self->session).kind;
    const View *view = session_view(self->session);
    const bool shows_two = view->comparison != COMPARE_NOTHING && !view->show_difference;
    if (changes & CHANGED_PROJECT || shows_two != self->shows_two) {
        self->shows_two = shows_two;
        /* A long mesh lies above its solution. An empty canvas is for drawing on. */
        const bool is_long =
            mesh->dim == 2 && mesh->high.x - mesh->low.x > 2.5 * (mesh->high.y - mesh->low.y);
        gtk_orientable_set_orientation(GTK_ORIENTABLE(self->panes), mesh->dim == 1 || is_long
                                                                        ? GTK_ORIENTATION_VERTICAL
                                                                        : GTK_ORIENTATION_HORIZONTAL);
        self->mesh_share = mesh->dim == 1       ? 0.27
                           : is_long            ? 0.36
                           : mesh->n_cells == 0 ? 0.56
                           : shows_two          ? 0.25
                                                : 0.41;
        panes_resized(self);
    }
    if (changes & CHANGED_FOCUS && focus == FOCUS_NOTHING && toolbox_tool(self->toolbox) == &cut_tool)
        toolbox_take(self->toolbox, pointer_tool.name);
    const bool inspects = focus != FOCUS_NOTHING && focus != FOCUS_LINE;
    const bool has_side = !self->is_plain && !self->is_narrow;
    gtk_stack_set_visible_child_name(self->side, inspects ? "inspector" : "panels");
    gtk_widget_set_visible(GTK_WIDGET(self->side), has_side);
    gtk_widget_set_visible(self->side_separator, has_side);
    show_line_cut(self);
}

static void toolbox_changed(FdgExplorePage *self)
{
    bool is_refusal = false;
    show_line_cut(self);
    const char *hint = toolbox_hint(self->toolbox, &is_refusal);
    control_set_label(self->hint, hint);
    control_set_class(GTK_WIDGET(self->hint), "error", is_refusal);

    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->tool_column)); child;
         child = gtk_widget_get_next_sibling(child)) {
        const Tool *tool = g_object_get_data(G_OBJECT(child), "tool");
        gtk_widget_set_visible(child, toolbox_can_take(self->toolbox, tool));
    }
}

static void add_to_tool_column(FdgExplorePage *self, GtkWidget *widget, const Tool *tool)
{
    g_object_set_data(G_OBJECT(widget), "tool", (gpointer)tool);
    gtk_box_append(self->tool_column, widget);
}

static void add_tool(FdgExplorePage *self, const Tool *tool)
{
    g_autofree char *icon = g_strdup_printf("flatdg-%s-symbolic", tool->name);
    g_autofree char *name = g_strdup_printf("tool:%s", tool->name);
    g_autofree char *tooltip = g_strdup_printf("%s (%c)", _(tool->title), g_ascii_toupper(tool->key));
    if (tool->begins_group)
        add_to_tool_column(self, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), tool);
    add_to_tool_column(self,
                       g_object_new(GTK_TYPE_TOGGLE_BUTTON, "name", name, "icon-name", icon, "has-frame",
                                    FALSE, "tooltip-text", tooltip, "action-target",
                                    g_variant_new_string(tool->name), "action-name", "win.tool",
                                    "focus-on-click", FALSE, NULL),
                       tool);
}

void explore_page_add_inspector(FdgExplorePage *self, GtkWidget *inspector)
{
    gtk_stack_add_named(self->side, inspector, "inspector");
}

void explore_page_add_line_cut(FdgExplorePage *self, GtkWidget *panel)
{
    adw_bin_set_child(ADW_BIN(self->cut_slot), panel);
}

void explore_page_set_plain(FdgExplorePage *self, bool is_plain)
{
    self->is_plain = is_plain;
    gtk_widget_set_visible(self->tool_scroller, !is_plain);
    gtk_widget_set_visible(self->tool_bar_slot, !is_plain);
    gtk_widget_set_visible(GTK_WIDGET(self->hint), !is_plain);
    penalty_bar_set_plain(self->penalty_bar, is_plain);
    refresh(self, CHANGED_FOCUS);
}

void explore_page_set_narrow(FdgExplorePage *self, bool is_narrow)
{
    self->is_narrow = is_narrow;
    refresh(self, CHANGED_FOCUS);
}

static void fdg_explore_page_class_init(FdgExplorePageClass *class)
{
    USE_TEMPLATE("explore_page");
    BIND_CHILD(FdgExplorePage, tool_scroller);
    BIND_CHILD(FdgExplorePage, tool_column);
    BIND_CHILD(FdgExplorePage, tool_bar_slot);
    BIND_CHILD(FdgExplorePage, panes);
    BIND_CHILD(FdgExplorePage, cut_slot);
    BIND_CHILD(FdgExplorePage, hint);
    BIND_CHILD(FdgExplorePage, bars);
    BIND_CHILD(FdgExplorePage, side_separator);
    BIND_CHILD(FdgExplorePage, side);
    BIND_CHILD(FdgExplorePage, panels);
    BIND_CALLBACK(panes_resized);
    BIND_CALLBACK(divider_moved);
}

static void fdg_explore_page_init(FdgExplorePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *explore_page_new(FdgSession *session, FdgToolbox *toolbox)
{
    FdgExplorePage *self = g_object_new(FDG_TYPE_EXPLORE_PAGE, NULL);
    self->session = session;
    self->toolbox = toolbox;
    for (const Tool *const *tool = all_tools; *tool; tool++)
        add_tool(self, *tool);
    adw_bin_set_child(ADW_BIN(self->tool_bar_slot), tool_bar_new(session, toolbox));
    gtk_paned_set_start_child(self->panes, mesh_pane_new(session, toolbox));
    gtk_paned_set_end_child(self->panes, solution_pane_new(session, toolbox));
    self->penalty_bar = penalty_bar_new(session);
    gtk_box_append(self->bars, warning_bar_new(session));
    gtk_box_append(self->bars, front_bar_new(session));
    gtk_box_append(self->bars, self->penalty_bar);
    gtk_box_append(self->panels, problem_panel_new(session));
    gtk_box_append(self->panels, flow_panel_new(session));
    gtk_box_append(self->panels, view_panel_new(session));
    gtk_box_append(self->panels, results_panel_new(session));
    gtk_box_append(self->panels, method_panel_new(session));

    g_signal_connect_object(toolbox, "changed", G_CALLBACK(toolbox_changed), self, G_CONNECT_SWAPPED);
    toolbox_changed(self);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
