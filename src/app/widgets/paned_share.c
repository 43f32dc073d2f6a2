#include "app/widgets/paned_share.h"

#include <stdbool.h>

typedef struct {
    double share;
    bool is_placing;
} Divider;

static int length_of(GtkPaned *paned)
{
    return gtk_widget_get_size(GTK_WIDGET(paned), gtk_orientable_get_orientation(GTK_ORIENTABLE(paned)));
}

static void place(GtkPaned *paned, G_GNUC_UNUSED GParamSpec *property, Divider *divider)
{
    /* At position 0 GTK would hide the first child, and not show it again. */
    if (length_of(paned) == 0)
        return;
    divider->is_placing = true;
    gtk_paned_set_position(paned, (int)(divider->share * length_of(paned)));
    divider->is_placing = false;
}

static void moved(GtkPaned *paned, G_GNUC_UNUSED GParamSpec *property, Divider *divider)
{
    const bool is_by_hand = gtk_widget_get_state_flags(GTK_WIDGET(paned)) & GTK_STATE_FLAG_ACTIVE;
    if (!divider->is_placing && is_by_hand && length_of(paned) > 0)
        divider->share = (double)gtk_paned_get_position(paned) / length_of(paned);
}

/* With one child only, GTK 4.8 still takes the clicks near the place where the handle was. */
static void handle_shown_or_hidden(GtkWidget *handle, GtkWidget *paned)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(paned);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_DRAG(controller))
            gtk_event_controller_set_propagation_phase(
                controller, gtk_widget_get_mapped(handle) ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
    }
}

static void watch_handle(GtkWidget *paned)
{
    for (GtkWidget *child = gtk_widget_get_first_child(paned); child;
         child = gtk_widget_get_next_sibling(child))
        if (g_str_equal(gtk_widget_get_css_name(child), "separator")) {
            g_signal_connect_object(child, "map", G_CALLBACK(handle_shown_or_hidden), paned, G_CONNECT_AFTER);
            g_signal_connect_object(child, "unmap", G_CALLBACK(handle_shown_or_hidden), paned,
                                    G_CONNECT_AFTER);
            handle_shown_or_hidden(child, paned);
        }
}

void paned_set_share(GtkPaned *paned, double share)
{
    Divider *divider = g_object_get_data(G_OBJECT(paned), "divider");
    if (!divider) {
        divider = g_new0(Divider, 1);
        g_object_set_data_full(G_OBJECT(paned), "divider", divider, g_free);
        watch_handle(GTK_WIDGET(paned));
        g_signal_connect(paned, "notify::max-position", G_CALLBACK(place), divider);
        g_signal_connect(paned, "notify::position", G_CALLBACK(moved), divider);
    }
    divider->share = share;
    place(paned, NULL, divider);
}
