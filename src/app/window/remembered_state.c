/* A key file, since GSettings would need a schema installed before the program could run from its build
 * folder. */
#include "app/window/window_private.h"

#define GROUP "Window"

enum { FIRST_WIDTH = 1280, FIRST_HEIGHT = 800 };

static char *state_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "flatdg", NULL);
}

static char *state_path(void)
{
    g_autofree char *folder = state_folder();
    return g_build_filename(folder, "window.ini", NULL);
}

/* A projector may be smaller than the screen that was used last time. */
static void set_size(GtkWindow *window, int width, int height)
{
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {.width = width, .height = height};
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    gtk_window_set_default_size(window, MIN(width, screen.width), MIN(height, screen.height));
    if (width > screen.width || height > screen.height)
        gtk_window_maximize(window);
}

void remembered_state_load(FdgWindow *window)
{
    g_autofree char *path = state_path();
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL);
    const int width = g_key_file_get_integer(file, GROUP, "width", NULL),
              height = g_key_file_get_integer(file, GROUP, "height", NULL);
    const int scheme = g_key_file_get_integer(file, GROUP, "colour-scheme", NULL);
    set_size(GTK_WINDOW(window), width > 0 ? width : FIRST_WIDTH, height > 0 ? height : FIRST_HEIGHT);
    if (g_key_file_get_boolean(file, GROUP, "maximised", NULL))
        gtk_window_maximize(GTK_WINDOW(window));
    if (scheme == ADW_COLOR_SCHEME_FORCE_DARK || scheme == ADW_COLOR_SCHEME_FORCE_LIGHT)
        adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

void remembered_state_save(FdgWindow *window)
{
    g_autofree char *folder = state_folder();
    g_autofree char *path = state_path();
    g_autoptr(GKeyFile) file = g_key_file_new();
    int width = 0, height = 0;
    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    g_key_file_set_integer(file, GROUP, "width", width);
    g_key_file_set_integer(file, GROUP, "height", height);
    g_key_file_set_boolean(file, GROUP, "maximised", gtk_window_is_maximized(GTK_WINDOW(window)));
    g_key_file_set_integer(file, GROUP, "colour-scheme",
                           adw_style_manager_get_color_scheme(adw_style_manager_get_default()));
    if (g_mkdir_with_parents(folder, 0700) == 0)
        g_key_file_save_to_file(file, path, NULL);
}
