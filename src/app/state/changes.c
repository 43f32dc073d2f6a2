#include "app/state/changes.h"

#include "app/state/session_private.h"
#include "base/error.h"

#include <glib/gi18n.h>

enum { MOST_CELLS_CHANGED_AT_ONCE = 15000 };

typedef struct {
    Action action;
    FdgSession *session;
    Change *change;
    Document *before, *after;
} ChangeAction;

static void run(Action *action, Progress *progress, GError **error)
{
    ChangeAction *work = (ChangeAction *)action;
    const char *phase = work->change->is_of_problem ? _("Changing the problem") : _("Changing the mesh");
    if (progress_step(progress, phase, 0, error))
        work->after = work->change->make(work->change, work->before, progress, error);
}

/* The first few triangles of a drawing get a penalty that shows them well, until p has a meaning again. */
static Penalty fitting_penalty(Penalty penalty, const Mesh *before, const Mesh *after)
{
    const Penalty usual = penalty_default(after->dim), for_few_cells = {PENALTY_D, 20};
    if (before == after)
        return penalty;
    if (penalty_exponent_is_moot(usual, after))
        return penalty_equal(penalty, usual) ? for_few_cells : penalty;
    return penalty_exponent_is_moot(usual, before) && penalty_equal(penalty, for_few_cells) ? usual : penalty;
}

static void apply(const ChangeAction *work)
{
    const Change *change = work->change;
    g_autoptr(Document) after = document_copy(work->after);
    after->penalty = fitting_penalty(after->penalty, work->before->mesh, after->mesh);
    if (change->prepare_view)
        change->prepare_view(work->session);
    history_record(work->session->work.history, after, change->gesture);
    session_history_changed(work->session, change->gesture ? PACE_MOVING : PACE_SETTLED);
}

static void finish(Action *action, const GError *error)
{
    const ChangeAction *work = (const ChangeAction *)action;
    if (work->after)
        apply(work);
    if (work->change->report)
        work->change->report(work->change, error);
    else if (error)
        session_show_message(work->session,
                             g_error_matches(error, FLATDG_ERROR, ERROR_NO_CHANGE) ? MESSAGE_TOAST
                                                                                   : MESSAGE_ERROR,
                             "%s", error->message);
}

static Turn begin(Action *action)
{
    ChangeAction *work = (ChangeAction *)action;
    SHARED_SET(document, &work->before, session_settled_document(work->session));
    if (work->change->is_always_slow || work->before->mesh->n_cells > MOST_CELLS_CHANGED_AT_ONCE)
        return TURN_NEEDS_WORKER;
    g_autoptr(GError) error = NULL;
    run(action, NULL, &error);
    finish(action, error);
    return TURN_IS_OVER;
}

static void clear(Action *action)
{
    ChangeAction *work = (ChangeAction *)action;
    if (work->change->clear)
        work->change->clear(work->change);
    g_free(work->change);
    document_unref(work->before);
    document_unref(work->after);
}

static bool absorb(Action *action, Action *next)
{
    ChangeAction *older = (ChangeAction *)action, *newer = (ChangeAction *)next;
    Change *replaced = older->change;
    if (!replaced->gesture || replaced->gesture != newer->change->gesture)
        return false;
    older->change = newer->change;
    newer->change = replaced;
    return true;
}

static void foresee(const Action *action, History *history)
{
    history_record(history, history_current(history), ((const ChangeAction *)action)->change->gesture);
}

void session_change(FdgSession *session, Change *change)
{
    ChangeAction *work = g_new0(ChangeAction, 1);
    *work = (ChangeAction){{begin, run, finish, clear, absorb, foresee, TASK_CHANGING}, session, change};
    session_queue(session, &work->action);
}

typedef struct {
    Change change;
    Document *(*make)(const Document *document, GError **error);
} PlainChange;

static Document *make_plain(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                            GError **error)
{
    return document->mesh->n_cells > 0 ? ((const PlainChange *)change)->make(document, error) : NULL;
}

void session_change_by(FdgSession *session, Document *(*make)(const Document *document, GError **error))
{
    PlainChange *plain = g_new0(PlainChange, 1);
    *plain = (PlainChange){{.make = make_plain}, make};
    session_change(session, &plain->change);
}
