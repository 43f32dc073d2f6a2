/* Stands in for a file manager: a small window out of which the file named on the command line can be
 * dragged. */
#include <gtk/gtk.h>

int main(G_GNUC_UNUSED int argc, char **argv)
{
    gtk_init();
    g_autoptr(GFile) file = g_file_new_for_path(argv[1]);
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_FILE, file);
    GtkDragSource *source = gtk_drag_source_new();
    gtk_drag_source_set_content(source, content);
    GtkWidget *label = gtk_label_new("file");
    gtk_widget_add_controller(label, GTK_EVENT_CONTROLLER(source));
    gtk_window_present(g_object_new(GTK_TYPE_WINDOW, "title", "drag-source", "default-width", 200,
                                    "default-height", 200, "child", label, NULL));
    g_main_loop_run(g_main_loop_new(NULL, FALSE));
}
