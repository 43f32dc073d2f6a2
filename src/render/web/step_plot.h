/* What a lesson's step shows on the Convergence page, or as the condition number on the Matrix page. */
#pragma once

#include "model/teach/lesson.h"
#include "render/canvas/canvas.h"

/* Runs its study or its sweep. `project` is the step's. */
Drawable *step_plot_new(const LessonStep *step, const Project *project, Progress *progress, GError **error);
