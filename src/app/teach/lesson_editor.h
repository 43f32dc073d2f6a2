/* The strip under the window in which a lesson is written. It shows the session's draft, and what takes a
 * turn in the queue it leaves to the window's actions. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

GtkWidget *lesson_editor_new(FdgSession *session);

/* These give the keyboard to the selected step's title, and to its row in the list. */
void lesson_editor_focus_title(GtkWidget *editor);
void lesson_editor_focus_list(GtkWidget *editor);
