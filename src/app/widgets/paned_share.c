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

void paned_set_share(GtkPaned *paned, double share)
{
    Divider *divider = g_object_get_data(G_OBJECT(paned), "divider");
    if (!divider) {
        divider = g_new0(Divider, 1);
        g_object_set_data_full(G_OBJECT(paned), "divider", divider, g_free);
        g_signal_connect(paned, "notify::max-position", G_CALLBACK(place), divider);
        g_signal_connect(paned, "notify::position", G_CALLBACK(moved), divider);
    }
    divider->share = share;
    place(paned, NULL, divider);
}
