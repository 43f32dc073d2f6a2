#include "app/state/writing.h"

#include "app/state/session_private.h"

#include <glib/gi18n.h>
#include <string.h>

static void run(Job *job)
{
    const Writing *writing = (const Writing *)job;
    if (progress_step(&job->progress, _("Writing"), 0, &job->error))
        writing->write(writing, &job->progress, &job->error);
}

static void finish(Job *job)
{
    Writing *writing = (Writing *)job;
    g_autofree char *name = writing->path ? g_filename_display_basename(writing->path) : NULL;
    if (job->error)
        session_show_message(writing->session, MESSAGE_ERROR, "%s", job->error->message);
    else if (name)
        session_show_message(writing->session, MESSAGE_TOAST, _("Wrote “%s”"), name);
    else
        writing->deliver(writing);
    if (writing->notice && !job->error)
        session_show_message(writing->session, MESSAGE_NOTICE, "%s", writing->notice);
    session_notify(writing->session, CHANGED_STATUS);
    session_resume(writing->session);
}

static void clear(Job *job)
{
    Writing *writing = (Writing *)job;
    writing->clear(writing);
    g_free(writing->path);
}

void session_write(FdgSession *session, Writing *writing, const char *path)
{
    writing->job.run = run;
    writing->job.finish = finish;
    writing->job.clear = clear;
    writing->session = session;
    writing->path = g_strdup(path);
    job_slot_submit(session->tasks[TASK_WRITING], &writing->job, JOB_QUEUES);
    session_notify(session, CHANGED_STATUS);
}

static const Writing *nth_writing(const FdgSession *session, guint place)
{
    return (const Writing *)job_slot_job(session->tasks[TASK_WRITING], place);
}

const char *session_unwritten_file(const FdgSession *session)
{
    for (guint i = 0; nth_writing(session, i); i++)
        if (nth_writing(session, i)->path)
            return nth_writing(session, i)->path;
    return NULL;
}

bool session_will_write(const FdgSession *session, const char *path)
{
    for (guint i = 0; nth_writing(session, i); i++)
        if (g_strcmp0(nth_writing(session, i)->path, path) == 0)
            return true;
    return false;
}

typedef struct {
    Action action;
    FdgSession *session;
    ExportSubject subject;
    void (*start)(GObject *owner, const char *path);
    GObject *owner;
    char *path;
    bool has_asked_solver;
} ExportAction;

static Turn begin_export(Action *action)
{
    ExportAction *export = (ExportAction *)action;
    FdgSession *session = export->session;
    if (session_settled_document(session)->mesh->n_cells == 0) {
        session_show_message(session, MESSAGE_TOAST, _("There is no mesh to export."));
        return TURN_IS_OVER;
    }
    if (export->subject == EXPORT_OF_SOLUTION) {
        if (!export->has_asked_solver)
            session_solve_again(session);
        export->has_asked_solver = true;
        if (job_slot_is_busy(live_solver_slot(session->solver)))
            return TURN_WAITS;
    }
    export->start(export->owner, export->path);
    return TURN_IS_OVER;
}

static void clear_export(Action *action)
{
    g_free(((ExportAction *)action)->path);
}

void session_export(FdgSession *session, ExportSubject subject,
                    void (*start)(GObject *owner, const char *path), GObject *owner, const char *path)
{
    session_collect_typing(session);
    ExportAction *export = g_new0(ExportAction, 1);
    *export = (ExportAction){{.begin = begin_export, .clear = clear_export, .outlasts_cancel = true},
                             session,
                             subject,
                             start,
                             owner,
                             g_strdup(path)};
    session_queue(session, &export->action);
}

char *session_file_stem(const FdgSession *session)
{
    const char *title = session_origin(session)->title, *dot = strrchr(title, '.');
    return dot && dot > title && !strchr(dot, ' ') ? g_strndup(title, dot - title) : g_strdup(title);
}

const Solution *session_solution_to_export(FdgSession *session)
{
    const Outcome *outcome = session_settled_outcome(session);
    if (outcome && outcome->solution && !outcome->solution->is_preview)
        return outcome->solution;
    session_show_message(session, MESSAGE_TOAST, _("There is no finished solution to export yet."));
    return NULL;
}
