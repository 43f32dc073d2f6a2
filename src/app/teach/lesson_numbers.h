/* Private to this folder: the live numbers that a lesson's step offers. */
#pragma once

#include "app/state/session.h"
#include "model/teach/lesson.h"

#include <gtk/gtk.h>

/* Fills the grid on the first call, and updates it after that. */
void lesson_numbers_show(GtkGrid *grid, const LessonStep *step, FdgSession *session);
