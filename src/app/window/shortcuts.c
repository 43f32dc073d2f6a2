/* One table makes both the keys and the window that lists them. */
#include "app/window/window_private.h"

#include "app/widgets/controls.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum { GROUP_FILES, GROUP_VIEW, GROUP_EDITING, GROUP_TOOLS, N_GROUPS } Group;

typedef struct {
    Group group;
    const char *keys;   /* alternatives are parted by spaces */
    const char *action; /* NULL if a widget handles the key itself */
    const char *title;
} Shortcut;

static const Shortcut shortcuts[] = {
    {GROUP_FILES, "<Control>n", "win.new", N_("New")},
    {GROUP_FILES, "<Control>o", "win.open", N_("Open")},
    {GROUP_FILES, "<Control>s", "win.save", N_("Save")},
    {GROUP_FILES, "<Control><Shift>s", "win.save-as", N_("Save as")},
    {GROUP_FILES, "<Control>e", "win.export-figure", N_("Export a figure")},
    {GROUP_FILES, "<Control>c", "win.copy-view", N_("Copy the view")},
    {GROUP_FILES, "F1", "win.help", N_("Help")},
    {GROUP_FILES, "<Control>question", "win.shortcuts", N_("Keyboard Shortcuts")},
    {GROUP_FILES, "<Control>q <Control>w", "win.close", N_("Close")},
    {GROUP_VIEW, "<Alt>1", "win.page::explore", N_("Explore")},
    {GROUP_VIEW, "<Alt>2", "win.page::study", N_("Convergence")},
    {GROUP_VIEW, "<Alt>3", "win.page::matrix", N_("Matrix")},
    {GROUP_VIEW, "Page_Up Page_Down", NULL, N_("Step through a lesson")},
    {GROUP_VIEW, "Home", "win.reset-views", N_("Fit both pictures")},
    {GROUP_VIEW, "plus minus", NULL, N_("Zoom")},
    {GROUP_VIEW, "Left Right", NULL, N_("Turn; with Shift, pan")},
    {GROUP_VIEW, "z", "win.fill", N_("Fill the window")},
    {GROUP_VIEW, "F5 F11", "win.present", N_("Presentation")},
    {GROUP_VIEW, "n period", "win.slide-text", N_("The slide’s text")},
    {GROUP_EDITING, "<Control>z", "win.undo", N_("Undo")},
    {GROUP_EDITING, "<Control><Shift>z <Control>y", "win.redo", N_("Redo")},
    {GROUP_EDITING, "Escape", "win.escape", N_("Stop or go back")},
    {GROUP_EDITING, "<Shift>d", "win.all-dg", N_("All DG")},
    {GROUP_EDITING, "<Shift>f", "win.all-fem", N_("All FEM")},
    {GROUP_EDITING, "<Shift>i", "win.invert", N_("Invert")},
    {GROUP_EDITING, "<Shift>r", "win.refine-all", N_("Refine Everything")},
    {GROUP_EDITING, "<Shift>s", "win.smooth", N_("Smooth")},
    {GROUP_EDITING, "bracketleft", "win.brush(-1)", N_("Smaller brush")},
    {GROUP_EDITING, "bracketright", "win.brush(1)", N_("Larger brush")},
    {GROUP_EDITING, "g", "win.grid", N_("Snap to a grid")},
    {GROUP_EDITING, "<Shift>h", "win.hole", N_("Hole or material")},
    {GROUP_EDITING, "space", NULL, N_("Space uses the tool; arrows move it")},
};

static void bind_keys(GtkShortcutController *controller, const char *keys, const char *detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_auto(GStrv) alternatives = g_strsplit(keys, " ", -1);
    g_action_parse_detailed_name(detailed_action, &name, &target, NULL);
    for (char **key = alternatives; *key; key++) {
        GtkShortcut *shortcut =
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(*key), gtk_named_action_new(name));
        gtk_shortcut_set_arguments(shortcut, target);
        gtk_shortcut_controller_add_shortcut(controller, shortcut);
    }
}

static void describe(GtkGrid *column, int row, const char *keys, const char *title)
{
    /* Of two long alternatives, one is enough to show. */
    g_autofree char *shown = g_strndup(keys, keys[0] == '<' ? strcspn(keys, " ") : strlen(keys));
    gtk_grid_attach(column, gtk_shortcut_label_new(shown), 0, row, 1, 1);
    gtk_grid_attach(column,
                    g_object_new(GTK_TYPE_LABEL, "label", _(title), "xalign", 0.0, "wrap", TRUE, NULL), 1,
                    row, 1, 1);
}

/* Not a GtkShortcutsWindow, which would need two pages on a small screen, and in GTK 4.8 warns when it has
 * them. */
WINDOW_ACTION(show_shortcuts)
{
    static const struct {
        const char *title;
        int column;
    } groups[N_GROUPS] = {{N_("Files"), 0}, {N_("View"), 0}, {N_("Editing"), 1}, {N_("Tools"), 2}};
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(RESOURCE_PATH "/ui/shortcuts.ui");
    int rows[3] = {0};
    for (Group group = 0; group < N_GROUPS; group++) {
        g_autofree char *id = g_strdup_printf("column_%d", groups[group].column);
        GtkGrid *column = GTK_GRID(gtk_builder_get_object(builder, id));
        int *row = &rows[groups[group].column];
        GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", _(groups[group].title), "xalign", 0.0,
                                          "margin-top", 6, NULL);
        gtk_widget_add_css_class(heading, "heading");
        gtk_grid_attach(column, heading, 0, (*row)++, 2, 1);
        for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
            if (shortcuts[i].group == group)
                describe(column, (*row)++, shortcuts[i].keys, shortcuts[i].title);
        for (const Tool *const *tool = all_tools; group == GROUP_TOOLS && *tool; tool++)
            describe(column, (*row)++, (char[]){(*tool)->key, '\0'}, (*tool)->title);
    }
    GtkWindow *list = GTK_WINDOW(gtk_builder_get_object(builder, "shortcut_list"));
    gtk_window_set_transient_for(list, window);
    gtk_window_present(list);
}

/* The keys bubble up to the window, so a text field gets its letters, Ctrl+C and Ctrl+Z first. */
void shortcuts_add(FdgWindow *window)
{
    g_action_map_add_action_entries(G_ACTION_MAP(window), &(GActionEntry){"shortcuts", show_shortcuts}, 1,
                                    window);
    GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        if (shortcuts[i].action)
            bind_keys(controller, shortcuts[i].keys, shortcuts[i].action);
    for (const Tool *const *tool = all_tools; *tool; tool++) {
        g_autofree char *action = g_strconcat("win.tool::", (*tool)->name, NULL);
        bind_keys(controller, (char[]){(*tool)->key, '\0'}, action);
    }
    stray_typing_guard(window, GTK_EVENT_CONTROLLER(controller));
}
