/* Small widgets that stand for a part of the mesh. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

/* Calls `pointed` when the pointer or the keyboard's focus comes to the widget, and when it leaves. */
typedef void (*PointedFunction)(GtkWidget *widget, bool is_pointed, gpointer data);
void watch_pointing(GtkWidget *widget, PointedFunction pointed, gpointer data);

/* The mark of an entry, as in the mesh pane. NONE is the rest of the boundary. */
GtkWidget *swatch_new(void);
void swatch_show(GtkWidget *swatch, const Problem *problem, int entry);

/* A button with the group's name, which lights the group up when it is pointed at. */
GtkWidget *group_chip_new(FdgSession *session, const MeshGroups *groups, const MeshGroup *group);
const MeshGroup *group_chip_group(GtkWidget *chip);
