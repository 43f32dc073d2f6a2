/* The window as a slide: a title on top, the pictures and the slider, and the figures beside them. */
#include "app/window/window_private.h"

#include "app/explore/explore_page.h"
#include "app/study/study_page.h"
#include "app/teach/teach.h"
#include "app/widgets/controls.h"

/* In units of the font's size: the least that a slide has across and down, and its side's width. */
enum { SLIDE_COLUMNS = 51, SLIDE_ROWS = 38, SIDE_COLUMNS = 15, WIDE_SIDE_COLUMNS = 17 };

typedef struct {
    FdgWindow *window;
    GtkWidget *head, *side;
    GtkCssProvider *style;
} Presentation;

static Presentation *presentation_of(gpointer window)
{
    return g_object_get_data(window, "presentation");
}

/* The other pages have their figures in them. */
static void show_side(FdgWindow *window)
{
    const bool explores = gtk_stack_get_visible_child(window->pages) == window->explore;
    gtk_widget_set_visible(presentation_of(window)->side, window_is_presenting(window) && explores);
}

/* A slide looks the same on every projector. */
static void scale_to_monitor(Presentation *self)
{
    GdkDisplay *display = gtk_widget_get_display(GTK_WIDGET(self->window));
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(self->window));
    GdkMonitor *monitor = surface ? gdk_display_get_monitor_at_surface(display, surface) : NULL;
    GdkRectangle screen = {0, 0, 1024, 768};
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    const int font_size = MIN(screen.width / SLIDE_COLUMNS, screen.height / SLIDE_ROWS);
    const int side = 2 * screen.width > 3 * screen.height ? WIDE_SIDE_COLUMNS : SIDE_COLUMNS;
    g_autofree char *css = g_strdup_printf(
        "window.presenting { font-size: %dpx; } .slide-side { min-width: %dem; }", font_size, side);
    gtk_css_provider_load_from_data(self->style, css, -1);
}

static void monitor_may_have_changed(FdgWindow *window)
{
    if (window_is_presenting(window))
        scale_to_monitor(presentation_of(window));
}

static void window_realized(FdgWindow *window)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    g_signal_connect_object(surface, "enter-monitor", G_CALLBACK(monitor_may_have_changed), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(surface, "notify::height", G_CALLBACK(monitor_may_have_changed), window,
                            G_CONNECT_SWAPPED);
}

static void show_marked(GtkWidget *widget, bool is_shown)
{
    if (gtk_widget_has_css_class(widget, "on-request"))
        gtk_widget_set_visible(widget, is_shown);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        show_marked(child, is_shown);
}

/* A step's text asks for things to try, so the controls with the class "on-request" come with it. */
static void show_controls(FdgWindow *window)
{
    g_autoptr(GVariant) has_text = g_action_group_get_action_state(G_ACTION_GROUP(window), "slide-text");
    show_marked(GTK_WIDGET(window->pages), !window_is_presenting(window) || g_variant_get_boolean(has_text));
}

static void present(GSimpleAction *action, GVariant *state, gpointer data)
{
    FdgWindow *window = data;
    const bool is_on = g_variant_get_boolean(state);
    if (is_on == window_is_presenting(window))
        return;
    control_set_class(data, "presenting", is_on);
    g_simple_action_set_state(action, state);
    monitor_may_have_changed(window);
    window_enable(window, "slide-text", is_on);
    session_collect_typing(window->session);
    gtk_window_set_focus(data, NULL);
    gtk_widget_set_visible(window->header, !is_on);
    gtk_widget_set_visible(window->remark, !is_on);
    gtk_widget_set_visible(presentation_of(window)->head, is_on);
    show_side(window);
    show_controls(window);
    explore_page_set_plain(FDG_EXPLORE_PAGE(window->explore), is_on);
    study_page_set_plain(gtk_stack_get_child_by_name(window->pages, "study"), is_on);
    matrix_page_set_plain(gtk_stack_get_child_by_name(window->pages, "matrix"), is_on);
    g_object_set(window, "fullscreened", is_on, NULL);
}

/* Before a toast, which would take the key for itself. */
static gboolean key_captured(FdgWindow *window, guint key)
{
    if (key != GDK_KEY_Escape || !window_is_presenting(window))
        return GDK_EVENT_PROPAGATE;
    g_action_group_activate_action(G_ACTION_GROUP(window), "escape", NULL);
    return GDK_EVENT_STOP;
}

static void presentation_free(gpointer data)
{
    Presentation *self = data;
    if (gdk_display_get_default())
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->style));
    g_object_unref(self->style);
    g_free(self);
}

void presentation_add(FdgWindow *window)
{
    static const GActionEntry actions[] = {{"present", .state = "false", .change_state = present},
                                           {"slide-text", .state = "false"}};
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    window_enable(window, "slide-text", false);

    Presentation *self = g_new0(Presentation, 1);
    *self = (Presentation){window, slide_head_new(window->session, window->player),
                           slide_side_new(window->session, window->player), gtk_css_provider_new()};
    g_object_set_data_full(G_OBJECT(window), "presentation", self, presentation_free);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(self->style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(window->header)), self->head, window->header);
    GtkWidget *side_slot = g_object_new(ADW_TYPE_BIN, "child", self->side, NULL);
    gtk_widget_add_css_class(side_slot, "gives-way");
    gtk_box_append(window->content, side_slot);
    g_signal_connect_object(window->pages, "notify::visible-child", G_CALLBACK(show_side), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect(window, "action-state-changed::slide-text", G_CALLBACK(show_controls), NULL);
    g_signal_connect(window, "realize", G_CALLBACK(window_realized), NULL);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_captured), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}
