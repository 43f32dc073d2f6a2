/* The parts of the window that teach. */
#pragma once

#include "app/teach/lesson_player.h"

/* The numbers of the element, facet or vertex in the session's focus. It does not scroll by itself. */
GtkWidget *inspector_new(FdgSession *session);
GtkWidget *cut_panel_new(FdgSession *session);
GtkWidget *matrix_page_new(FdgSession *session);
void matrix_page_set_plain(GtkWidget *page, bool is_plain);

/* Visible while the player has a lesson. */
GtkWidget *lesson_panel_new(FdgSession *session, FdgLessonPlayer *player);
/* For a presentation: a caption under the pictures, with the step's slider if it has one. */
void lesson_panel_set_caption_only(GtkWidget *panel, bool is_caption);
