/* The first page: tools, mesh, solution, the slider, and the side panel. */
#pragma once

#include "app/tools/toolbox.h"

#define FDG_TYPE_EXPLORE_PAGE (fdg_explore_page_get_type())
G_DECLARE_FINAL_TYPE(FdgExplorePage, fdg_explore_page, FDG, EXPLORE_PAGE, GtkBox)

GtkWidget *explore_page_new(FdgSession *session, FdgToolbox *toolbox);

/* Each is shown while the session's focus is of its kind. */
void explore_page_add_inspector(FdgExplorePage *self, GtkWidget *inspector);
void explore_page_add_line_cut(FdgExplorePage *self, GtkWidget *panel);

/* For a presentation: only the pictures and the slider. */
void explore_page_set_plain(FdgExplorePage *self, bool is_plain);
/* During a lesson, whose panel takes its place, the side panel and its inspector are hidden. */
void explore_page_set_narrow(FdgExplorePage *self, bool is_narrow);
