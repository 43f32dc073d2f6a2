/* What the small editors of entries and parameters share. */
#pragma once

#include <gtk/gtk.h>

/* The popover goes when `parent` does. Letters never reach the window's keys from it: one that is typed
 * outside a text field is given to `type`. When it closes, the focus goes back to where it was. */
void editor_popover_attach(GtkPopover *popover, GtkWidget *parent,
                           void (*type)(GtkPopover *popover, gunichar character));
/* Opens it at a rectangle of its parent, or beside a widget in that. */
void editor_popover_open(GtkPopover *popover, GdkRectangle place);
GdkRectangle editor_popover_place_of(GtkPopover *popover, GtkWidget *anchor);

/* As if the character had been typed there. */
void entry_type(GtkWidget *entry, gunichar character);
/* The character of a key, if it is one for a text and no shortcut; or 0. */
gunichar key_character(guint key, GdkModifierType held);
