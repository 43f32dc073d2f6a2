/* The draft's steps, to select and to drag into another order. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

/* To be the child of a scrolled window. */
GtkWidget *step_list_new(FdgSession *session);
