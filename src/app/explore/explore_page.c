#include "app/explore/explore_page.h"

#include "app/explore/panes.h"
#include "app/panels/panels.h"
#include "app/widgets/controls.h"
#include "app/widgets/fill_button.h"
#include "app/widgets/paned_share.h"

#include <glib/gi18n.h>

struct _FdgExplorePage {
    GtkBox parent_instance;
    GtkBox *tool_column, *bars, *panels, *main_slot;
    GtkWidget *tool_scroller, *tool_bar_slot, *hint_box, *side, *solution_pane, *cut_pane;
    GtkPaned *panes, *lesser_panes;
    GtkScrolledWindow *inspector_scroller;
    GtkLabel *hint;
    GtkWidget *penalty_bar;
    FdgSession *session;
    FdgToolbox *toolbox;
    const Tool *tool;
    bool is_plain, is_narrow, shows_two, is_closing_inspector;
};

G_DEFINE_FINAL_TYPE(FdgExplorePage, fdg_explore_page, GTK_TYPE_BOX)

static bool is_inspected(Focus focus)
{
    return focus.kind != FOCUS_NOTHING && focus.kind != FOCUS_LINE;
}

/* The line cut takes the solution's place, and the solution joins the mesh. The cut comes with its tool, so
 * that the mesh does not move under the first drag. */
static void show_line_cut(FdgExplorePage *self)
{
    const bool cuts =
        session_focus(self->session).kind == FOCUS_LINE || toolbox_tool(self->toolbox) == &cut_tool;
    if (!self->cut_pane || cuts == (gtk_paned_get_end_child(self->lesser_panes) != NULL))
        return;
    panes_restore(GTK_WIDGET(self));
    g_autoptr(GtkWidget) solution_pane = g_object_ref(self->solution_pane);
    gtk_widget_set_visible(self->cut_pane, cuts);
    if (cuts) {
        gtk_box_remove(self->main_slot, solution_pane);
        gtk_paned_set_end_child(self->lesser_panes, solution_pane);
    } else {
        gtk_paned_set_end_child(self->lesser_panes, NULL);
        gtk_box_prepend(self->main_slot, solution_pane);
    }
}

/* A long mesh lies above its solution. An empty canvas is for drawing on. The front's bar takes height from
 * the solution, which gets width for it. */
static void arrange_panes(FdgExplorePage *self)
{
    const Mesh *mesh = session_document(self->session)->mesh;
    const bool is_long = mesh->dim == 2 && mesh->high.x - mesh->low.x > 2.5 * (mesh->high.y - mesh->low.y);
    const bool is_above = mesh->dim == 1 || is_long;
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->panes),
                                   is_above ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->lesser_panes),
                                   is_above ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL);
    paned_set_share(self->lesser_panes, 0.52);
    paned_set_share(self->panes, mesh->dim == 1                             ? 0.27
                                 : is_long                                  ? 0.36
                                 : mesh->n_cells == 0                       ? 0.56
                                 : self->shows_two                          ? 0.25
                                 : session_view(self->session)->front.is_on ? 0.35
                                                                            : 0.39);
}

static void refresh(FdgExplorePage *self, Changes changes)
{
    const Focus focus = session_focus(self->session);
    const View *view = session_view(self->session);
    const bool shows_two = view->comparison != COMPARE_NOTHING && !view->show_difference;
    if (changes & CHANGED_PROJECT || shows_two != self->shows_two) {
        self->shows_two = shows_two;
        arrange_panes(self);
    }
    /* Closing the line cut puts its tool away. */
    if (changes & CHANGED_FOCUS && focus.kind == FOCUS_NOTHING && !self->is_closing_inspector &&
        toolbox_tool(self->toolbox) == &cut_tool)
        toolbox_take(self->toolbox, pointer_tool.name);
    if (changes & CHANGED_FOCUS && is_inspected(focus) && (self->is_plain || !self->is_narrow))
        panes_restore(GTK_WIDGET(self));
    gtk_widget_set_visible(GTK_WIDGET(self->inspector_scroller), is_inspected(focus));
    gtk_widget_set_visible(self->side, !self->is_plain && !self->is_narrow);
    show_line_cut(self);
}

/* A new tool needs the mesh, and ends the inspection. */
static void tool_taken(FdgExplorePage *self)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self->lesser_panes)))
        panes_restore(GTK_WIDGET(self));
    if (self->tool == &inspect_tool || !is_inspected(session_focus(self->session)))
        return;
    self->is_closing_inspector = true;
    session_set_focus(self->session, (Focus){FOCUS_NOTHING});
    self->is_closing_inspector = false;
}

static void toolbox_changed(FdgExplorePage *self)
{
    bool is_refusal = false;
    if (self->tool != toolbox_tool(self->toolbox)) {
        self->tool = toolbox_tool(self->toolbox);
        tool_taken(self);
    }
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
    gtk_scrolled_window_set_child(self->inspector_scroller, inspector);
}

void explore_page_add_line_cut(FdgExplorePage *self, GtkWidget *panel)
{
    self->cut_pane = panel;
    gtk_widget_set_visible(panel, FALSE);
    gtk_box_append(self->main_slot, panel);
}

void explore_page_set_plain(FdgExplorePage *self, bool is_plain)
{
    self->is_plain = is_plain;
    gtk_widget_set_visible(self->tool_scroller, !is_plain);
    gtk_widget_set_visible(self->hint_box, !is_plain);
    penalty_bar_set_plain(self->penalty_bar, is_plain);
    refresh(self, CHANGED_STATUS);
}

void explore_page_set_narrow(FdgExplorePage *self, bool is_narrow)
{
    self->is_narrow = is_narrow;
    refresh(self, CHANGED_STATUS);
}

static void fdg_explore_page_class_init(FdgExplorePageClass *class)
{
    g_type_ensure(FDG_TYPE_FILL_BUTTON);
    USE_TEMPLATE("explore_page");
    BIND_CHILD(FdgExplorePage, tool_scroller);
    BIND_CHILD(FdgExplorePage, tool_column);
    BIND_CHILD(FdgExplorePage, tool_bar_slot);
    BIND_CHILD(FdgExplorePage, panes);
    BIND_CHILD(FdgExplorePage, lesser_panes);
    BIND_CHILD(FdgExplorePage, main_slot);
    BIND_CHILD(FdgExplorePage, hint_box);
    BIND_CHILD(FdgExplorePage, hint);
    BIND_CHILD(FdgExplorePage, bars);
    BIND_CHILD(FdgExplorePage, inspector_scroller);
    BIND_CHILD(FdgExplorePage, side);
    BIND_CHILD(FdgExplorePage, panels);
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
    gtk_paned_set_start_child(self->lesser_panes, mesh_pane_new(session, toolbox));
    self->solution_pane = solution_pane_new(session, toolbox);
    gtk_box_append(self->main_slot, self->solution_pane);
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
