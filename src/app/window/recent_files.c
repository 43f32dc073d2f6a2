/* The desktop's list of recent files, as the menu of the Open button. */
#include "app/window/window_private.h"

#include <glib/gi18n.h>

enum { MOST_LISTED = 10 };

void recent_files_add(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_autofree char *type = g_content_type_guess(path, NULL, 0, NULL);
    const GtkRecentData data = {
        .mime_type = type, .app_name = (char[]){"FlatDG"}, .app_exec = (char[]){"flatdg %f"}};
    /* GTK warns if the folder of its list does not exist. */
    if (uri && g_mkdir_with_parents(g_get_user_data_dir(), 0700) == 0)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

static void rebuild(FdgWindow *window)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) recent = g_menu_new();
    g_menu_append(menu, _("New…"), "win.new");
    GList *all = g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    for (const GList *link = all; link && g_menu_model_get_n_items(G_MENU_MODEL(recent)) < MOST_LISTED;
         link = link->next) {
        g_autofree char *path = g_filename_from_uri(gtk_recent_info_get_uri(link->data), NULL, NULL);
        if (!path || !gtk_recent_info_has_application(link->data, "FlatDG"))
            continue;
        g_autofree char *name = g_filename_display_basename(path);
        g_autoptr(GString) label = g_string_new(name);
        g_string_replace(label, "_", "__", 0); /* one underscore would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "win.open-input", g_variant_new_bytestring(path));
        g_menu_append_item(recent, item);
    }
    g_list_free_full(all, (GDestroyNotify)gtk_recent_info_unref);
    if (g_menu_model_get_n_items(G_MENU_MODEL(recent)) > 0)
        g_menu_append_section(menu, _("Recent Files"), G_MENU_MODEL(recent));
    adw_split_button_set_menu_model(window->open, G_MENU_MODEL(menu));
}

void recent_files_attach(FdgWindow *window)
{
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(rebuild), window,
                            G_CONNECT_SWAPPED);
    rebuild(window);
}
