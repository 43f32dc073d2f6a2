#include "app/state/session_private.h"

#include "app/state/settings.h"
#include "model/document_settings.h"

G_DEFINE_FINAL_TYPE(FdgSession, fdg_session, G_TYPE_OBJECT)

static guint changed_signal, message_signal, collect_signal;

static void work_clear(Work *work)
{
    g_clear_pointer(&work->history, history_free);
    document_unref(work->saved);
    document_unref(work->remark.document);
    g_free(work->origin.title);
    g_free(work->origin.path);
    *work = (Work){0};
}

void session_notify(FdgSession *self, Changes changes)
{
    if (!self->is_stopped)
        g_signal_emit(self, changed_signal, 0, changes);
}

void session_show_message(FdgSession *self, MessageKind kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    if (!self->is_stopped)
        g_signal_emit(self, message_signal, 0, kind, valid);
}

static void request_solve(FdgSession *self, Pace pace)
{
    const Document *document = session_settled_document(self);
    if (document->mesh->n_cells == 0)
        live_solver_forget(self->solver);
    else
        live_solver_request(self->solver, document, self->work.view.comparison, pace);
}

static bool focus_holds(Focus focus, const Document *before, const Document *now)
{
    if (focus.kind == FOCUS_LINE)
        return true;
    const bool is_on_flat_element = focus.kind == FOCUS_ELEMENT && focus.index >= now->mesh->n_cells;
    return before->mesh == now->mesh && (!is_on_flat_element || before->painting == now->painting);
}

static Document *foresee(FdgSession *self)
{
    const Document *settled = session_settled_document(self);
    self->will_undo = self->will_redo = false;
    if (!session_has_waiting(self))
        return document_ref(settled);
    g_autoptr(History) history = history_copy(self->work.history);
    action_queue_foresee(self->actions, history);
    self->will_undo = history_can_undo(history);
    self->will_redo = history_can_redo(history);
    const Document *last = history_current(history);
    if (settings_equal(last, settled))
        return document_ref(settled);
    if (settings_equal(last, self->shown) && documents_differ_only_in_settings(settled, self->shown))
        return document_ref(self->shown);
    Document *foreseen = document_copy(settled);
    settings_copy(foreseen, last);
    return foreseen;
}

static void announce(FdgSession *self, Changes changes)
{
    g_autoptr(Document) document = foresee(self);
    if (self->focus.kind != FOCUS_NOTHING &&
        (changes == CHANGED_ALL || !focus_holds(self->focus, self->shown, document))) {
        self->focus = (Focus){FOCUS_NOTHING};
        changes |= CHANGED_FOCUS;
    }
    if (document != self->shown)
        changes |= CHANGED_DOCUMENT;
    SHARED_SET(document, &self->shown, document);
    if (changes)
        session_notify(self, changes | CHANGED_STATUS);
}

/* While actions wait, the queue's own move tells of the status. */
void session_history_changed(FdgSession *self, Pace pace)
{
    request_solve(self, pace);
    announce(self, session_has_waiting(self) ? 0 : CHANGED_STATUS);
}

static void queue_moved(GObject *owner)
{
    announce(FDG_SESSION(owner), CHANGED_STATUS);
}

static void work_replaced(FdgSession *self)
{
    self->project_number++;
    history_end_gesture(self->work.history);
    live_solver_forget(self->solver);
    request_solve(self, PACE_SETTLED);
    announce(self, CHANGED_ALL);
}

/* A 1D mesh and its graph have one x axis. The camera that has moved leads. */
static View with_cameras_linked(View view, const View *before, const Mesh *mesh)
{
    if (mesh->dim != 1)
        return view;
    const bool mesh_leads = view.mesh_camera.zoom != before->mesh_camera.zoom ||
                            view.mesh_camera.pan_x != before->mesh_camera.pan_x;
    view.camera = view.mesh_camera = mesh_leads ? view.mesh_camera : view.camera;
    return view;
}

void session_open(FdgSession *self, const Project *project, const char *title, const char *path)
{
    const Work work = {
        history_new(project->document),
        with_cameras_linked(project->view, &project->view, project->document->mesh),
        {g_strdup(title), g_strdup(path), project->study_exponents, project->study_levels},
        document_ref(project->document),
        {project->remark, project->remark ? document_ref(project->document) : NULL, project->view}};
    work_clear(&self->work);
    self->work = work;
    work_replaced(self);
}

const Origin *session_origin(const FdgSession *self)
{
    return &self->work.origin;
}

/* The camera, the colours and the like change how it looks, and not what is shown. */
static bool views_show_the_same(const View *a, const View *b)
{
    return a->field == b->field && a->comparison == b->comparison &&
           a->show_difference == b->show_difference && a->is_surface == b->is_surface &&
           a->flat_style == b->flat_style && a->show_flux == b->show_flux && a->show_flows == b->show_flows;
}

const char *session_remark(const FdgSession *self)
{
    const Remark *remark = &self->work.remark;
    const bool holds = remark->text && documents_differ_only_in_j_min(remark->document, self->shown) &&
                       penalty_equal(remark->document->penalty, self->shown->penalty) &&
                       views_show_the_same(&remark->view, &self->work.view);
    return holds ? remark->text : NULL;
}

void session_drop_remark(FdgSession *self)
{
    if (g_steal_pointer(&self->work.remark.text))
        session_notify(self, CHANGED_STATUS);
}

void session_mark_saved(FdgSession *self, const Document *document, const char *path)
{
    SHARED_SET(document, &self->work.saved, document);
    if (path) {
        g_free(self->work.origin.title);
        g_free(self->work.origin.path);
        self->work.origin.title = g_filename_display_basename(path);
        self->work.origin.path = g_strdup(path);
    }
    session_notify(self, CHANGED_STATUS);
}

static bool work_is_modified(const Work *work)
{
    return history_current(work->history) != work->saved;
}

bool session_is_modified(const FdgSession *self)
{
    return !session_is_shelved(self) && self->shown != self->work.saved;
}

void session_shelve(FdgSession *self)
{
    if (session_is_shelved(self))
        return;
    self->shelved = self->work;
    self->work = (Work){history_new(session_settled_document(self)), self->shelved.view, {g_strdup("")}};
}

void session_unshelve(FdgSession *self)
{
    if (!session_is_shelved(self))
        return;
    work_clear(&self->work);
    self->work = self->shelved;
    self->shelved = (Work){0};
    work_replaced(self);
}

bool session_is_shelved(const FdgSession *self)
{
    return self->shelved.history != NULL;
}

OwnWork session_own_work(const FdgSession *self)
{
    const Work *work = session_is_shelved(self) ? &self->shelved : &self->work;
    return (OwnWork){history_current(work->history), &work->view, &work->origin, work_is_modified(work)};
}

const Document *session_document(const FdgSession *self)
{
    return self->shown;
}

const Document *session_settled_document(const FdgSession *self)
{
    return history_current(self->work.history);
}

guint session_project_number(const FdgSession *self)
{
    return self->project_number;
}

const View *session_view(const FdgSession *self)
{
    return &self->work.view;
}

void session_set_view(FdgSession *self, const View *view)
{
    if (view_equal(view, &self->work.view))
        return;
    const bool compares_anew = view->comparison != self->work.view.comparison;
    self->work.view = with_cameras_linked(*view, &self->work.view, session_document(self)->mesh);
    if (compares_anew)
        request_solve(self, PACE_SETTLED);
    session_notify(self, CHANGED_VIEW | (compares_anew ? CHANGED_STATUS : 0));
}

Range session_shown_range(const FdgSession *self)
{
    return self->shown_range;
}

void session_set_shown_range(FdgSession *self, Range range)
{
    self->shown_range = range;
}

Focus session_focus(const FdgSession *self)
{
    return self->focus;
}

void session_set_focus(FdgSession *self, Focus focus)
{
    self->focus = focus;
    session_notify(self, CHANGED_FOCUS);
}

const MeshPart *session_highlight(const FdgSession *self)
{
    for (Highlight reason = 0; reason < N_HIGHLIGHTS; reason++)
        if (self->highlights[reason] && self->highlights[reason]->mesh == self->shown->mesh)
            return self->highlights[reason];
    return NULL;
}

void session_set_highlight(FdgSession *self, Highlight reason, const MeshPart *part)
{
    if (part == self->highlights[reason])
        return;
    SHARED_SET(mesh_part, &self->highlights[reason], part);
    session_notify(self, CHANGED_HIGHLIGHT);
}

FdgLessonDraft *session_draft(const FdgSession *self)
{
    return self->draft;
}

LiveSolver *session_solver(const FdgSession *self)
{
    return self->solver;
}

const Outcome *session_settled_outcome(const FdgSession *self)
{
    const Outcome *latest = live_solver_latest(self->solver);
    const bool is_current = latest && latest->document == session_settled_document(self) &&
                            latest->comparison == self->work.view.comparison;
    return is_current ? latest : NULL;
}

const Outcome *session_outcome(const FdgSession *self)
{
    return self->shown == session_settled_document(self) ? session_settled_outcome(self) : NULL;
}

const Solution *session_solution(const FdgSession *self)
{
    const Outcome *good = live_solver_last_good(self->solver);
    return good ? good->solution : NULL;
}

void session_solve_again(FdgSession *self)
{
    request_solve(self, PACE_SETTLED);
    session_notify(self, CHANGED_STATUS);
}

void session_cancel_solve(FdgSession *self)
{
    history_end_gesture(self->work.history);
    live_solver_cancel(self->solver);
    session_resume(self);
}

void session_queue(FdgSession *self, Action *action)
{
    action_queue_push(self->actions, action);
}

void session_resume(FdgSession *self)
{
    action_queue_resume(self->actions);
}

bool session_has_waiting(const FdgSession *self)
{
    return action_queue_length(self->actions) > 0;
}

void session_collect_typing(FdgSession *self)
{
    if (!self->is_stopped)
        g_signal_emit(self, collect_signal, 0);
}

const JobSlot *session_slot(const FdgSession *self, Task task)
{
    return self->tasks[task];
}

void session_cancel_task(FdgSession *self, Task task)
{
    if (task == TASK_WRITING) {
        job_slot_cancel_first(self->tasks[task]);
        session_notify(self, CHANGED_STATUS);
        session_resume(self);
    } else if (job_slot_is_busy(self->tasks[task])) {
        /* A save may get through all the same, so what is on the disk is no longer known. */
        if (task == TASK_SAVING)
            session_mark_saved(self, NULL, NULL);
        action_queue_cancel(self->actions);
    }
}

static void solver_has_news(GObject *owner)
{
    session_notify(FDG_SESSION(owner), CHANGED_SOLUTION | CHANGED_STATUS);
    session_resume(FDG_SESSION(owner));
}

static void fdg_session_finalize(GObject *object)
{
    FdgSession *self = FDG_SESSION(object);
    action_queue_free(self->actions);
    live_solver_free(self->solver);
    g_object_unref(self->draft);
    for (Task task = 0; task < N_TASKS; task++)
        job_slot_free(self->tasks[task]);
    for (Highlight reason = 0; reason < N_HIGHLIGHTS; reason++)
        mesh_part_unref(self->highlights[reason]);
    document_unref(self->shown);
    work_clear(&self->work);
    work_clear(&self->shelved);
    G_OBJECT_CLASS(fdg_session_parent_class)->finalize(object);
}

static void fdg_session_class_init(FdgSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_session_finalize;
    changed_signal = g_signal_new("changed", FDG_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_UINT);
    message_signal = g_signal_new("message", FDG_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_STRING);
    collect_signal = g_signal_new("collect-typing", FDG_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void fdg_session_init(FdgSession *self)
{
    /* A cancelled save runs to its end, which must not come after that of the next. */
    static GThreadPool *saving_lane;
    if (!saving_lane)
        saving_lane = job_lane_new();
    self->draft = lesson_draft_new();
    self->solver = live_solver_new(solver_has_news, G_OBJECT(self));
    for (Task task = 0; task < N_TASKS; task++)
        self->tasks[task] = job_slot_new(task == TASK_SAVING ? saving_lane : NULL);
    self->actions = action_queue_new(self->tasks, queue_moved, G_OBJECT(self));
    self->shown_range = (Range){0, 1};

    g_autoptr(Mesh) mesh = mesh_new_empty(2);
    g_autoptr(Document) document = document_new(mesh);
    g_autoptr(Project) empty = project_new(document);
    session_open(self, empty, "", NULL);
}

void session_stop(FdgSession *self)
{
    self->is_stopped = true;
    action_queue_stop(self->actions);
    live_solver_forget(self->solver);
    for (Task task = 0; task < N_TASKS; task++)
        job_slot_cancel(self->tasks[task]);
}

FdgSession *session_new(void)
{
    return g_object_new(FDG_TYPE_SESSION, NULL);
}
