/* The popover in which a region, a boundary condition or a contact gets its data. */
#pragma once

#include "app/state/session.h"
#include "app/tools/target.h"

#include <gtk/gtk.h>

#define FDG_TYPE_ENTRY_EDITOR (fdg_entry_editor_get_type())
G_DECLARE_FINAL_TYPE(FdgEntryEditor, fdg_entry_editor, FDG, ENTRY_EDITOR, GtkPopover)

/* It belongs to `parent`. If it `asks_where`, the selection can be typed in it. */
FdgEntryEditor *entry_editor_new(FdgSession *session, GtkWidget *parent, bool asks_where);
/* A target with nothing but a kind asks for a new entry anywhere. */
void entry_editor_open(FdgEntryEditor *self, const Target *target, GdkRectangle place);
/* A character for the first field, or '\n' for Enter. */
void entry_editor_type(FdgEntryEditor *self, gunichar character);
