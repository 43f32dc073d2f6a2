/* The parts of the window that show a session and need nothing else. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

GtkWidget *problem_panel_new(FdgSession *session);
GtkWidget *view_panel_new(FdgSession *session);
GtkWidget *flow_panel_new(FdgSession *session);
GtkWidget *results_panel_new(FdgSession *session);
GtkWidget *method_panel_new(FdgSession *session);
GtkWidget *upwind_slider_new(FdgSession *session);
GtkWidget *penalty_bar_new(FdgSession *session);
GtkWidget *warning_bar_new(FdgSession *session);
GtkWidget *remark_strip_new(FdgSession *session);
GtkWidget *front_bar_new(FdgSession *session);
GtkWidget *paint_popover_new(FdgSession *session);
/* Shows the phase of long work, with a button that cancels it. */
GtkWidget *busy_badge_new(FdgSession *session);

/* Leaves only the slider, its numbers and a warning in short, for a presentation. */
void penalty_bar_set_plain(GtkWidget *bar, bool is_plain);
