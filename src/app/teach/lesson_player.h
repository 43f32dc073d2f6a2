/* The lesson that is open, and its step. The user's own work waits on the session's shelf meanwhile.
 * Starting, moving and ending take their turn in the session's queue.
 * Signals "changed" when a step has been set up and when the lesson has ended. */
#pragma once

#include "app/tools/toolbox.h"
#include "model/teach/lesson.h"

#define FDG_TYPE_LESSON_PLAYER (fdg_lesson_player_get_type())
G_DECLARE_FINAL_TYPE(FdgLessonPlayer, fdg_lesson_player, FDG, LESSON_PLAYER, GObject)

FdgLessonPlayer *lesson_player_new(FdgSession *session, FdgToolbox *toolbox);

/* The lessons that come with the program. Their titles are translated. */
const GPtrArray *lesson_player_shipped(const FdgLessonPlayer *self);
void lesson_player_start(FdgLessonPlayer *self, const Lesson *lesson, int step);
/* One step on or back. The shipped lessons follow one another. */
void lesson_player_move(FdgLessonPlayer *self, int way);
/* One step on; after the last, the lesson ends. */
void lesson_player_move_or_end(FdgLessonPlayer *self);
void lesson_player_end(FdgLessonPlayer *self);

/* NULL if none is open. */
const Lesson *lesson_player_lesson(const FdgLessonPlayer *self, int *step);
/* The shipped lesson after (1) or before (−1) the open one, or NULL. */
const Lesson *lesson_player_neighbour(const FdgLessonPlayer *self, int way);
