/* The lists under the Problem panel's formulas. Each is hidden while it is empty. */
#pragma once

#include "app/panels/entry_editor.h"
#include "model/entries.h"

GtkWidget *entry_list_new(FdgSession *session, EntryList list, FdgEntryEditor *editor);
/* The mesh's own groups that no entry has taken yet. */
GtkWidget *group_offers_new(FdgSession *session, FdgEntryEditor *editor);

#define FDG_TYPE_PARAMETER_EDITOR (fdg_parameter_editor_get_type())
G_DECLARE_FINAL_TYPE(FdgParameterEditor, fdg_parameter_editor, FDG, PARAMETER_EDITOR, GtkPopover)

/* A popover that belongs to `parent`. It opens beside `anchor`; for a new parameter `index` is NONE. */
FdgParameterEditor *parameter_editor_new(FdgSession *session, GtkWidget *parent);
void parameter_editor_open(FdgParameterEditor *self, int index, GtkWidget *anchor);

/* Without an editor it has only the sliders. */
GtkWidget *parameter_list_new(FdgSession *session, FdgParameterEditor *editor);

static inline GtkWidget *list_heading_new(const char *title)
{
    return g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "css-classes",
                        (const char *[]){"caption-heading", "list-heading", NULL}, NULL);
}
