#include "app/widgets/navigation.h"

typedef struct {
    FdgCanvas *canvas;
    CameraHolder holder;
    Point pointer, dragged;
    bool drag_pans;
    double pinched;
} Navigation;

bool navigation_projection(FdgCanvas *canvas, Camera camera, Projection *projection)
{
    const Shown *shown = fdg_canvas_shown(canvas);
    if (shown->scene) {
        *projection =
            projection_new(shown->surface.projection.stage, camera, shown->surface.projection.viewport);
        return true;
    }
    /* The unit of panning is the width of the mesh under a graph, or of a matrix. */
    const double width = (shown->is_graph ? ROW_SHARE : 1) * shown->plot_area.width;
    *projection = (Projection){.viewport = shown->plot_area, .scale = camera.zoom * width};
    return shown->plot_area.width > 0;
}

static Camera camera_of(const Navigation *navigation)
{
    return navigation->holder.get(navigation->holder.owner);
}

static bool is_free(const Navigation *navigation)
{
    return !navigation->holder.is_free || navigation->holder.is_free(navigation->holder.owner);
}

static void move(const Navigation *navigation, bool pans, double dx, double dy)
{
    const Camera camera = camera_of(navigation);
    Projection projection;
    if (!navigation_projection(navigation->canvas, camera, &projection))
        return;
    navigation->holder.set(navigation->holder.owner,
                           pans || projection.stage.kind == STAGE_PLAN
                               ? camera_panned(camera, &projection, dx, dy)
                               : camera_turned(camera, projection.stage.kind, dx, dy));
}

static void zoom(const Navigation *navigation, double factor, const Point *fixed)
{
    const Camera camera = camera_of(navigation);
    Projection projection;
    if (navigation_projection(navigation->canvas, camera, &projection))
        navigation->holder.set(
            navigation->holder.owner,
            camera_zoomed(camera, &projection, factor, fixed ? *fixed : rect_centre(projection.viewport)));
}

static void drag_began(GtkGesture *gesture, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                       Navigation *navigation)
{
    const guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    const GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    gtk_widget_grab_focus(GTK_WIDGET(navigation->canvas));
    if (button == GDK_BUTTON_PRIMARY && !is_free(navigation))
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
    navigation->drag_pans = button == GDK_BUTTON_MIDDLE || held & GDK_SHIFT_MASK;
    navigation->dragged = (Point){0, 0};
}

static void dragged(Navigation *navigation, double dx, double dy)
{
    move(navigation, navigation->drag_pans, dx - navigation->dragged.x, dy - navigation->dragged.y);
    navigation->dragged = (Point){dx, dy};
}

static void pointer_moved(Navigation *navigation, double x, double y)
{
    navigation->pointer = (Point){x, y};
}

/* A wheel zooms. Two fingers on a touchpad pan, and zoom with Ctrl. */
static gboolean scrolled(GtkEventControllerScroll *controller, double dx, double dy, Navigation *navigation)
{
    const bool is_wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    if (is_wheel ||
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) & GDK_CONTROL_MASK)
        zoom(navigation, pow(is_wheel ? 1.2 : 1.01, -dy), &navigation->pointer);
    else
        move(navigation, true, -dx, -dy);
    return GDK_EVENT_STOP;
}

static void pinch_began(Navigation *navigation)
{
    navigation->pinched = 1;
}

static void pinched(GtkGesture *gesture, double scale, Navigation *navigation)
{
    Point centre = navigation->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    if (scale > 0) {
        zoom(navigation, scale / navigation->pinched, &centre);
        navigation->pinched = scale;
    }
}

Point arrow_key_direction(guint key)
{
    return (Point){(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
}

static gboolean key_pressed(Navigation *navigation, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    const double step = 15;
    const Point way = arrow_key_direction(key);
    if ((way.x != 0 || way.y != 0) && (is_free(navigation) || held & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
        move(navigation, held & GDK_SHIFT_MASK, step * way.x, step * way.y);
    else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        zoom(navigation, 1.25, NULL);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        zoom(navigation, 0.8, NULL);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void navigation_attach(FdgCanvas *canvas, CameraHolder holder)
{
    GtkWidget *widget = GTK_WIDGET(canvas);
    Navigation *navigation = g_new0(Navigation, 1);
    *navigation = (Navigation){canvas, holder, .pinched = 1};
    g_object_set_data_full(G_OBJECT(canvas), "navigation", navigation, g_free);
    gtk_widget_set_focusable(widget, TRUE);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(drag_began), navigation);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(dragged), navigation);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(pinch_began), navigation);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(pinched), navigation);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(pinch));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(pointer_moved), navigation);
    gtk_widget_add_controller(widget, motion);

    GtkEventController *scroll = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect(scroll, "scroll", G_CALLBACK(scrolled), navigation);
    gtk_widget_add_controller(widget, scroll);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), navigation);
    gtk_widget_add_controller(widget, keys);
}
