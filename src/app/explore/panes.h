/* The parts of the Explore page that work with the active tool. */
#pragma once

#include "app/tools/toolbox.h"

GtkWidget *mesh_pane_new(FdgSession *session, FdgToolbox *toolbox);
GtkWidget *solution_pane_new(FdgSession *session, FdgToolbox *toolbox);
/* The options of the active tool, and the menus that change the whole mesh. */
GtkWidget *tool_bar_new(FdgSession *session, FdgToolbox *toolbox);

/* The camera that shows the whole mesh; in the solution pane, also from the usual side. */
void view_fit_mesh(View *view);
