/* Private to this folder. */
#pragma once

#include "app/state/session.h"

/* An example's sentence, with what it speaks of. All zero if there is none. */
typedef struct {
    const char *text;
    Document *document;
    View view;
} Remark;

typedef struct {
    History *history;
    View view;
    Origin origin;
    Document *saved; /* what is on disk or came from an example; NULL if nothing is */
    Remark remark;
} Work;

struct _FdgSession {
    GObject parent_instance;
    Work work, shelved;
    Document *shown; /* the history's document, with the settings that the waiting actions will give it */
    bool will_undo, will_redo; /* whether those will be possible after them */
    guint project_number;
    bool is_stopped;
    Focus focus;
    MeshPart *highlights[N_HIGHLIGHTS];
    Range shown_range;
    FdgLessonDraft *draft;
    LiveSolver *solver;
    JobSlot *tasks[N_TASKS];
    ActionQueue *actions;
};

/* Has the history's document solved, and tells the widgets what has changed. */
void session_history_changed(FdgSession *self, Pace pace);
