#include "app/state/session.h"

#include "model/history.h"

typedef struct {
    History *history;
    View view;
    Origin origin;
    Document *saved; /* what is on disk or came from an example; NULL if nothing is */
} Work;

struct _FdgSession {
    GObject parent_instance;
    Work work, shelved;
    gconstpointer gesture;
    Document *announced; /* the document at the last signal */
    bool is_stopped;
    Focus focus;
    Range shown_range;
    LiveSolver *solver;
    JobSlot *tasks[N_TASKS];
};

G_DEFINE_FINAL_TYPE(FdgSession, fdg_session, G_TYPE_OBJECT)

static guint changed_signal, told_signal;

static void work_clear(Work *work)
{
    g_clear_pointer(&work->history, history_free);
    document_unref(work->saved);
    g_free(work->origin.title);
    g_free(work->origin.path);
    *work = (Work){0};
}

void session_notify(FdgSession *self, Changes changes)
{
    if (!self->is_stopped)
        g_signal_emit(self, changed_signal, 0, changes);
}

void session_tell(FdgSession *self, Telling telling, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    if (!self->is_stopped)
        g_signal_emit(self, told_signal, 0, telling, valid);
}

static void request_solve(FdgSession *self, Pace pace)
{
    const Document *document = session_document(self);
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

static void document_changed(FdgSession *self, Pace pace, Changes also)
{
    const Document *document = session_document(self);
    if (self->focus.kind != FOCUS_NOTHING &&
        (also == CHANGED_ALL || !focus_holds(self->focus, self->announced, document))) {
        self->focus = (Focus){FOCUS_NOTHING};
        also |= CHANGED_FOCUS;
    }
    SHARED_SET(document, &self->announced, document);
    request_solve(self, pace);
    session_notify(self, CHANGED_DOCUMENT | CHANGED_STATUS | also);
}

static void work_replaced(FdgSession *self)
{
    self->gesture = NULL;
    job_slot_cancel(self->tasks[TASK_CHANGING]);
    live_solver_forget(self->solver);
    document_changed(self, PACE_SETTLED, CHANGED_ALL);
}

void session_open(FdgSession *self, const Project *project, const char *title, const char *path)
{
    const Work work = {history_new(project->document),
                       project->view,
                       {g_strdup(title), g_strdup(path), project->study_exponents, project->study_levels},
                       document_ref(project->document)};
    work_clear(&self->work);
    self->work = work;
    work_replaced(self);
}

const Origin *session_origin(const FdgSession *self)
{
    return &self->work.origin;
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
    return !session_is_shelved(self) && work_is_modified(&self->work);
}

void session_shelve(FdgSession *self)
{
    if (session_is_shelved(self))
        return;
    self->shelved = self->work;
    self->work = (Work){history_new(session_document(self)), self->shelved.view, {g_strdup("")}};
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
    return history_current(self->work.history);
}

void session_edit(FdgSession *self, const Document *document, gconstpointer gesture, Pace pace)
{
    if (gesture && gesture == self->gesture)
        history_amend(self->work.history, document);
    else
        history_push(self->work.history, document);
    self->gesture = gesture;
    document_changed(self, pace, 0);
}

void session_end_gesture(FdgSession *self)
{
    if (!self->gesture)
        return;
    self->gesture = NULL;
    session_solve_again(self);
}

bool session_is_in_gesture(const FdgSession *self)
{
    return self->gesture != NULL;
}

void session_cancel_gesture(FdgSession *self)
{
    if (!self->gesture)
        return;
    self->gesture = NULL;
    history_drop(self->work.history);
    document_changed(self, PACE_SETTLED, 0);
}

bool session_can_undo(const FdgSession *self)
{
    return history_can_undo(self->work.history);
}

bool session_can_redo(const FdgSession *self)
{
    return history_can_redo(self->work.history);
}

static void move_in_history(FdgSession *self, void (*move)(History *history))
{
    self->gesture = NULL;
    job_slot_cancel(self->tasks[TASK_CHANGING]);
    move(self->work.history);
    document_changed(self, PACE_SETTLED, 0);
}

void session_undo(FdgSession *self)
{
    move_in_history(self, history_undo);
}

void session_redo(FdgSession *self)
{
    move_in_history(self, history_redo);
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
    self->work.view = *view;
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

LiveSolver *session_solver(const FdgSession *self)
{
    return self->solver;
}

const Outcome *session_outcome(const FdgSession *self)
{
    const Outcome *latest = live_solver_latest(self->solver);
    const bool is_current = latest && latest->document == session_document(self) &&
                            latest->comparison == self->work.view.comparison;
    return is_current ? latest : NULL;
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
    self->gesture = NULL;
    live_solver_cancel(self->solver);
}

JobSlot *session_slot(const FdgSession *self, Task task)
{
    return self->tasks[task];
}

void session_start_task(FdgSession *self, Task task, Job *job, JobManners manners)
{
    job_slot_submit(self->tasks[task], job, manners);
    session_notify(self, CHANGED_STATUS);
}

static void solver_has_news(GObject *owner)
{
    session_notify(FDG_SESSION(owner), CHANGED_SOLUTION | CHANGED_STATUS);
}

static void fdg_session_finalize(GObject *object)
{
    FdgSession *self = FDG_SESSION(object);
    live_solver_free(self->solver);
    for (Task task = 0; task < N_TASKS; task++)
        job_slot_free(self->tasks[task]);
    document_unref(self->announced);
    work_clear(&self->work);
    work_clear(&self->shelved);
    G_OBJECT_CLASS(fdg_session_parent_class)->finalize(object);
}

static void fdg_session_class_init(FdgSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_session_finalize;
    changed_signal = g_signal_new("changed", FDG_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_UINT);
    told_signal = g_signal_new("told", FDG_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                               2, G_TYPE_UINT, G_TYPE_STRING);
}

static void fdg_session_init(FdgSession *self)
{
    self->solver = live_solver_new(solver_has_news, G_OBJECT(self));
    for (Task task = 0; task < N_TASKS; task++)
        self->tasks[task] = job_slot_new(NULL);
    self->shown_range = (Range){0, 1};

    g_autoptr(Mesh) mesh = mesh_new_empty(2);
    g_autoptr(Document) document = document_new(mesh);
    g_autoptr(Project) empty = project_new(document);
    session_open(self, empty, "", NULL);
}

void session_stop(FdgSession *self)
{
    self->is_stopped = true;
    live_solver_forget(self->solver);
    for (Task task = 0; task < N_TASKS; task++)
        job_slot_cancel(self->tasks[task]);
}

FdgSession *session_new(void)
{
    return g_object_new(FDG_TYPE_SESSION, NULL);
}
