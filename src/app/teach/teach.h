/* The parts of the window that teach. */
#pragma once

#include "app/teach/lesson_player.h"

/* The numbers of the element, facet or vertex in the session's focus. It does not scroll by itself. */
GtkWidget *inspector_new(FdgSession *session);
GtkWidget *cut_panel_new(FdgSession *session);
GtkWidget *matrix_page_new(FdgSession *session);
void matrix_page_set_plain(GtkWidget *page, bool is_plain);
/* What is picked on the page, and the same for the matrix of a project that has just been opened. */
void matrix_page_describe(GtkWidget *page, MatrixChoice *choice);
void matrix_page_set_up(GtkWidget *page, MatrixChoice choice);

/* The step that the player shows, beside the pages. */
GtkWidget *lesson_panel_new(FdgSession *session, FdgLessonPlayer *player);
/* The same for a presentation, which also shows work that is no lesson. */
GtkWidget *slide_head_new(FdgSession *session, FdgLessonPlayer *player);
GtkWidget *slide_side_new(FdgSession *session, FdgLessonPlayer *player);
