/* The lesson that is being written, with its own history and a selected step. All its steps have a document.
 * Signals "changed", and then "opened" if it is another lesson. Starting, saving and ending it are in
 * lesson_editing.h. */
#pragma once

#include "model/teach/lesson.h"

#include <glib-object.h>

#define FDG_TYPE_LESSON_DRAFT (fdg_lesson_draft_get_type())
G_DECLARE_FINAL_TYPE(FdgLessonDraft, fdg_lesson_draft, FDG, LESSON_DRAFT, GObject)

FdgLessonDraft *lesson_draft_new(void);

/* Starts a new history, on a lesson that counts as saved. `path` may be NULL. */
void lesson_draft_open(FdgLessonDraft *self, const Lesson *lesson, int selected, const char *path);
void lesson_draft_close(FdgLessonDraft *self);
/* NULL while none is being written. */
const Lesson *lesson_draft_lesson(const FdgLessonDraft *self);
/* Of the file that Save writes, or NULL. */
const char *lesson_draft_path(const FdgLessonDraft *self);
bool lesson_draft_is_modified(const FdgLessonDraft *self);
/* `lesson` is what was written, or NULL to mark the draft as not saved. A NULL `path` keeps the old one. */
void lesson_draft_mark_saved(FdgLessonDraft *self, const Lesson *lesson, const char *path);

/* NONE if there are no steps. */
int lesson_draft_selected(const FdgLessonDraft *self);
void lesson_draft_select(FdgLessonDraft *self, int index);
/* The step with this serial number, or NONE. */
int lesson_draft_find(const FdgLessonDraft *self, guint serial);
/* The serial number of the step that was last added, updated or shown. */
guint lesson_draft_shown(const FdgLessonDraft *self);
void lesson_draft_mark_shown(FdgLessonDraft *self, guint serial);
bool lesson_draft_holds(const FdgLessonDraft *self, const Document *document);

/* A `state` is a step of which the words and the offers do not count. These two return its serial number. */
/* After the selected step, with no words and the usual offers. There must be room for it. */
guint lesson_draft_add(FdgLessonDraft *self, const LessonStep *state);
/* The selected step keeps its words, and its offers unless they were the usual ones. */
guint lesson_draft_update(FdgLessonDraft *self, const LessonStep *state);
/* Corrects what one of those two was given, throughout the history. */
void lesson_draft_amend(FdgLessonDraft *self, guint serial, const LessonStep *state);

typedef enum { WORDS_LESSON_TITLE, WORDS_TITLE, WORDS_TEXT, WORDS_TASK, N_WORDS } Words;

/* These are about the selected step. Typing on in one field is one step of undo. */
const char *lesson_draft_words(const FdgLessonDraft *self, Words which);
void lesson_draft_set_words(FdgLessonDraft *self, Words which, const char *text);
void lesson_draft_set_offer(FdgLessonDraft *self, Offer offer, bool is_on);
void lesson_draft_move(FdgLessonDraft *self, int to);
void lesson_draft_remove(FdgLessonDraft *self);

/* −1 undoes, and 1 redoes. */
bool lesson_draft_can_go(const FdgLessonDraft *self, int way);
void lesson_draft_go(FdgLessonDraft *self, int way);
