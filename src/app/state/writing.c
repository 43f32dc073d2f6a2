#include "app/state/writing.h"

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
    const Writing *writing = (const Writing *)job;
    g_autofree char *name = g_filename_display_basename(writing->path);
    if (job->error)
        session_tell(writing->session, TELL_ERROR, "%s", job->error->message);
    else
        session_tell(writing->session, TELL_IN_PASSING, _("Wrote “%s”"), name);
    session_notify(writing->session, CHANGED_STATUS);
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
    if (!job_slot_is_busy(session_slot(session, TASK_WRITING))) {
        session_start_task(session, TASK_WRITING, &writing->job, JOB_WAITS);
        return;
    }
    session_tell(session, TELL_ERROR, _("Another file is still being written. Wait for it, or cancel it."));
    clear(&writing->job);
    g_free(writing);
}

char *session_file_stem(const FdgSession *session)
{
    const char *title = session_origin(session)->title, *dot = strrchr(title, '.');
    return dot && dot > title && !strchr(dot, ' ') ? g_strndup(title, dot - title) : g_strdup(title);
}

const Solution *session_solution_to_export(FdgSession *session)
{
    const Outcome *outcome = session_outcome(session);
    if (outcome && outcome->solution && !outcome->solution->is_preview)
        return outcome->solution;
    session_tell(session, TELL_IN_PASSING, _("There is no finished solution to export yet."));
    return NULL;
}
