/* Lessons from files and from the program itself, and the state that a step sets up. Any thread may call
 * these. */
#pragma once

#include "base/progress.h"
#include "model/teach/lesson.h"

/* Of Lesson: those that come with the program, in the order of their numbers. Their words are translated. */
GPtrArray *lessons_shipped(void);

Lesson *lesson_file_read(const char *path, Progress *progress, GError **error);

/* `target` gets the element, facet or vertex that the step inspects, or NONE; the step's `look` says which.
 */
Project *lesson_open_step(const Lesson *lesson, int index, int *target, Progress *progress, GError **error);
