/* Lessons from files and from the program itself, and the state that a step sets up. Any thread may call
 * these. docs/teaching.md describes the file. */
#pragma once

#include "base/progress.h"
#include "model/teach/lesson.h"

enum { LESSON_FILE_VERSION = 2 };

/* Of Lesson: those that come with the program, in the order of their numbers. Their words are translated. */
GPtrArray *lessons_shipped(void);

/* By its name or, since mail programs rename files, by its first bytes. */
bool lesson_file_recognises(const char *path);
/* An error names `path` and the line. Inputs are looked for in the folder of `path`. */
Lesson *lesson_file_parse(GBytes *bytes, const char *path, Progress *progress, GError **error);
Lesson *lesson_file_read(const char *path, Progress *progress, GError **error);

/* `target` gets the element, facet or vertex that the step inspects, or NONE; the step's `look` says which.
 */
Project *lesson_open_step(const Lesson *lesson, int index, int *target, Progress *progress, GError **error);

/* The same lesson, in which every step holds its state itself and so needs no other file. */
Lesson *lesson_self_contained(const Lesson *lesson, Progress *progress, GError **error);
/* These two are for such a lesson. Parsing gives the same words and states, to the last bit. */
GBytes *lesson_file_serialise(const Lesson *lesson);
/* After a failure the file that was there is still whole. */
bool lesson_file_write(const char *path, const Lesson *lesson, GError **error);
