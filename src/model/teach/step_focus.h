/* What a lesson's step inspects, as the session's focus, and back. */
#pragma once

#include "model/teach/focus.h"
#include "model/teach/lesson.h"

/* `target` is from lesson_open_step(). */
Focus focus_of_step(const LessonStep *step, int target, int dim);
/* The step has its document. */
void step_set_focus(LessonStep *step, Focus focus);
