#include "app/state/project_files_private.h"

#include "app/state/session_private.h"
#include "app/state/writing.h"
#include "io/project/project_file.h"

#include <glib/gi18n.h>

void project_files_answer(ProjectFiles *files, Answer answer, const char *path)
{
    files->is_asking = false;
    files->answer = answer;
    g_free(files->answered_path);
    files->answered_path = g_strdup(path);
    session_resume(files->session);
}

typedef struct {
    Action action;
    ProjectFiles *files;
    char *path;
    bool has_asked;
    Document *document;
    View view;            /* as it was when the user asked, */
    guint project_number; /* in this project */
} SaveAction;

static Turn begin_save(Action *action)
{
    SaveAction *save = (SaveAction *)action;
    ProjectFiles *files = save->files;
    FdgSession *session = files->session;
    if (files->is_asking)
        return TURN_WAITS;
    if (save->has_asked && files->answer != ANSWER_YES)
        return TURN_IS_OVER;
    if (!save->path)
        save->path = g_strdup(save->has_asked ? files->answered_path : session_origin(session)->path);
    if (!save->path) {
        g_autofree char *stem = session_file_stem(session);
        save->has_asked = true;
        project_files_ask(files, QUESTION_WHERE_TO_SAVE, stem);
        return TURN_WAITS;
    }
    SHARED_SET(document, &save->document, session_settled_document(session));
    if (save->project_number != session_project_number(session))
        save->view = *session_view(session);
    save->view.mesh_frame = session_view(session)->mesh_frame;
    return TURN_NEEDS_WORKER;
}

static void run_save(Action *action, Progress *progress, GError **error)
{
    const SaveAction *save = (const SaveAction *)action;
    if (progress_step(progress, _("Saving"), 0, error))
        project_file_write(save->path, save->document, &save->view, error);
}

static void finish_save(Action *action, const GError *error)
{
    const SaveAction *save = (const SaveAction *)action;
    ProjectFiles *files = save->files;
    if (error) {
        session_show_message(files->session, MESSAGE_ERROR, "%s", error->message);
        return;
    }
    session_mark_saved(files->session, save->document, save->path);
    files->host->used_file(files->owner, save->path);
}

static void clear_save(Action *action)
{
    document_unref(((SaveAction *)action)->document);
    g_free(((SaveAction *)action)->path);
}

static void queue_save(ProjectFiles *files, const char *path)
{
    SaveAction *save = g_new0(SaveAction, 1);
    *save = (SaveAction){
        {begin_save, run_save, finish_save, clear_save, .task = TASK_SAVING, .outlasts_cancel = true},
        files,
        g_strdup(path),
        .view = *session_view(files->session),
        .project_number = session_project_number(files->session)};
    session_queue(files->session, &save->action);
}

void project_files_save(ProjectFiles *files, const char *path)
{
    session_collect_typing(files->session);
    queue_save(files, path);
}

bool project_files_work_is_at_risk(const ProjectFiles *files)
{
    const OwnWork work = session_own_work(files->session);
    return work.is_modified && (work.origin->path || files->gives_up_lesson ||
                                !lesson_draft_holds(session_draft(files->session), work.document));
}

bool project_files_seek_leave(ProjectFiles *files, Leave *leave)
{
    const bool is_at_risk = project_files_work_is_at_risk(files);
    if (files->is_asking)
        return false;
    if (*leave == LEAVE_NOT_ASKED && is_at_risk) {
        *leave = LEAVE_ASKED;
        project_files_ask(files, QUESTION_SAVE_CHANGES, session_own_work(files->session).origin->title);
        return false;
    }
    if (*leave == LEAVE_ASKED && files->answer == ANSWER_YES) {
        *leave = LEAVE_SAVING;
        session_unshelve(files->session);
        queue_save(files, NULL);
        return false;
    }
    const bool is_given = *leave == LEAVE_ASKED ? files->answer == ANSWER_NO : !is_at_risk;
    *leave = is_given ? LEAVE_GIVEN : LEAVE_REFUSED;
    return true;
}

typedef struct {
    Action action;
    ProjectFiles *files;
    bool has_asked_of_writing, gives_up_writing;
    Leave lesson_leave, leave;
} CloseAction;

static void close_if_written(ProjectFiles *files)
{
    if (!files->closes_when_written || session_unwritten_file(files->session))
        return;
    files->closes_when_written = false;
    project_files_close(files);
}

/* An export may take minutes, so the queue is not held up for it: closing is asked for anew at its end. */
static Turn begin_close(Action *action)
{
    CloseAction *closing = (CloseAction *)action;
    ProjectFiles *files = closing->files;
    const char *unwritten = session_unwritten_file(files->session);
    if (files->is_asking)
        return TURN_WAITS;
    if (closing->has_asked_of_writing) {
        closing->has_asked_of_writing = false;
        closing->gives_up_writing = files->answer == ANSWER_NO;
        files->closes_when_written = files->answer == ANSWER_YES && unwritten;
        if (files->answer == ANSWER_CANCEL || files->closes_when_written)
            return TURN_IS_OVER;
    }
    if (unwritten && !closing->gives_up_writing) {
        g_autofree char *name = g_filename_display_basename(unwritten);
        closing->has_asked_of_writing = true;
        project_files_ask(files, QUESTION_FINISH_WRITING, name);
        return TURN_WAITS;
    }
    if (closing->lesson_leave != LEAVE_GIVEN) {
        if (!lesson_seek_leave(files, &closing->lesson_leave))
            return TURN_WAITS;
        if (closing->lesson_leave == LEAVE_REFUSED)
            return TURN_IS_OVER;
        files->gives_up_lesson = lesson_draft_is_modified(session_draft(files->session));
    }
    if (!project_files_seek_leave(files, &closing->leave))
        return TURN_WAITS;
    if (closing->leave == LEAVE_REFUSED)
        return TURN_IS_OVER;
    /* The window stayed open meanwhile, and what the user did in it counts. */
    if ((session_has_waiting(files->session) && !project_files_work_is_at_risk(files)) ||
        (lesson_draft_is_modified(session_draft(files->session)) && !files->gives_up_lesson)) {
        closing->leave = LEAVE_NOT_ASKED;
        closing->lesson_leave = files->gives_up_lesson ? LEAVE_GIVEN : LEAVE_NOT_ASKED;
        return TURN_GOES_LAST;
    }
    session_stop(files->session);
    files->host->close(files->owner);
    return TURN_IS_OVER;
}

static void clear_close(Action *action)
{
    ProjectFiles *files = ((CloseAction *)action)->files;
    files->is_closing = files->gives_up_lesson = false;
}

bool project_files_can_close(ProjectFiles *files)
{
    FdgSession *session = files->session;
    session_collect_typing(session);
    const guint n_being_read = job_slot_is_busy(session_slot(session, TASK_OPENING));
    return action_queue_length(session->actions) == n_being_read && !session_unwritten_file(session) &&
           !project_files_work_is_at_risk(files) && !lesson_draft_is_modified(session_draft(session));
}

void project_files_close(ProjectFiles *files)
{
    FdgSession *session = files->session;
    session_collect_typing(session);
    if (session_has_waiting(session))
        session_show_message(session, MESSAGE_TOAST,
                             _("The window will close when the work under way has ended."));
    if (files->is_closing)
        return;
    files->is_closing = true;
    files->closes_when_written = false;
    CloseAction *closing = g_new0(CloseAction, 1);
    *closing = (CloseAction){{.begin = begin_close, .clear = clear_close, .outlasts_cancel = true}, files};
    session_queue(session, &closing->action);
}

/* The window stays open for an error to be read. */
static void message_sent(ProjectFiles *files, MessageKind kind)
{
    if (kind == MESSAGE_ERROR)
        files->closes_when_written = false;
}

ProjectFiles *project_files_new(FdgSession *session, const FilesHost *host, GObject *owner)
{
    ProjectFiles *files = g_new(ProjectFiles, 1);
    *files = (ProjectFiles){session, host, owner};
    g_signal_connect_swapped(session, "changed", G_CALLBACK(close_if_written), files);
    g_signal_connect_swapped(session, "message", G_CALLBACK(message_sent), files);
    return files;
}

void project_files_free(ProjectFiles *files)
{
    g_signal_handlers_disconnect_by_data(files->session, files);
    g_free(files->answered_path);
    g_free(files);
}
