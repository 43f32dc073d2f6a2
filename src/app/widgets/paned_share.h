/* A divider that keeps its place as a share of the whole, also where the user has dragged it. */
#pragma once

#include <gtk/gtk.h>

/* `share` is the first child's. */
void paned_set_share(GtkPaned *paned, double share);
