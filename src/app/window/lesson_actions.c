/* The Lessons menu and its actions. */
#include "app/window/window_private.h"

#include "app/widgets/controls.h"
#include "app/widgets/file_dialog.h"

#include <glib/gi18n.h>

WINDOW_ACTION(start_lesson)
{
    const GPtrArray *shipped = lesson_player_shipped(FDG_WINDOW(window)->player);
    const guint index = g_variant_get_int32(parameter);
    if (index < shipped->len)
        lesson_player_start(FDG_WINDOW(window)->player, shipped->pdata[index], 0);
}

static void lesson_chosen(GtkWidget *window, const char *path)
{
    project_files_open(files_projects(FDG_WINDOW(window)->files), path);
}

WINDOW_ACTION(open_lesson)
{
    file_dialog_ask(window, (FileQuestion){_("Open Lesson"), NULL, (const char *[]){".lesson", NULL}},
                    lesson_chosen);
}

/* Unless the editor, which the menu has opened, has it. */
static gboolean take_focus(gpointer button)
{
    if (gtk_widget_get_mapped(button) &&
        !control_has_focus(GTK_WIDGET(FDG_WINDOW(gtk_widget_get_root(button))->editor_slot)))
        gtk_widget_grab_focus(button);
    return G_SOURCE_REMOVE;
}

/* GTK 4.8 leaves the focus inside a menu that closes from a submenu, and no key reaches the window. */
static void menu_closed(GtkWidget *button)
{
    g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, take_focus, g_object_ref(button), g_object_unref);
}

static void add_lessons_to_menu(FdgWindow *window)
{
    const GPtrArray *shipped = lesson_player_shipped(window->player);
    g_autoptr(GMenu) lessons = g_menu_new();
    g_autoptr(GMenu) own = g_menu_new();
    g_autoptr(GMenu) section = g_menu_new();
    for (guint i = 0; i < shipped->len; i++) {
        g_autofree char *label = g_strdup_printf("%u. %s", i + 1, ((const Lesson *)shipped->pdata[i])->title);
        g_autofree char *action = g_strdup_printf("win.lesson(%u)", i);
        g_menu_append(lessons, label, action);
    }
    g_menu_append(own, _("Open Lesson…"), "win.open-lesson");
    g_menu_append(own, _("New Lesson"), "win.new-lesson");
    g_menu_append(own, _("Edit This Lesson"), "win.edit-lesson");
    g_menu_append(own, _("Edit a Lesson File…"), "win.edit-lesson-file");
    g_menu_append_section(lessons, NULL, G_MENU_MODEL(own));
    g_menu_append_submenu(section, _("Lessons"), G_MENU_MODEL(lessons));
    g_menu_prepend_section(G_MENU(gtk_menu_button_get_menu_model(window->examples)), NULL,
                           G_MENU_MODEL(section));
    g_signal_connect_swapped(gtk_menu_button_get_popover(window->examples), "closed", G_CALLBACK(menu_closed),
                             window->examples);
}

void lesson_actions_add(FdgWindow *window)
{
    static const GActionEntry actions[] = {{"lesson", start_lesson, "i"}, {"open-lesson", open_lesson}};
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    add_lessons_to_menu(window);
    lesson_editor_actions_add(window);
}
