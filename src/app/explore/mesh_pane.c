#include "app/explore/panes.h"

#include "app/panels/editor_popover.h"
#include "app/panels/entry_editor.h"
#include "app/tools/focus_marks.h"
#include "app/tools/part_marks.h"
#include "app/widgets/controls.h"
#include "app/widgets/navigation.h"
#include "fem/temper.h"
#include "render/picture/views.h"

#include <glib/gi18n.h>

#define FDG_TYPE_MESH_PANE (fdg_mesh_pane_get_type())
G_DECLARE_FINAL_TYPE(FdgMeshPane, fdg_mesh_pane, FDG, MESH_PANE, AdwBin)

struct _FdgMeshPane {
    AdwBin parent_instance;
    FdgCanvas *mesh_canvas;
    FdgSession *session;
    FdgToolbox *toolbox;
    FdgEntryEditor *editor;
    SceneCache *cache;
    Point mouse;
    bool is_stroking;
    bool is_keyboard_pointer;
    const Tool *aimed_tool; /* by the arrow keys */

    /* What the picture was made from: the slider and the other pane's camera do not redraw it. */
    Document *drawn;
    View drawn_view;
};

G_DEFINE_FINAL_TYPE(FdgMeshPane, fdg_mesh_pane, ADW_TYPE_BIN)

static bool looks_the_same(const Document *a, const Document *b)
{
    return a->mesh == b->mesh && a->painting == b->painting && a->problem == b->problem &&
           !method_is_thick(a->method) && !method_is_thick(b->method) &&
           penalties_soften_alike(a->penalty, b->penalty);
}

static void refresh(FdgMeshPane *self, Changes changes)
{
    const Document *document = session_document(self->session);
    View view = *session_view(self->session);
    view.camera = camera_default();
    if (changes & (CHANGED_FOCUS | CHANGED_HIGHLIGHT))
        gtk_widget_queue_draw(GTK_WIDGET(self->mesh_canvas));
    if (!(changes & (CHANGED_DOCUMENT | CHANGED_VIEW)) &&
        !(changes & CHANGED_SOLUTION && method_is_thick(document->method)))
        return;
    if (self->drawn && looks_the_same(document, self->drawn) && view_equal(&view, &self->drawn_view))
        return;
    SHARED_SET(document, &self->drawn, document);
    self->drawn_view = view;
    g_autoptr(Drawable) picture = view_of_mesh(document, session_solution(self->session), &view, self->cache);
    fdg_canvas_set_drawable(self->mesh_canvas, picture);
}

static void draw_highlight(FdgMeshPane *self, cairo_t *cr)
{
    const MeshPart *part = session_highlight(self->session);
    const Shown *shown = fdg_canvas_shown(self->mesh_canvas);
    if (!part || !shown->scene || shown->scene->flat->mesh != part->mesh)
        return;
    g_autoptr(Marks) marks = marks_new();
    marks_add_part(marks, part, &shown->surface.projection);
    marks_draw(marks, &(Canvas){cr, widget_style(GTK_WIDGET(self))}, &shown->surface.projection,
               part->mesh->dim);
}

static void draw_overlay(FdgMeshPane *self, cairo_t *cr)
{
    Point at;
    focus_marks_draw(self->session, self->mesh_canvas, cr);
    draw_highlight(self, cr);
    if (!gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        toolbox_draw(self->toolbox, cr);
    if (!self->is_keyboard_pointer || !toolbox_pointer(self->toolbox, &at))
        return;
    Canvas canvas = {cr, widget_style(GTK_WIDGET(self))};
    const double arm = 8;
    canvas_line(&canvas, (Point){at.x - arm, at.y}, (Point){at.x + arm, at.y});
    canvas_line(&canvas, (Point){at.x, at.y - arm}, (Point){at.x, at.y + arm});
    canvas_set_colour(&canvas, canvas_palette(&canvas, COLOURS_AUTOMATIC).ink);
    cairo_stroke(cr);
}

static void toolbox_changed(FdgMeshPane *self)
{
    GtkWidget *canvas = GTK_WIDGET(self->mesh_canvas);
    const char *cursor = toolbox_wants_press(self->toolbox) ? "crosshair" : "grab";
    if (!gtk_widget_get_cursor(canvas) ||
        !g_str_equal(gdk_cursor_get_name(gtk_widget_get_cursor(canvas)), cursor))
        gtk_widget_set_cursor_from_name(canvas, cursor);
    gtk_widget_queue_draw(canvas);
}

/* A drag may have ended outside the pane. */
static void ask_for_data(FdgMeshPane *self, const Target *target, const Point *at)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (gtk_widget_get_mapped(widget))
        entry_editor_open(self->editor, target,
                          (GdkRectangle){(int)CLAMP(at->x, 0, gtk_widget_get_width(widget) - 1),
                                         (int)CLAMP(at->y, 0, gtk_widget_get_height(widget) - 1), 1, 1});
}

static GdkModifierType held_keys(gpointer controller)
{
    return gtk_event_controller_get_current_event_state(controller);
}

static void pointer_moved(GtkEventController *controller, double x, double y, FdgMeshPane *self)
{
    /* GTK repeats the last motion after each layout, which must not take the pointer from the keyboard. */
    if (self->is_keyboard_pointer && x == self->mouse.x && y == self->mouse.y)
        return;
    self->is_keyboard_pointer = false;
    self->mouse = (Point){x, y};
    if (!self->is_stroking)
        toolbox_move(self->toolbox, (Point){x, y}, held_keys(controller) & GDK_CONTROL_MASK);
}

static void pointer_left(FdgMeshPane *self)
{
    toolbox_leave(self->toolbox);
}

static void stroke_began(GtkGesture *gesture, double x, double y, FdgMeshPane *self)
{
    toolbox_move(self->toolbox, (Point){x, y}, held_keys(gesture) & GDK_CONTROL_MASK);
    if (held_keys(gesture) & GDK_SHIFT_MASK || !toolbox_wants_press(self->toolbox))
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
    else
        self->is_stroking = true;
    if (self->is_stroking)
        toolbox_press(self->toolbox);
}

/* GTK merges the motions within one frame. The merged ones are replayed, so that a fast curve stays a curve.
 */
static void stroke_went_on(GtkGestureDrag *gesture, double dx, double dy, FdgMeshPane *self)
{
    Point at = {0, 0}, on_surface = {0, 0};
    gtk_gesture_drag_get_start_point(gesture, &at.x, &at.y);
    at = (Point){at.x + dx, at.y + dy};
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    const bool with_control = held_keys(gesture) & GDK_CONTROL_MASK;
    guint n_merged = 0;
    g_autofree GdkTimeCoord *merged = NULL;
    if (event && gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY &&
        toolbox_tool(self->toolbox)->controls & USES_BRUSH &&
        gdk_event_get_position(event, &on_surface.x, &on_surface.y))
        merged = gdk_event_get_history(event, &n_merged);
    for (guint i = 0; i < n_merged; i++)
        toolbox_move(self->toolbox,
                     (Point){at.x + merged[i].axes[GDK_AXIS_X] - on_surface.x,
                             at.y + merged[i].axes[GDK_AXIS_Y] - on_surface.y},
                     with_control);
    toolbox_move(self->toolbox, at, with_control);
}

static void stroke_ended(FdgMeshPane *self)
{
    self->is_stroking = false;
    toolbox_release(self->toolbox);
}

/* The arrow keys move a pointer of our own, and the space bar is its button. It waits for them, or else a
 * formula typed beside its field, such as "x + y", would take the tool that deletes, and use it. */
static gboolean key_pressed(FdgMeshPane *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    const Point way = arrow_key_direction(key);
    const double step = 6;
    const bool is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
    const gunichar character = is_enter ? '\n' : key_character(key, held);
    if (character && toolbox_type_ahead(self->toolbox, character))
        return GDK_EVENT_STOP;
    Point at;
    if (!toolbox_pointer(self->toolbox, &at))
        at = rect_centre(fdg_canvas_shown(self->mesh_canvas)->surface.projection.viewport);
    if (is_enter) {
        toolbox_confirm(self->toolbox);
        return GDK_EVENT_STOP;
    }
    if (!toolbox_wants_press(self->toolbox) ||
        (key != GDK_KEY_space && (held & (GDK_SHIFT_MASK | GDK_CONTROL_MASK) || (way.x == 0 && way.y == 0))))
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_space &&
        (!self->is_keyboard_pointer || self->aimed_tool != toolbox_tool(self->toolbox))) {
        toolbox_say(self->toolbox, _("Aim with the arrow keys first. Then the space bar uses the tool."),
                    true);
        return GDK_EVENT_STOP;
    }
    self->is_keyboard_pointer = true;
    self->aimed_tool = toolbox_tool(self->toolbox);
    toolbox_move(self->toolbox, (Point){at.x + step * way.x, at.y + step * way.y}, held & GDK_CONTROL_MASK);
    if (key == GDK_KEY_space)
        toolbox_press(self->toolbox);
    return GDK_EVENT_STOP;
}

static void key_released(FdgMeshPane *self, guint key)
{
    if (key == GDK_KEY_space)
        toolbox_release(self->toolbox);
}

static Camera get_camera(GObject *owner)
{
    return session_view(FDG_MESH_PANE(owner)->session)->mesh_camera;
}

static void set_camera(GObject *owner, Camera camera)
{
    View view = *session_view(FDG_MESH_PANE(owner)->session);
    view.mesh_camera = camera;
    session_set_view(FDG_MESH_PANE(owner)->session, &view);
}

static bool is_free_to_navigate(GObject *owner)
{
    return !toolbox_wants_press(FDG_MESH_PANE(owner)->toolbox);
}

void view_fit_mesh(View *view)
{
    view->mesh_camera = camera_default();
    view->mesh_frame = (HeldFrame){0};
}

static void fit_clicked(FdgMeshPane *self)
{
    View view = *session_view(self->session);
    view_fit_mesh(&view);
    session_set_view(self->session, &view);
}

static void fdg_mesh_pane_dispose(GObject *object)
{
    FdgMeshPane *self = FDG_MESH_PANE(object);
    g_clear_pointer(&self->cache, scene_cache_free);
    g_clear_pointer(&self->drawn, document_unref);
    G_OBJECT_CLASS(fdg_mesh_pane_parent_class)->dispose(object);
}

static void fdg_mesh_pane_class_init(FdgMeshPaneClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_mesh_pane_dispose;
    g_type_ensure(FDG_TYPE_CANVAS);
    USE_TEMPLATE("mesh_pane");
    BIND_CHILD(FdgMeshPane, mesh_canvas);
    BIND_CALLBACK(draw_overlay);
    BIND_CALLBACK(fit_clicked);
}

static void fdg_mesh_pane_init(FdgMeshPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget *canvas = GTK_WIDGET(self->mesh_canvas);
    self->cache = scene_cache_new();
    fdg_canvas_set_title(self->mesh_canvas, _("Mesh"));
    navigation_attach(self->mesh_canvas,
                      (CameraHolder){get_camera, set_camera, is_free_to_navigate, G_OBJECT(self)});

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect(motion, "motion", G_CALLBACK(pointer_moved), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(pointer_left), self);
    gtk_widget_add_controller(canvas, motion);

    GtkGesture *stroke = gtk_gesture_drag_new();
    g_signal_connect(stroke, "drag-begin", G_CALLBACK(stroke_began), self);
    g_signal_connect(stroke, "drag-update", G_CALLBACK(stroke_went_on), self);
    g_signal_connect_swapped(stroke, "drag-end", G_CALLBACK(stroke_ended), self);
    gtk_widget_add_controller(canvas, GTK_EVENT_CONTROLLER(stroke));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(key_released), self);
    gtk_widget_add_controller(canvas, keys);
}

GtkWidget *mesh_pane_new(FdgSession *session, FdgToolbox *toolbox)
{
    FdgMeshPane *self = g_object_new(FDG_TYPE_MESH_PANE, NULL);
    self->session = session;
    self->toolbox = toolbox;
    toolbox_set_canvas(toolbox, self->mesh_canvas);
    g_signal_connect_object(toolbox, "changed", G_CALLBACK(toolbox_changed), self, G_CONNECT_SWAPPED);
    self->editor = entry_editor_new(session, GTK_WIDGET(self), false);
    g_signal_connect_object(toolbox, "asks", G_CALLBACK(ask_for_data), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(toolbox, "typed", G_CALLBACK(entry_editor_type), self->editor, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
