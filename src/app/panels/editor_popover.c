#include "app/panels/editor_popover.h"

typedef struct {
    void (*type)(GtkPopover *popover, gunichar character);
    GtkWidget *opener; /* weak */
} Editing;

static void editing_free(gpointer data)
{
    g_clear_weak_pointer(&((Editing *)data)->opener);
    g_free(data);
}

static Editing *editing_of(GtkPopover *popover)
{
    return g_object_get_data(G_OBJECT(popover), "editing");
}

gunichar key_character(guint key, GdkModifierType held)
{
    const gunichar character = gdk_keyval_to_unicode(key);
    return g_unichar_isgraph(character) && !(held & (GDK_CONTROL_MASK | GDK_ALT_MASK)) ? character : 0;
}

void entry_type(GtkWidget *entry, gunichar character)
{
    GtkEditable *editable = GTK_EDITABLE(entry);
    char text[6];
    gtk_editable_delete_selection(editable);
    int position = gtk_editable_get_position(editable);
    gtk_editable_insert_text(editable, text, g_unichar_to_utf8(character, text), &position);
    gtk_editable_set_position(editable, position);
}

static gboolean key_pressed(GtkPopover *popover, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    const gunichar character = key_character(key, held);
    if (character)
        editing_of(popover)->type(popover, character);
    return character != 0;
}

static void closed(GtkPopover *popover)
{
    GtkWidget *opener = editing_of(popover)->opener;
    if (opener && gtk_widget_get_mapped(opener))
        gtk_widget_grab_focus(opener);
}

void editor_popover_attach(GtkPopover *popover, GtkWidget *parent,
                           void (*type)(GtkPopover *popover, gunichar character))
{
    g_object_set_data_full(G_OBJECT(popover), "editing", g_memdup2(&(Editing){type}, sizeof(Editing)),
                           editing_free);
    gtk_widget_set_parent(GTK_WIDGET(popover), parent);
    g_signal_connect_object(parent, "destroy", G_CALLBACK(gtk_widget_unparent), popover, G_CONNECT_SWAPPED);
    g_signal_connect(popover, "closed", G_CALLBACK(closed), NULL);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), popover);
    gtk_widget_add_controller(GTK_WIDGET(popover), keys);
}

void editor_popover_open(GtkPopover *popover, GdkRectangle place)
{
    GtkWidget *widget = GTK_WIDGET(popover);
    if (!gtk_widget_get_visible(widget))
        g_set_weak_pointer(&editing_of(popover)->opener, gtk_root_get_focus(gtk_widget_get_root(widget)));
    gtk_popover_set_pointing_to(popover, &place);
    gtk_popover_popup(popover);
}

GdkRectangle editor_popover_place_of(GtkPopover *popover, GtkWidget *anchor)
{
    graphene_rect_t bounds;
    if (!gtk_widget_compute_bounds(anchor, gtk_widget_get_parent(GTK_WIDGET(popover)), &bounds))
        return (GdkRectangle){0, 0, 1, 1};
    return (GdkRectangle){0, (int)bounds.origin.y, 1, (int)bounds.size.height};
}
