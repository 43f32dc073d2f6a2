/* The state of one window: the document with its history, the view, and the solution that follows them.
 * Widgets change it through these calls and redraw on its one signal; they never talk to one another. */
#pragma once

#include "app/state/action_queue.h"
#include "app/state/lesson_draft.h"
#include "app/state/live_solver.h"
#include "app/state/mesh_part.h"
#include "model/project.h"
#include "model/teach/focus.h"

#define FDG_TYPE_SESSION (fdg_session_get_type())
G_DECLARE_FINAL_TYPE(FdgSession, fdg_session, FDG, SESSION, GObject)

typedef enum {
    CHANGED_DOCUMENT = 1 << 0,
    CHANGED_VIEW = 1 << 1,
    CHANGED_SOLUTION = 1 << 2, /* or the sweep */
    CHANGED_STATUS = 1 << 3,   /* what is running, and whether the work is saved */
    CHANGED_FOCUS = 1 << 4,
    CHANGED_PROJECT = 1 << 5, /* another one was opened */
    CHANGED_HIGHLIGHT = 1 << 6,
    CHANGED_ALL = (1 << 7) - 1,
} Changes;

FdgSession *session_new(void);
/* When the window closes: cancels all work, and signals no more. */
void session_stop(FdgSession *self);

/* Calls `refresh(watcher, changes)` now, with CHANGED_ALL, and after every change while `watcher` lives. */
#define session_watch(session, refresh, watcher)                                                      \
    do {                                                                                              \
        g_signal_connect_object(session, "changed", G_CALLBACK(refresh), watcher, G_CONNECT_SWAPPED); \
        refresh(watcher, CHANGED_ALL);                                                                \
    } while (0)
void session_notify(FdgSession *self, Changes changes);

typedef enum {
    MESSAGE_TOAST,  /* a toast */
    MESSAGE_NOTICE, /* stays until it is closed or another project is opened */
    MESSAGE_ERROR,
} MessageKind;

/* Raises the "message" signal with (MessageKind, const char *). The text is plain. */
void session_show_message(FdgSession *self, MessageKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Where the document came from. */
typedef struct {
    char *title;
    char *path; /* of the project file that Save writes, or NULL */
    const char *study_exponents;
    int study_levels;
} Origin;

/* Opening, marking and shelving take effect at once, so they are for an action whose turn it is. */

/* Starts a new history. `path` may be NULL. */
void session_open(FdgSession *self, const Project *project, const char *title, const char *path);
/* Changes whenever another project takes the place of the one shown. */
guint session_project_number(const FdgSession *self);
const Origin *session_origin(const FdgSession *self);
/* What to notice in the example, in plain words. NULL if there is none, and while the document or what the
 * view shows of it is not as it was opened. */
const char *session_remark(const FdgSession *self);
/* For a change that the session does not see, as of a study's exponents. */
void session_drop_remark(FdgSession *self);
/* `document` is what was written, or NULL to mark the work as not saved. */
void session_mark_saved(FdgSession *self, const Document *document, const char *path);
bool session_is_modified(const FdgSession *self);

/* Puts the work aside, whole, while lessons open their own projects, and brings it back. */
void session_shelve(FdgSession *self);
void session_unshelve(FdgSession *self);
bool session_is_shelved(const FdgSession *self);

/* The user's own work, which is on the shelf during a lesson. */
typedef struct {
    const Document *document;
    const View *view;
    const Origin *origin;
    bool is_modified;
} OwnWork;
OwnWork session_own_work(const FdgSession *self);

/* What to show and to edit: settings that still wait their turn are in it already. */
const Document *session_document(const FdgSession *self);
/* Without those: what is solved, and what an action finds when its turn comes. */
const Document *session_settled_document(const FdgSession *self);

/* Edits, undo and redo take their turn. `document` is a changed copy of session_document(), and only what
 * differs from that is applied. The mesh, the paint and the entries are changed by session_change(), or
 * within a turn. Edits with the same `gesture`, one after another, make one step of undo. NULL makes a step
 * of its own. */
void session_edit(FdgSession *self, const Document *document, gconstpointer gesture, Pace pace);
void session_end_gesture(FdgSession *self);
/* Whether more of an edit is to come: a gesture goes on, or settings wait their turn. */
bool session_is_in_gesture(const FdgSession *self);
/* Takes back what `gesture` has done, if it is the one in progress. */
void session_cancel_gesture(FdgSession *self, gconstpointer gesture);
bool session_can_undo(const FdgSession *self);
bool session_can_redo(const FdgSession *self);
void session_undo(FdgSession *self);
void session_redo(FdgSession *self);

const View *session_view(const FdgSession *self);
void session_set_view(FdgSession *self, const View *view);
/* The range of values that the solution pane shows now, which is what locking keeps. */
Range session_shown_range(const FdgSession *self);
void session_set_shown_range(FdgSession *self, Range range);

Focus session_focus(const FdgSession *self);
void session_set_focus(FdgSession *self, Focus focus);

/* The cells or facets that the mesh pane lights up, or NULL. Being edited goes before being pointed at. */
typedef enum { HIGHLIGHT_EDITED, HIGHLIGHT_POINTED, N_HIGHLIGHTS } Highlight;
const MeshPart *session_highlight(const FdgSession *self);
void session_set_highlight(FdgSession *self, Highlight reason, const MeshPart *part);

FdgLessonDraft *session_draft(const FdgSession *self);

LiveSolver *session_solver(const FdgSession *self);
/* The outcome for the document as it is now, or NULL while there is none yet. */
const Outcome *session_outcome(const FdgSession *self);
const Outcome *session_settled_outcome(const FdgSession *self);
/* The last good solution, current or not; may be NULL. */
const Solution *session_solution(const FdgSession *self);
void session_solve_again(FdgSession *self);
void session_cancel_solve(FdgSession *self);

/* As action_queue_push() and action_queue_resume(). */
void session_queue(FdgSession *self, Action *action);
void session_resume(FdgSession *self);
bool session_has_waiting(const FdgSession *self);
/* Raises "collect-typing", on which fields that wait for a pause in the typing make their edit now. */
void session_collect_typing(FdgSession *self);

const JobSlot *session_slot(const FdgSession *self, Task task);
void session_cancel_task(FdgSession *self, Task task);
