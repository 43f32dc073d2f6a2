/* The session's edits, gestures, undo and redo, each as an action that takes its turn. */
#include "app/state/session_private.h"

#include "app/state/settings.h"
#include "model/document_settings.h"

#include <glib/gi18n.h>

typedef struct {
    Action action;
    FdgSession *session;
    Document *before, *after;
    gconstpointer gesture;
    Pace pace;
} EditAction;

/* Returns why the edit no longer fits the history's document, or NULL. */
static const char *record_edit(const EditAction *edit, History *history)
{
    const Document *now = history_current(history);
    const bool is_of_settings = documents_differ_only_in_settings(edit->before, edit->after);
    if (!is_of_settings && !documents_differ_only_in_settings(edit->before, now))
        return _("The mesh was changed in the meantime. Try again.");
    g_autoptr(Document) merged = document_copy(is_of_settings ? now : edit->after);
    if (!settings_merge(merged, now, edit->before, edit->after))
        return _("The problem was changed in the meantime. Try again.");
    const bool is_as_made =
        documents_differ_only_in_settings(merged, edit->after) && settings_equal(merged, edit->after);
    history_record(history, is_as_made ? edit->after : merged, edit->gesture);
    return NULL;
}

static Turn begin_edit(Action *action)
{
    const EditAction *edit = (const EditAction *)action;
    const char *refusal = record_edit(edit, edit->session->work.history);
    if (refusal)
        session_show_message(edit->session, MESSAGE_TOAST, "%s", refusal);
    else
        session_history_changed(edit->session, edit->pace);
    return TURN_IS_OVER;
}

static void foresee_edit(const Action *action, History *history)
{
    record_edit((const EditAction *)action, history);
}

static void clear_edit(Action *action)
{
    document_unref(((EditAction *)action)->before);
    document_unref(((EditAction *)action)->after);
}

void session_edit(FdgSession *self, const Document *document, gconstpointer gesture, Pace pace)
{
    EditAction *edit = g_new0(EditAction, 1);
    *edit = (EditAction){
        {.begin = begin_edit, .clear = clear_edit, .foresee = foresee_edit, .outlasts_cancel = true},
        self,
        document_ref(self->shown),
        document_ref(document),
        gesture,
        pace};
    session_queue(self, &edit->action);
}

typedef enum { MOVE_END_GESTURE, MOVE_CANCEL_GESTURE, MOVE_UNDO, MOVE_REDO } MoveKind;

typedef struct {
    Action action;
    FdgSession *session;
    MoveKind kind;
    gconstpointer gesture; /* to cancel */
} MoveAction;

static void make_move(const Action *action, History *history)
{
    const MoveAction *move = (const MoveAction *)action;
    switch (move->kind) {
    case MOVE_END_GESTURE:
        history_end_gesture(history);
        break;
    case MOVE_CANCEL_GESTURE:
        history_cancel_gesture(history, move->gesture);
        break;
    case MOVE_UNDO:
        history_undo(history);
        break;
    case MOVE_REDO:
        history_redo(history);
        break;
    }
}

static Turn begin_move(Action *action)
{
    const MoveAction *move = (const MoveAction *)action;
    History *history = move->session->work.history;
    if (history_is_in_gesture(history) || move->kind == MOVE_UNDO || move->kind == MOVE_REDO) {
        make_move(action, history);
        session_history_changed(move->session, PACE_SETTLED);
    }
    return TURN_IS_OVER;
}

/* An undo that was meant for cancelled work must not take back the step before it. */
static void queue_move(FdgSession *self, MoveKind kind, gconstpointer gesture)
{
    MoveAction *move = g_new0(MoveAction, 1);
    *move = (MoveAction){{.begin = begin_move,
                          .foresee = make_move,
                          .outlasts_cancel = kind != MOVE_UNDO && kind != MOVE_REDO},
                         self,
                         kind,
                         gesture};
    session_queue(self, &move->action);
}

void session_end_gesture(FdgSession *self)
{
    queue_move(self, MOVE_END_GESTURE, NULL);
}

void session_cancel_gesture(FdgSession *self, gconstpointer gesture)
{
    queue_move(self, MOVE_CANCEL_GESTURE, gesture);
}

void session_undo(FdgSession *self)
{
    queue_move(self, MOVE_UNDO, NULL);
}

void session_redo(FdgSession *self)
{
    queue_move(self, MOVE_REDO, NULL);
}

bool session_is_in_gesture(const FdgSession *self)
{
    return history_is_in_gesture(self->work.history) || self->shown != session_settled_document(self);
}

/* A waiting edit may yet fail, so both the present and the foreseen history count. */
bool session_can_undo(const FdgSession *self)
{
    return history_can_undo(self->work.history) || self->will_undo;
}

bool session_can_redo(const FdgSession *self)
{
    return history_can_redo(self->work.history) || self->will_redo;
}
