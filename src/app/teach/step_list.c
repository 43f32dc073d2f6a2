#include "app/teach/step_list.h"

#include "app/widgets/controls.h"

#include <glib/gi18n.h>

#define FDG_TYPE_STEP_LIST (fdg_step_list_get_type())
G_DECLARE_FINAL_TYPE(FdgStepList, fdg_step_list, FDG, STEP_LIST, AdwBin)

struct _FdgStepList {
    AdwBin parent_instance;
    GtkListBox *list;
    FdgSession *session;
    FdgLessonDraft *draft;
    int n_rows;
    int drop_place; /* where the row that is dragged would go, or NONE */
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgStepList, fdg_step_list, ADW_TYPE_BIN)

static GtkWidget *row_at(FdgStepList *self, int index)
{
    return GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, index));
}

static int row_height(FdgStepList *self)
{
    return MAX(gtk_widget_get_allocated_height(row_at(self, 0)), 1);
}

static void scroll_to(FdgStepList *self, int index)
{
    GtkWidget *viewport = gtk_widget_get_parent(GTK_WIDGET(self));
    if (viewport && index != NONE && index < self->n_rows)
        gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                                  index * row_height(self), (index + 1) * row_height(self));
}

static void scroll_to_selected(FdgStepList *self)
{
    scroll_to(self, lesson_draft_selected(self->draft));
}

static void add_row(FdgStepList *self)
{
    g_autofree char *number = g_strdup_printf("%d", ++self->n_rows);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
    GtkWidget *place = g_object_new(GTK_TYPE_LABEL, "label", number, "width-chars", 2, "xalign", 1.0, NULL);
    gtk_widget_add_css_class(place, "dim-label");
    gtk_box_append(box, place);
    gtk_box_append(box,
                   g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, "max-width-chars", 1, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", "view-reveal-symbolic", "tooltip-text",
                                     _("The window has this step’s mesh and problem"), NULL));
    gtk_list_box_append(self->list, GTK_WIDGET(box));
}

static void show_row(FdgStepList *self, int index, const LessonStep *step)
{
    GtkWidget *box = gtk_list_box_row_get_child(GTK_LIST_BOX_ROW(row_at(self, index)));
    GtkWidget *eye = gtk_widget_get_last_child(box), *title = gtk_widget_get_prev_sibling(eye);
    control_set_label(GTK_LABEL(title), *step->title ? step->title : _("Untitled"));
    control_set_class(title, "dim-label", !*step->title);
    gtk_widget_set_visible(eye, step->serial == lesson_draft_shown(self->draft) &&
                                    step->document == session_document(self->session));
}

/* The rows stay and change their words. Only the selected one takes the focus, so that Tab leaves the list.
 */
static void show_steps(FdgStepList *self)
{
    const Lesson *lesson = lesson_draft_lesson(self->draft);
    const int count = lesson ? (int)lesson->steps->len : 0, selected = lesson_draft_selected(self->draft);
    const bool had_focus = control_has_focus(GTK_WIDGET(self));
    self->is_showing = true;
    while (self->n_rows < count)
        add_row(self);
    if (selected != NONE) {
        gtk_list_box_select_row(self->list, GTK_LIST_BOX_ROW(row_at(self, selected)));
        gtk_widget_set_focusable(row_at(self, selected), TRUE);
        if (had_focus)
            gtk_widget_grab_focus(row_at(self, selected));
    }
    while (self->n_rows > count)
        gtk_list_box_remove(self->list, row_at(self, --self->n_rows));
    for (int i = 0; i < count; i++) {
        gtk_widget_set_focusable(row_at(self, i), i == selected);
        show_row(self, i, lesson_step(lesson, i));
    }
    self->is_showing = false;
}

static void draft_changed(FdgStepList *self)
{
    show_steps(self);
    scroll_to_selected(self);
}

static void refresh(FdgStepList *self, Changes changes)
{
    if (changes & CHANGED_DOCUMENT)
        show_steps(self);
}

static void row_selected(FdgStepList *self, GtkListBoxRow *row)
{
    if (row && !self->is_showing)
        lesson_draft_select(self->draft, gtk_list_box_row_get_index(row));
}

static void row_activated(FdgStepList *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-step", NULL);
}

static gboolean key_pressed(FdgStepList *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    const int selected = lesson_draft_selected(self->draft);
    const int way =
        (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) - (key == GDK_KEY_Up || key == GDK_KEY_KP_Up);
    if (key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.remove-step", NULL);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        lesson_draft_select(self->draft, key == GDK_KEY_Home ? 0 : self->n_rows - 1);
    else if (way != 0 && !(held & GDK_ALT_MASK))
        lesson_draft_select(self->draft, selected + way);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static int index_at(FdgStepList *self, double y)
{
    return CLAMP((int)(y / row_height(self)), 0, self->n_rows - 1);
}

static void mark_drop(FdgStepList *self, int place)
{
    const int selected = lesson_draft_selected(self->draft);
    self->drop_place = place;
    for (int i = 0; i < self->n_rows; i++) {
        control_set_class(row_at(self, i), "drop-above", i == place && place < selected);
        control_set_class(row_at(self, i), "drop-below", i == place && place > selected);
    }
}

static void drag_began(FdgStepList *self, G_GNUC_UNUSED double x, double y)
{
    if (self->n_rows == 0)
        return;
    lesson_draft_select(self->draft, index_at(self, y));
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void dragged(FdgStepList *self, G_GNUC_UNUSED double across, double down, GtkGestureDrag *gesture)
{
    double start = 0;
    gtk_gesture_drag_get_start_point(gesture, NULL, &start);
    if (self->n_rows == 0 || (self->drop_place == NONE && fabs(down) < row_height(self) / 3.0))
        return;
    gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_CLAIMED);
    mark_drop(self, index_at(self, start + down));
    scroll_to(self, self->drop_place);
}

static void drag_ended(FdgStepList *self)
{
    const int place = self->drop_place;
    mark_drop(self, NONE);
    lesson_draft_move(self->draft, place);
}

static gboolean focus_selected_row(GtkWidget *widget)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(FDG_STEP_LIST(widget)->list);
    return row && gtk_widget_grab_focus(GTK_WIDGET(row));
}

static gboolean scroll_when_idle(gpointer self)
{
    if (gtk_widget_get_mapped(self))
        scroll_to_selected(self);
    return G_SOURCE_REMOVE;
}

/* A new row has no place to scroll to until the layout is over. */
static void length_changed(FdgStepList *self)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, scroll_when_idle, g_object_ref(self), g_object_unref);
}

static void follow_new_rows(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(fdg_step_list_parent_class)->realize(widget);
    g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(gtk_widget_get_parent(widget))),
                            "notify::upper", G_CALLBACK(length_changed), widget, G_CONNECT_SWAPPED);
}

static void fdg_step_list_class_init(FdgStepListClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = focus_selected_row;
    GTK_WIDGET_CLASS(class)->realize = follow_new_rows;
}

static void fdg_step_list_init(FdgStepList *self)
{
    self->drop_place = NONE;
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "name", "step_list", "selection-mode", GTK_SELECTION_BROWSE,
                              "activate-on-single-click", FALSE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Steps"), -1);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->list));
    g_signal_connect_object(self->list, "row-selected", G_CALLBACK(row_selected), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->list, "row-activated", G_CALLBACK(row_activated), self, G_CONNECT_SWAPPED);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);

    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    gtk_event_controller_set_propagation_phase(drag, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(drag_began), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(dragged), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_ended), self);
    gtk_widget_add_controller(GTK_WIDGET(self), drag);
}

GtkWidget *step_list_new(FdgSession *session)
{
    FdgStepList *self = g_object_new(FDG_TYPE_STEP_LIST, NULL);
    self->session = session;
    self->draft = session_draft(session);
    g_signal_connect_object(self->draft, "changed", G_CALLBACK(draft_changed), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
