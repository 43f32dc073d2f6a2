/* What passes between the session and the lesson that is being written, each in its turn. */
#pragma once

#include "app/state/project_files.h"

typedef struct {
    ProjectFiles *files;
    /* These get the owner of `files`, and deal with what only the window knows: page, pane, tool and study.
     */
    void (*describe)(GObject *owner, LessonStep *step);
    void (*show)(GObject *owner, const LessonStep *step, Focus focus);
} LessonEditing;

/* These first ask about a draft that is not saved. A lesson that is being played ends. */
void lesson_editing_start_new(LessonEditing editing);
/* The step is shown, unless that would take the place of unsaved work. */
void lesson_editing_start_from(LessonEditing editing, const Lesson *lesson, int step);
void lesson_editing_start_from_file(LessonEditing editing, const char *path);
void lesson_editing_end(LessonEditing editing);
/* Brings back the draft that a crash has left, if there is one. `recovery` must live as long as `files`. */
void lesson_editing_recover(ProjectFiles *files, Recovery *recovery);

/* The draft changes at once, so that typing can go on. The state is that after all that waits. */
bool lesson_editing_add_step(LessonEditing editing);
void lesson_editing_update_step(LessonEditing editing);
/* The selected step becomes the user's work, after a question if the present work would be lost. */
void lesson_editing_show_step(LessonEditing editing);
