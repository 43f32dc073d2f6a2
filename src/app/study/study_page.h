/* The Convergence page: errors against h, J_min or β, as plots beside a table. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

GtkWidget *study_page_new(FdgSession *session);
/* For a presentation: the table shrinks until it is whole. */
void study_page_set_plain(GtkWidget *page, bool is_plain);

/* The page's settings into a lesson's step, and back. The exponents and levels come back with the project. */
void study_page_describe(GtkWidget *page, LessonStep *step);
void study_page_set_up(GtkWidget *page, const LessonStep *step);
