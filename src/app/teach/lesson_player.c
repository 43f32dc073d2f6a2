#include "app/teach/lesson_player.h"

#include "io/lesson_file.h"
#include "model/teach/step_focus.h"

#include <glib/gi18n.h>

typedef struct {
    Lesson *lesson;
    int step;
} Place;

struct _FdgLessonPlayer {
    GObject parent_instance;
    FdgSession *session;
    FdgToolbox *toolbox;
    GPtrArray *shipped;
    Place shown, wanted; /* they differ while a step is being set up, and after one has failed */
    const char *own_tool;
};

G_DEFINE_FINAL_TYPE(FdgLessonPlayer, fdg_lesson_player, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct {
    Action action;
    FdgLessonPlayer *player;
    Place place;
    Project *project;
    int target;
} StepAction;

static void place_set(Place *place, const Lesson *lesson, int step)
{
    SHARED_SET(lesson, &place->lesson, lesson);
    place->step = step;
}

static void run_step(Action *action, Progress *progress, GError **error)
{
    StepAction *self = (StepAction *)action;
    self->project = lesson_open_step(self->place.lesson, self->place.step, &self->target, progress, error);
}

static void finish_step(Action *action, const GError *error)
{
    const StepAction *done = (const StepAction *)action;
    FdgLessonPlayer *self = done->player;
    if (error) {
        session_show_message(self->session, MESSAGE_ERROR, "%s", error->message);
        return;
    }
    const LessonStep *step = lesson_step(done->place.lesson, done->place.step);
    const char *title = done->place.lesson->title;
    if (!self->shown.lesson)
        self->own_tool = toolbox_tool(self->toolbox)->name;
    toolbox_cancel(self->toolbox);
    session_shelve(self->session);
    place_set(&self->shown, done->place.lesson, done->place.step);
    place_set(&self->wanted, done->place.lesson, done->place.step);
    session_open(self->session, done->project, *title ? title : _("Untitled"), NULL);
    toolbox_take(self->toolbox, step->tool);
    session_set_focus(self->session, focus_of_step(step, done->target, done->project->document->mesh->dim));
    g_signal_emit(self, changed_signal, 0);
}

static void clear_step(Action *action)
{
    StepAction *self = (StepAction *)action;
    lesson_unref(self->place.lesson);
    g_clear_pointer(&self->project, project_free);
}

void lesson_player_start(FdgLessonPlayer *self, const Lesson *lesson, int step)
{
    StepAction *setting = g_new0(StepAction, 1);
    *setting = (StepAction){
        {.run = run_step, .finish = finish_step, .clear = clear_step, .task = TASK_OPENING}, self};
    place_set(&setting->place, lesson, step);
    session_collect_typing(self->session);
    session_queue(self->session, &setting->action);
}

const Lesson *lesson_player_neighbour(const FdgLessonPlayer *self, int way)
{
    guint index = 0;
    if (!g_ptr_array_find(self->shipped, self->shown.lesson, &index))
        return NULL;
    const int other = (int)index + way;
    return other >= 0 && other < (int)self->shipped->len ? self->shipped->pdata[other] : NULL;
}

typedef struct {
    Action action;
    FdgLessonPlayer *player;
    int way;   /* 1 on, −1 back, or 0 to stay */
    bool ends; /* if it does not move */
} MoveAction;

/* It counts from the step that was asked for last, so that a step that fails can be passed. */
static Turn begin_move(Action *action)
{
    const MoveAction *move = (const MoveAction *)action;
    FdgLessonPlayer *self = move->player;
    const Lesson *lesson = self->wanted.lesson, *neighbour = lesson_player_neighbour(self, move->way);
    const int step = self->wanted.step + move->way;
    if (!lesson)
        return TURN_IS_OVER;
    if (move->way != 0 && step >= 0 && step < (int)lesson->steps->len) {
        self->wanted.step = step;
        lesson_player_start(self, lesson, step);
    } else if (move->way != 0 && neighbour) {
        lesson_player_start(self, neighbour, move->way > 0 ? 0 : (int)neighbour->steps->len - 1);
    } else if (move->ends) {
        toolbox_cancel(self->toolbox);
        session_unshelve(self->session);
        toolbox_take(self->toolbox, self->own_tool);
    }
    return TURN_IS_OVER;
}

static void queue_move(FdgLessonPlayer *self, int way, bool ends)
{
    MoveAction *move = g_new0(MoveAction, 1);
    *move = (MoveAction){{.begin = begin_move, .outlasts_cancel = way == 0}, self, way, ends};
    session_queue(self->session, &move->action);
}

void lesson_player_move(FdgLessonPlayer *self, int way)
{
    queue_move(self, way, false);
}

void lesson_player_move_or_end(FdgLessonPlayer *self)
{
    queue_move(self, 1, true);
}

void lesson_player_end(FdgLessonPlayer *self)
{
    queue_move(self, 0, true);
}

const Lesson *lesson_player_lesson(const FdgLessonPlayer *self, int *step)
{
    *step = self->shown.step;
    return self->shown.lesson;
}

const GPtrArray *lesson_player_shipped(const FdgLessonPlayer *self)
{
    return self->shipped;
}

/* Opening anything else takes the user's work off the shelf, and so ends the lesson. */
static void refresh(FdgLessonPlayer *self, G_GNUC_UNUSED Changes changes)
{
    if (!self->shown.lesson || session_is_shelved(self->session))
        return;
    place_set(&self->shown, NULL, 0);
    place_set(&self->wanted, NULL, 0);
    g_signal_emit(self, changed_signal, 0);
}

static void fdg_lesson_player_finalize(GObject *object)
{
    FdgLessonPlayer *self = FDG_LESSON_PLAYER(object);
    lesson_unref(self->shown.lesson);
    lesson_unref(self->wanted.lesson);
    g_ptr_array_unref(self->shipped);
    G_OBJECT_CLASS(fdg_lesson_player_parent_class)->finalize(object);
}

static void fdg_lesson_player_class_init(FdgLessonPlayerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_lesson_player_finalize;
    changed_signal = g_signal_new("changed", FDG_TYPE_LESSON_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void fdg_lesson_player_init(FdgLessonPlayer *self)
{
    self->shipped = lessons_shipped();
}

FdgLessonPlayer *lesson_player_new(FdgSession *session, FdgToolbox *toolbox)
{
    FdgLessonPlayer *self = g_object_new(FDG_TYPE_LESSON_PLAYER, NULL);
    self->session = session;
    self->toolbox = toolbox;
    session_watch(session, refresh, self);
    return self;
}
