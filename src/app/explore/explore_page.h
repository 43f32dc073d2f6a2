/* The first page: tools, mesh, solution, the slider, and the side panel. */
#pragma once

#include "app/tools/toolbox.h"

#define FDG_TYPE_EXPLORE_PAGE (fdg_explore_page_get_type())
G_DECLARE_FINAL_TYPE(FdgExplorePage, fdg_explore_page, FDG, EXPLORE_PAGE, GtkBox)

GtkWidget *explore_page_new(FdgSession *session, FdgToolbox *toolbox);

/* For a presentation: only the pictures and the slider. */
void explore_page_set_plain(FdgExplorePage *self, bool is_plain);
/* During a lesson, whose panel takes its place, the side panel shows only for the inspector. */
void explore_page_set_narrow(FdgExplorePage *self, bool is_narrow);
