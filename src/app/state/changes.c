#include "app/state/changes.h"

#include "render/views.h"

#include <glib/gi18n.h>

enum { MOST_CELLS_CHANGED_AT_ONCE = 15000 };

typedef struct {
    Job job;
    FdgSession *session;
    Change *change;
    Document *before, *after;
} ChangeJob;

static void run(Job *job)
{
    ChangeJob *work = (ChangeJob *)job;
    if (progress_step(&job->progress, _("Changing the mesh"), 0, &job->error))
        work->after = work->change->make(work->change, work->before, &job->progress, &job->error);
}

static void hold_frame(FdgSession *session)
{
    View view = *session_view(session);
    const Box box = mesh_stage(session_document(session)->mesh, &view).box;
    view.mesh_frame = (HeldFrame){true, box.low, box.high};
    session_set_view(session, &view);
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

static void apply(const ChangeJob *work)
{
    const Change *change = work->change;
    const Document *now = session_document(work->session);
    if (!change->gesture && (now->mesh != work->before->mesh || now->painting != work->before->painting)) {
        session_tell(work->session, TELL_IN_PASSING, _("The mesh was changed in the meantime. Try again."));
        return;
    }
    /* The slider and the formulas may have moved on. */
    g_autoptr(Document) merged = document_copy(work->after);
    document_set_problem(merged, now->problem);
    merged->penalty = fitting_penalty(now->penalty, now->mesh, merged->mesh);
    merged->method = now->method;
    if (change->changes_mesh)
        hold_frame(work->session);
    session_edit(work->session, merged, change->gesture, change->gesture ? PACE_MOVING : PACE_SETTLED);
}

static void finish(Job *job)
{
    const ChangeJob *work = (const ChangeJob *)job;
    if (work->after)
        apply(work);
    if (work->change->report)
        work->change->report(work->change, job->error);
    else if (job->error)
        session_tell(work->session, TELL_ERROR, "%s", job->error->message);
    session_notify(work->session, CHANGED_STATUS);
}

static void clear(Job *job)
{
    ChangeJob *work = (ChangeJob *)job;
    if (work->change->clear)
        work->change->clear(work->change);
    g_free(work->change);
    document_unref(work->before);
    document_unref(work->after);
}

void session_change(FdgSession *session, Change *change)
{
    const Document *document = session_document(session);
    ChangeJob work = {
        {.run = run, .finish = finish, .clear = clear}, session, change, document_ref(document)};
    if (change->is_always_slow || document->mesh->n_cells > MOST_CELLS_CHANGED_AT_ONCE) {
        session_start_task(session, TASK_CHANGING, g_memdup2(&work, sizeof work),
                           change->gesture ? JOB_WAITS : JOB_INTERRUPTS);
        return;
    }
    run(&work.job);
    finish(&work.job);
    clear(&work.job);
    g_clear_error(&work.job.error);
}

typedef struct {
    Change change;
    Document *(*make)(const Document *document, GError **error);
} PlainChange;

static Document *make_plain(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                            GError **error)
{
    return ((const PlainChange *)change)->make(document, error);
}

void session_change_by(FdgSession *session, Document *(*make)(const Document *document, GError **error))
{
    PlainChange *plain = g_new0(PlainChange, 1);
    *plain = (PlainChange){{.make = make_plain}, make};
    session_change(session, &plain->change);
}
