#include "app/widgets/file_dialog.h"

#include "io/read/file_bytes.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *asker;
    GtkFileChooserNative *dialog;
    GStrv suffixes;
    bool is_saving;
    void (*chosen)(GtkWidget *asker, const char *path);
    void (*refused)(GtkWidget *asker);
} Asking;

static char *last_folder;

static void asking_free(gpointer data)
{
    Asking *asking = data;
    g_signal_handlers_disconnect_by_data(asking->dialog, asking);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(asking->dialog));
    g_object_unref(asking->dialog);
    g_strfreev(asking->suffixes);
    g_free(asking);
}

static bool has_known_suffix(const Asking *asking, const char *path)
{
    for (char **suffix = asking->suffixes; *suffix; suffix++)
        if (path_has_suffix(path, *suffix))
            return true;
    return false;
}

static void answered(Asking *asking, int response)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(asking->dialog);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    g_autofree char *typed = file ? g_file_get_path(file) : NULL;
    if (!typed) {
        if (asking->refused)
            asking->refused(asking->asker);
        return;
    }
    const bool adds_suffix = asking->is_saving && !has_known_suffix(asking, typed);
    g_autofree char *path = g_strconcat(typed, adds_suffix ? asking->suffixes[0] : NULL, NULL);
    g_free(last_folder);
    last_folder = g_path_get_dirname(path);
    /* The dialog has not asked about replacing the longer name. */
    if (adds_suffix && g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_autofree char *name = g_filename_display_basename(path);
        g_autoptr(GFile) folder = g_file_new_for_path(last_folder);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
        gtk_file_chooser_set_current_name(chooser, name);
        gtk_native_dialog_show(GTK_NATIVE_DIALOG(asking->dialog));
        return;
    }
    asking->chosen(asking->asker, path);
}

static void add_filters(GtkFileChooser *chooser, const char *const *suffixes)
{
    g_autoptr(GtkFileFilter) known = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) any = gtk_file_filter_new();
    g_autofree char *name = g_strjoinv(" ", (char **)suffixes);
    gtk_file_filter_set_name(known, g_strv_length((char **)suffixes) > 5 ? _("Meshes and projects") : name);
    for (; *suffixes; suffixes++)
        gtk_file_filter_add_suffix(known, *suffixes + 1);
    gtk_file_filter_set_name(any, _("All files"));
    gtk_file_filter_add_pattern(any, "*");
    gtk_file_chooser_add_filter(chooser, known);
    gtk_file_chooser_add_filter(chooser, any);
}

void file_dialog_ask(GtkWidget *asker, FileQuestion question,
                     void (*chosen)(GtkWidget *asker, const char *path))
{
    const bool is_saving = question.suggested_name != NULL;
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        question.title, GTK_WINDOW(gtk_widget_get_root(asker)),
        is_saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    Asking *asking = g_new(Asking, 1);
    *asking =
        (Asking){asker, dialog, g_strdupv((char **)question.suffixes), is_saving, chosen, question.refused};
    /* A native dialog must be kept until it answers. One that is waited for may come up over another. */
    g_object_set_data_full(G_OBJECT(asker), question.refused ? "awaited-file-dialog" : "file-dialog", asking,
                           asking_free);

    add_filters(GTK_FILE_CHOOSER(dialog), question.suffixes);
    g_autoptr(GFile) folder = g_file_new_for_path(last_folder ? last_folder : ".");
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(dialog), folder, NULL);
    if (is_saving) {
        g_autofree char *name =
            g_strdelimit(g_strconcat(question.suggested_name, question.suffixes[0], NULL), "/:", '-');
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
    }
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(answered), asking);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}
