/* Opens the manual, which is one HTML page, in the user's browser. */
#include "app/window/window_private.h"

#include "base/error.h"
#include "base/startup.h"
#include "config.h"

#include <glib/gi18n.h>

/* Not the default for text/html, which falls back on a text editor. */
static GAppInfo *find_browser(void)
{
    GAppInfo *browser = g_app_info_get_default_for_uri_scheme("https");
    g_autolist(GAppInfo) others = browser ? NULL : g_app_info_get_recommended_for_type("text/html");
    return others ? g_object_ref(others->data) : browser;
}

static bool show_in_browser(GtkWidget *window, const char *path, GError **error)
{
    g_autoptr(GAppInfo) browser = find_browser();
    if (!browser)
        return fail(error, ERROR_FILE, _("No web browser is installed."));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GdkAppLaunchContext) context =
        gdk_display_get_app_launch_context(gtk_widget_get_display(window));
    return g_app_info_launch(browser, &(GList){file}, G_APP_LAUNCH_CONTEXT(context), error);
}

WINDOW_ACTION(show_manual)
{
    FdgSession *session = FDG_WINDOW(window)->session;
    const char *path = startup_is_in_build_folder() ? BUILD_FOLDER "/manual.html" : DOCDIR "/manual.html";
    g_autoptr(GError) error = NULL;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        session_show_message(session, MESSAGE_ERROR, _("The manual is missing: there is no file %s."), path);
    else if (show_in_browser(window, path, &error))
        session_show_message(session, MESSAGE_TOAST, _("The manual opens in your browser."));
    else
        session_show_message(session, MESSAGE_ERROR, _("The manual, %s, cannot be shown. %s"), path,
                             error->message);
}

void help_add(FdgWindow *window)
{
    g_action_map_add_action_entries(G_ACTION_MAP(window), &(GActionEntry){"help", show_manual}, 1, window);
}
