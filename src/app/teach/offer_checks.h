/* Ticks for the sliders and numbers that the draft's selected step shows. */
#pragma once

#include "app/state/lesson_draft.h"

#include <gtk/gtk.h>

GtkWidget *offer_checks_new(FdgLessonDraft *draft);
/* The names of what is ticked, in one line. */
char *offers_in_words(const LessonStep *step);
