/* The actions that change the document or the active tool. */
#include "app/window/window_private.h"

#include "app/explore/panes.h"
#include "app/state/auto_paint.h"
#include "app/state/changes.h"
#include "app/widgets/fill_button.h"
#include "base/error.h"
#include "model/edit/edit_document.h"
#include "model/edit/stitch.h"
#include "model/edit/weld.h"

#include <glib/gi18n.h>

static Document *painted(const Document *document, const char *where, const char *if_so_already,
                         GError **error)
{
    g_autoptr(Document) changed = document_copy(document);
    document_paint_dg(changed, where, NULL);
    if (!painting_equal(changed->painting, document->painting, document->mesh))
        return g_steal_pointer(&changed);
    error_set(error, ERROR_NO_CHANGE, "%s", if_so_already);
    return NULL;
}

static Document *all_dg(const Document *document, GError **error)
{
    return painted(document, "all", _("Every cell is DG already."), error);
}

static Document *all_fem(const Document *document, GError **error)
{
    return painted(document, "none", _("Every cell is FEM already."), error);
}

static Document *inverted(const Document *document, G_GNUC_UNUSED GError **error)
{
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    for (int cell = 0; cell < document->mesh->n_cells; cell++)
        painting_set_cell(painting, cell, !painting->is_dg[cell]);
    Document *changed = document_copy(document);
    document_set_painting(changed, painting);
    return changed;
}

static Document *edited(const Document *document, EditKind kind, GError **error)
{
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    return document_edited(document, index, &(Edit){kind}, error);
}

static Document *refined(const Document *document, GError **error)
{
    return edited(document, EDIT_REFINE_ALL, error);
}

static Document *smoothed(const Document *document, GError **error)
{
    g_autoptr(Document) changed = edited(document, EDIT_SMOOTH, error);
    for (int v = 0; changed && v < document->mesh->n_vertices; v++)
        if (vec3_distance(changed->mesh->points[v], document->mesh->points[v]) > 0)
            return g_steal_pointer(&changed);
    if (changed)
        error_set(error, ERROR_NO_CHANGE, _("The mesh is smooth already: no vertex gains by moving."));
    return NULL;
}

static Document *welded(const Document *document, GError **error)
{
    g_autoptr(MeshChange) change = weld(document->mesh, error);
    if (change && change->mesh->n_vertices < document->mesh->n_vertices)
        return document_after_change(document, change);
    if (change)
        error_set(error, ERROR_MESH, _("No nodes coincide, so there is nothing to weld."));
    return NULL;
}

static Document *all_tempered(const Document *document, G_GNUC_UNUSED GError **error)
{
    Document *changed = document_copy(document);
    changed->penalty.temper_all = true;
    return changed;
}

static const struct {
    const char *action;
    Document *(*make)(const Document *document, GError **error);
} whole_mesh_changes[] = {
    {"all-dg", all_dg},   {"all-fem", all_fem}, {"invert", inverted},          {"refine-all", refined},
    {"smooth", smoothed}, {"weld", welded},     {"stitch", document_stitched}, {"temper-all", all_tempered},
};

WINDOW_ACTION(change_whole_mesh)
{
    FdgWindow *self = window;
    toolbox_cancel(self->toolbox);
    for (size_t i = 0; i < G_N_ELEMENTS(whole_mesh_changes); i++)
        if (g_str_equal(g_action_get_name(G_ACTION(action)), whole_mesh_changes[i].action))
            session_change_by(self->session, whole_mesh_changes[i].make);
}

WINDOW_ACTION(paint_where_needed)
{
    toolbox_cancel(FDG_WINDOW(window)->toolbox);
    session_collect_typing(FDG_WINDOW(window)->session);
    session_paint_where_needed(FDG_WINDOW(window)->session);
}

/* During a stroke, Undo takes back that stroke and no more. */
WINDOW_ACTION(undo)
{
    toolbox_let_go(FDG_WINDOW(window)->toolbox);
    session_collect_typing(FDG_WINDOW(window)->session);
    session_undo(FDG_WINDOW(window)->session);
}

WINDOW_ACTION(redo)
{
    toolbox_cancel(FDG_WINDOW(window)->toolbox);
    session_redo(FDG_WINDOW(window)->session);
}

static void take_tool(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, gpointer window)
{
    FdgWindow *self = window;
    toolbox_take(self->toolbox, g_variant_get_string(name, NULL));
    if (window_is_presenting(self))
        session_show_message(self->session, MESSAGE_TOAST, "%s", _(toolbox_tool(self->toolbox)->title));
}

WINDOW_ACTION(resize_brush)
{
    ToolOptions options = toolbox_options(FDG_WINDOW(window)->toolbox);
    options.brush_radius *= pow(1.3, g_variant_get_int32(parameter));
    toolbox_set_options(FDG_WINDOW(window)->toolbox, options);
}

WINDOW_ACTION(toggle_grid)
{
    ToolOptions options = toolbox_options(FDG_WINDOW(window)->toolbox);
    options.snaps_to_grid = !options.snaps_to_grid;
    toolbox_set_options(FDG_WINDOW(window)->toolbox, options);
}

WINDOW_ACTION(toggle_hole)
{
    toolbox_toggle(FDG_WINDOW(window)->toolbox);
}

static void use_front(G_GNUC_UNUSED GSimpleAction *action, GVariant *state, gpointer window)
{
    View view = *session_view(FDG_WINDOW(window)->session);
    view.front.is_on = g_variant_get_boolean(state);
    session_set_view(FDG_WINDOW(window)->session, &view);
}

WINDOW_ACTION(reset_views)
{
    View view = *session_view(FDG_WINDOW(window)->session);
    view_fit_mesh(&view);
    view.camera = camera_default();
    session_set_view(FDG_WINDOW(window)->session, &view);
}

/* Each press backs out of one thing. On a slide the inspector and the cut are part of what is shown. */
WINDOW_ACTION(escape)
{
    FdgWindow *self = window;
    const bool is_looking =
        session_focus(self->session).kind != FOCUS_NOTHING || toolbox_tool(self->toolbox) == &cut_tool;
    if (toolbox_cancel(self->toolbox))
        return;
    if (job_slot_is_busy(session_slot(self->session, TASK_CHANGING)))
        session_cancel_task(self->session, TASK_CHANGING);
    else if (window_is_presenting(self))
        g_action_group_change_action_state(window, "present", g_variant_new_boolean(FALSE));
    else if (panes_restore(window))
        return;
    else if (is_looking)
        session_set_focus(self->session, (Focus){FOCUS_NOTHING});
    else
        gtk_window_set_focus(window, NULL);
}

static void refresh(FdgWindow *window, Changes changes)
{
    const Mesh *mesh = session_document(window->session)->mesh;
    if (changes & CHANGED_VIEW)
        window_set_state(window, "front", g_variant_new_boolean(session_view(window->session)->front.is_on));
    if (!(changes & (CHANGED_DOCUMENT | CHANGED_STATUS)))
        return;
    const bool may_change = session_has_waiting(window->session);
    window_enable(window, "undo", session_can_undo(window->session));
    window_enable(window, "redo", session_can_redo(window->session));
    window_enable(window, "front", mesh->n_cells > 0 || session_view(window->session)->front.is_on);
    for (size_t i = 0; i < G_N_ELEMENTS(whole_mesh_changes); i++)
        window_enable(window, whole_mesh_changes[i].action,
                      may_change ||
                          (mesh->n_cells > 0 && (whole_mesh_changes[i].make != smoothed || mesh->dim < 3)));
}

static void toolbox_changed(FdgWindow *window)
{
    window_set_state(window, "tool", g_variant_new_string(toolbox_tool(window->toolbox)->name));
}

void edit_actions_add(FdgWindow *window)
{
    static const GActionEntry actions[] = {
        {"undo", undo},
        {"redo", redo},
        {"tool", NULL, "s", "''", take_tool},
        {"brush", resize_brush, "i"},
        {"auto-dg", paint_where_needed},
        {"grid", toggle_grid},
        {"hole", toggle_hole},
        {"front", NULL, NULL, "false", use_front},
        {"reset-views", reset_views},
        {"escape", escape},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    for (size_t i = 0; i < G_N_ELEMENTS(whole_mesh_changes); i++)
        g_action_map_add_action_entries(G_ACTION_MAP(window),
                                        &(GActionEntry){whole_mesh_changes[i].action, change_whole_mesh}, 1,
                                        window);
    g_signal_connect_object(window->toolbox, "changed", G_CALLBACK(toolbox_changed), window,
                            G_CONNECT_SWAPPED);
    toolbox_changed(window);
    session_watch(window->session, refresh, window);
}
