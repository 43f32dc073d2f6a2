#include "app/state/lesson_saving.h"

#include "app/state/project_files_private.h"
#include "io/lesson_file.h"

#include <glib/gi18n.h>

typedef struct {
    Action action;
    ProjectFiles *files;
    FdgLessonDraft *draft;
    bool must_ask, has_asked, has_ended;
    char *path;
    Lesson *lesson;
} SaveAction;

/* On one line, and short enough for a question and for the name of a file. */
static char *short_title(const Lesson *lesson)
{
    const long most_characters = 60;
    char *title = g_utf8_substring(lesson->title, 0, MIN(g_utf8_strlen(lesson->title, -1), most_characters));
    if (*g_strstrip(g_strdelimit(title, "\r\n\t", ' ')))
        return title;
    g_free(title);
    return g_strdup(_("Untitled"));
}

static Turn begin_save(Action *action)
{
    SaveAction *save = (SaveAction *)action;
    ProjectFiles *files = save->files;
    const Lesson *lesson = lesson_draft_lesson(save->draft);
    if (files->is_asking)
        return TURN_WAITS;
    if (!lesson || (save->has_asked && files->answer != ANSWER_YES))
        return TURN_IS_OVER;
    if (lesson->steps->len == 0) {
        session_show_message(files->session, MESSAGE_ERROR,
                             _("The lesson has no steps, so it was not saved. Add one first."));
        return TURN_IS_OVER;
    }
    if (!save->has_asked && (save->must_ask || !lesson_draft_path(save->draft))) {
        g_autofree char *title = short_title(lesson);
        save->has_asked = true;
        project_files_ask(files, QUESTION_WHERE_TO_SAVE_LESSON, title);
        return TURN_WAITS;
    }
    save->path = g_strdup(save->has_asked ? files->answered_path : lesson_draft_path(save->draft));
    save->lesson = lesson_ref(lesson);
    return TURN_NEEDS_WORKER;
}

static void run_save(Action *action, Progress *progress, GError **error)
{
    const SaveAction *save = (const SaveAction *)action;
    if (progress_step(progress, _("Saving"), 0, error))
        lesson_file_write(save->path, save->lesson, error);
}

static void finish_save(Action *action, const GError *error)
{
    SaveAction *save = (SaveAction *)action;
    save->has_ended = true;
    if (error) {
        session_show_message(save->files->session, MESSAGE_ERROR, "%s", error->message);
        return;
    }
    lesson_draft_mark_saved(save->draft, save->lesson, save->path);
    save->files->host->used_file(save->files->owner, save->path);
}

static void clear_save(Action *action)
{
    SaveAction *save = (SaveAction *)action;
    /* A cancelled save may get through all the same, so what is on the disk is no longer known. */
    if (save->lesson && !save->has_ended)
        lesson_draft_mark_saved(save->draft, NULL, NULL);
    g_object_unref(save->draft);
    lesson_unref(save->lesson);
    g_free(save->path);
}

static void queue_save(ProjectFiles *files, bool must_ask)
{
    SaveAction *save = g_new0(SaveAction, 1);
    *save = (SaveAction){
        {begin_save, run_save, finish_save, clear_save, .task = TASK_SAVING, .outlasts_cancel = true},
        files,
        g_object_ref(session_draft(files->session)),
        must_ask};
    session_queue(files->session, &save->action);
}

void lesson_save(ProjectFiles *files)
{
    queue_save(files, false);
}

void lesson_save_as(ProjectFiles *files)
{
    queue_save(files, true);
}

bool lesson_seek_leave(ProjectFiles *files, Leave *leave)
{
    const FdgLessonDraft *draft = session_draft(files->session);
    const bool is_modified = lesson_draft_is_modified(draft);
    if (files->is_asking)
        return false;
    if (*leave == LEAVE_NOT_ASKED && is_modified) {
        g_autofree char *title = short_title(lesson_draft_lesson(draft));
        *leave = LEAVE_ASKED;
        project_files_ask(files, QUESTION_SAVE_LESSON, title);
        return false;
    }
    if (*leave == LEAVE_ASKED && files->answer == ANSWER_YES) {
        *leave = LEAVE_SAVING;
        lesson_save(files);
        return false;
    }
    const bool is_given = *leave == LEAVE_ASKED ? files->answer == ANSWER_NO : !is_modified;
    *leave = is_given ? LEAVE_GIVEN : LEAVE_REFUSED;
    return true;
}
