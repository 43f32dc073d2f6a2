/* Joins the inspector, the line cut, the Matrix page and the lessons to the window. */
#include "app/window/window_private.h"

#include "app/explore/explore_page.h"
#include "app/teach/teach.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

static void step_shown(FdgWindow *window)
{
    int step = 0;
    const Lesson *lesson = lesson_player_lesson(window->player, &step);
    explore_page_set_narrow(FDG_EXPLORE_PAGE(window->explore), lesson != NULL);
    if (lesson)
        gtk_stack_set_visible_child_name(window->pages, lesson_page_names[lesson_step(lesson, step)->page]);
}

/* A clicker sends these keys to whatever has the focus, and a slider would take them for itself. */
static gboolean key_pressed(FdgWindow *window, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    int step = 0;
    const int way = (key == GDK_KEY_Page_Down || key == GDK_KEY_KP_Page_Down) -
                    (key == GDK_KEY_Page_Up || key == GDK_KEY_KP_Page_Up);
    if (way == 0 || held & (GDK_CONTROL_MASK | GDK_ALT_MASK) || !lesson_player_lesson(window->player, &step))
        return GDK_EVENT_PROPAGATE;
    lesson_player_move(window->player, way);
    return GDK_EVENT_STOP;
}

static void show_panel(GtkWidget *panel)
{
    FdgWindow *window = FDG_WINDOW(gtk_widget_get_root(panel));
    int step = 0;
    gtk_widget_set_visible(panel,
                           lesson_player_lesson(window->player, &step) && !window_is_presenting(window));
}

static void add_lessons(FdgWindow *window)
{
    FdgLessonPlayer *player = window->player = lesson_player_new(window->session, window->toolbox);
    g_object_set_data_full(G_OBJECT(window), "lesson-player", player, g_object_unref);

    GtkWidget *panel = lesson_panel_new(window->session, player);
    gtk_box_append(window->content, panel);
    gtk_stack_set_hhomogeneous(window->pages, FALSE);
    g_signal_connect_object(player, "changed", G_CALLBACK(step_shown), window, G_CONNECT_SWAPPED);
    g_signal_connect_object(player, "changed", G_CALLBACK(show_panel), panel, G_CONNECT_SWAPPED);
    g_signal_connect_object(window, "action-state-changed::present", G_CALLBACK(show_panel), panel,
                            G_CONNECT_SWAPPED);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    lesson_actions_add(window);
}

void teaching_add(FdgWindow *window)
{
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, RESOURCE_PATH "/ui/teach/teach.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

    GtkWidget *inspector = inspector_new(window->session);
    gtk_widget_add_css_class(inspector, "side-panel");
    explore_page_add_inspector(FDG_EXPLORE_PAGE(window->explore), inspector);
    explore_page_add_line_cut(FDG_EXPLORE_PAGE(window->explore), cut_panel_new(window->session));
    gtk_stack_add_titled(window->pages, matrix_page_new(window->session), "matrix", _("Matrix"));
    add_lessons(window);
}
