#include "app/state/lesson_editing.h"

#include "app/state/project_files_private.h"
#include "io/lesson_file.h"
#include "model/teach/step_focus.h"

#include <glib/gi18n.h>

static FdgLessonDraft *draft_of(LessonEditing editing)
{
    return session_draft(editing.files->session);
}

static LessonStep present_state(LessonEditing editing, const Document *document)
{
    FdgSession *session = editing.files->session;
    LessonStep state = lesson_step_blank();
    state.document = document_ref(document);
    state.view = *session_view(session);
    step_set_focus(&state, session_focus(session));
    editing.describe(editing.files->owner, &state);
    return state;
}

typedef struct {
    Action action;
    LessonEditing editing;
    guint serial;
} AmendAction;

static Turn begin_amend(Action *action)
{
    const AmendAction *amend = (const AmendAction *)action;
    LessonStep state = present_state(amend->editing, session_settled_document(amend->editing.files->session));
    lesson_draft_amend(draft_of(amend->editing), amend->serial, &state);
    lesson_step_clear(&state);
    return TURN_IS_OVER;
}

static guint put_state(LessonEditing editing, guint (*put)(FdgLessonDraft *, const LessonStep *))
{
    LessonStep state = present_state(editing, session_settled_document(editing.files->session));
    const guint serial = put(draft_of(editing), &state);
    lesson_step_clear(&state);
    return serial;
}

static void take_state(LessonEditing editing, guint (*put)(FdgLessonDraft *, const LessonStep *))
{
    FdgSession *session = editing.files->session;
    session_collect_typing(session);
    const guint serial = put_state(editing, put);
    if (!session_has_waiting(session))
        return;
    AmendAction *amend = g_new0(AmendAction, 1);
    *amend = (AmendAction){{.begin = begin_amend, .outlasts_cancel = true}, editing, serial};
    session_queue(session, &amend->action);
}

static bool has_room(LessonEditing editing)
{
    const Lesson *lesson = lesson_draft_lesson(draft_of(editing));
    if (lesson && lesson->steps->len == LESSON_MOST_STEPS)
        session_show_message(editing.files->session, MESSAGE_ERROR,
                             _("A lesson has at most %d steps. Make two of it."), LESSON_MOST_STEPS);
    return lesson && lesson->steps->len < LESSON_MOST_STEPS;
}

bool lesson_editing_add_step(LessonEditing editing)
{
    if (!has_room(editing))
        return false;
    take_state(editing, lesson_draft_add);
    return true;
}

void lesson_editing_update_step(LessonEditing editing)
{
    if (lesson_draft_selected(draft_of(editing)) != NONE)
        take_state(editing, lesson_draft_update);
}

typedef struct {
    Action action;
    LessonEditing editing;
    guint serial;
    bool has_offered_step;
    Leave leave;
    Lesson *lesson;
    int index, target;
    Project *project;
} ShowAction;

/* Work that has a file is asked about as ever. Other work can become a step. False while it must wait. */
static bool seek_leave_to_show(ShowAction *show)
{
    ProjectFiles *files = show->editing.files;
    if (show->has_offered_step) {
        const bool adds = files->answer == ANSWER_YES && has_room(show->editing);
        if (adds)
            put_state(show->editing, lesson_draft_add);
        show->leave = adds || files->answer == ANSWER_NO ? LEAVE_GIVEN : LEAVE_REFUSED;
        return true;
    }
    if (session_origin(files->session)->path || !project_files_work_is_at_risk(files))
        return project_files_seek_leave(files, &show->leave);
    show->has_offered_step = true;
    project_files_ask(files, QUESTION_KEEP_STATE, "");
    return false;
}

static Turn begin_show(Action *action)
{
    ShowAction *show = (ShowAction *)action;
    const FdgLessonDraft *draft = draft_of(show->editing);
    if (show->editing.files->is_asking)
        return TURN_WAITS;
    if (lesson_draft_find(draft, show->serial) == NONE)
        return TURN_IS_OVER;
    session_unshelve(show->editing.files->session);
    if (!seek_leave_to_show(show))
        return TURN_WAITS;
    show->lesson = lesson_ref(lesson_draft_lesson(draft));
    show->index = lesson_draft_find(draft, show->serial);
    return show->leave == LEAVE_GIVEN ? TURN_NEEDS_WORKER : TURN_IS_OVER;
}

static void run_show(Action *action, Progress *progress, GError **error)
{
    ShowAction *show = (ShowAction *)action;
    show->project = lesson_open_step(show->lesson, show->index, &show->target, progress, error);
}

static void finish_show(Action *action, const GError *error)
{
    const ShowAction *show = (const ShowAction *)action;
    const ProjectFiles *files = show->editing.files;
    if (error) {
        session_show_message(files->session, MESSAGE_ERROR, "%s", error->message);
        return;
    }
    const LessonStep *step = lesson_step(show->lesson, show->index);
    session_open(files->session, show->project, *show->lesson->title ? show->lesson->title : _("Untitled"),
                 NULL);
    lesson_draft_mark_shown(draft_of(show->editing), show->serial);
    show->editing.show(files->owner, step, focus_of_step(step, show->target, step->document->mesh->dim));
}

static void clear_show(Action *action)
{
    ShowAction *show = (ShowAction *)action;
    lesson_unref(show->lesson);
    g_clear_pointer(&show->project, project_free);
}

void lesson_editing_show_step(LessonEditing editing)
{
    const int index = lesson_draft_selected(draft_of(editing));
    if (index == NONE)
        return;
    ShowAction *show = g_new0(ShowAction, 1);
    *show = (ShowAction){{begin_show, run_show, finish_show, clear_show, .task = TASK_OPENING},
                         editing,
                         lesson_step(lesson_draft_lesson(draft_of(editing)), index)->serial};
    session_collect_typing(editing.files->session);
    session_queue(editing.files->session, &show->action);
}

/* With neither a path nor a lesson, it ends the draft. */
typedef struct {
    Action action;
    LessonEditing editing;
    char *path;
    Lesson *lesson;
    int step;
    Leave leave;
    Lesson *given_up; /* the draft as it was when the user gave leave */
    Recovery *recovery;
    const Orphan *orphan;
} StartAction;

/* The question comes before the reading, since the answer may write that very file. */
static Turn begin_start(Action *action)
{
    StartAction *start = (StartAction *)action;
    if (!lesson_seek_leave(start->editing.files, &start->leave))
        return TURN_WAITS;
    if (start->leave == LEAVE_REFUSED)
        return TURN_IS_OVER;
    start->given_up = lesson_ref(lesson_draft_lesson(draft_of(start->editing)));
    if (start->path || start->lesson)
        return TURN_NEEDS_WORKER;
    lesson_draft_close(draft_of(start->editing));
    return TURN_IS_OVER;
}

static void run_start(Action *action, Progress *progress, GError **error)
{
    StartAction *start = (StartAction *)action;
    g_autoptr(Lesson) read =
        start->path ? lesson_file_read(start->path, progress, error) : g_steal_pointer(&start->lesson);
    start->lesson = read ? lesson_self_contained(read, progress, error) : NULL;
}

static void clear_start(Action *action)
{
    StartAction *start = (StartAction *)action;
    g_free(start->path);
    lesson_unref(start->lesson);
    lesson_unref(start->given_up);
}

static void finish_start(Action *action, const GError *error)
{
    const StartAction *start = (const StartAction *)action;
    ProjectFiles *files = start->editing.files;
    FdgLessonDraft *draft = draft_of(start->editing);
    if (error) {
        session_show_message(files->session, MESSAGE_ERROR, "%s", error->message);
    } else if (lesson_draft_lesson(draft) != start->given_up) {
        session_show_message(files->session, MESSAGE_NOTICE,
                             _("The lesson in the editor was changed meanwhile, so it stays open."));
    } else if (start->orphan) {
        lesson_draft_open(draft, start->lesson, 0, start->orphan->path);
        lesson_draft_mark_saved(draft, NULL, NULL);
        recovery_adopt_orphan(start->recovery);
        session_show_message(files->session, MESSAGE_NOTICE, _("Your unsaved lesson was brought back."));
    } else {
        session_unshelve(files->session);
        lesson_draft_open(draft, start->lesson, start->step, start->lesson->path);
        if (start->path)
            files->host->used_file(files->owner, start->path);
        if (!project_files_work_is_at_risk(files))
            lesson_editing_show_step(start->editing);
    }
}

static void queue_start(StartAction plan)
{
    plan.action = (Action){begin_start, run_start, finish_start, clear_start, .task = TASK_OPENING};
    session_collect_typing(plan.editing.files->session);
    session_queue(plan.editing.files->session, g_memdup2(&plan, sizeof plan));
}

void lesson_editing_start_new(LessonEditing editing)
{
    Lesson *empty = lesson_new();
    empty->title = g_strdup("");
    queue_start((StartAction){.editing = editing, .lesson = empty});
}

void lesson_editing_start_from(LessonEditing editing, const Lesson *lesson, int step)
{
    queue_start((StartAction){.editing = editing, .lesson = lesson_ref(lesson), .step = step});
}

void lesson_editing_start_from_file(LessonEditing editing, const char *path)
{
    queue_start((StartAction){.editing = editing, .path = g_strdup(path)});
}

void lesson_editing_end(LessonEditing editing)
{
    queue_start((StartAction){.editing = editing});
}

void lesson_editing_recover(ProjectFiles *files, Recovery *recovery)
{
    const Orphan *orphan = recovery_claim_orphan(recovery);
    if (orphan)
        queue_start((StartAction){
            .editing = {files}, .path = g_strdup(orphan->file), .recovery = recovery, .orphan = orphan});
}
