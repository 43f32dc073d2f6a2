/* Lets a pane fill the window. The pane is the button's nearest ancestor with the CSS class "pane". While the
 * button is down, all that stands beside the pane or its ancestors and has the class "gives-way" is hidden,
 * so nothing else may set the visibility of such a widget. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define FDG_TYPE_FILL_BUTTON (fdg_fill_button_get_type())
G_DECLARE_FINAL_TYPE(FdgFillButton, fdg_fill_button, FDG, FILL_BUTTON, GtkToggleButton)

/* Brings all panes back. Returns whether one had filled the window. */
bool panes_restore(GtkWidget *window);
/* Restores them, or else takes the pane under the pointer, the one with the focus, or the largest. */
void panes_toggle_filling(GtkWidget *window);
/* Takes the pane on screen that is named "pane:NAME", if there is one. */
void panes_fill_with(GtkWidget *window, const char *name);
/* The NAME of the pane that fills the window, or NULL. */
const char *panes_filling(GtkWidget *window);
