/* Private to this folder: the live numbers that a lesson's step offers. */
#pragma once

#include "app/state/session.h"
#include "model/teach/lesson.h"

#include <gtk/gtk.h>

void lesson_numbers_fill(GtkGrid *grid);
void lesson_numbers_show(GtkGrid *grid, const bool offers[N_OFFERS], FdgSession *session);
