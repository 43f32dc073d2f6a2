#include "app/state/action_queue.h"

struct ActionQueue {
    JobSlot *const *slots;
    void (*moved)(GObject *owner);
    GObject *owner;
    Action *working; /* on a worker; its job owns it */
    GQueue waiting;
    int depth;   /* of calls to `begin` and `finish` */
    guint place; /* in `waiting`, for the next action that is pushed */
    bool is_stopped;
};

typedef struct {
    Job job;
    ActionQueue *queue;
    Action *action;
} ActionJob;

static void action_free(Action *action)
{
    if (action->clear)
        action->clear(action);
    g_free(action);
}

static void run(Job *job)
{
    Action *action = ((ActionJob *)job)->action;
    action->run(action, &job->progress, &job->error);
}

static void advance(ActionQueue *queue);

static void finish(Job *job)
{
    ActionQueue *queue = ((ActionJob *)job)->queue;
    Action *action = g_steal_pointer(&queue->working);
    queue->place = 0;
    queue->depth++;
    action->finish(action, job->error);
    queue->depth--;
    advance(queue);
}

static void clear(Job *job)
{
    action_free(((ActionJob *)job)->action);
}

static bool is_first(const ActionQueue *queue)
{
    return !queue->working && queue->place == 0;
}

static void line_up(ActionQueue *queue, Action *action)
{
    Action *before = queue->place > 0 ? g_queue_peek_nth(&queue->waiting, queue->place - 1) : NULL;
    if (before && before->absorb && before->absorb == action->absorb && before->absorb(before, action))
        action_free(action);
    else
        g_queue_push_nth(&queue->waiting, action, (int)queue->place++);
}

static void take_turn(ActionQueue *queue, Action *action)
{
    queue->depth++;
    const Turn turn = action->begin ? action->begin(action) : TURN_NEEDS_WORKER;
    queue->depth--;
    if (turn == TURN_IS_OVER || queue->is_stopped) {
        action_free(action);
    } else if (turn == TURN_GOES_LAST) {
        g_queue_push_tail(&queue->waiting, action);
    } else if (turn == TURN_NEEDS_WORKER && is_first(queue)) {
        ActionJob *job = g_new0(ActionJob, 1);
        *job = (ActionJob){{.run = run, .finish = finish, .clear = clear}, queue, action};
        queue->working = action;
        job_slot_submit(queue->slots[action->task], &job->job, JOB_QUEUES);
    } else {
        line_up(queue, action);
    }
}

static void advance(ActionQueue *queue)
{
    queue->place = 0;
    while (is_first(queue) && queue->waiting.length > 0)
        take_turn(queue, g_queue_pop_head(&queue->waiting));
    queue->moved(queue->owner);
}

void action_queue_push(ActionQueue *queue, Action *action)
{
    if (queue->depth == 0)
        queue->place = queue->waiting.length;
    if (queue->is_stopped)
        action_free(action);
    else if (is_first(queue))
        take_turn(queue, action);
    else
        line_up(queue, action);
    if (queue->depth == 0 && action_queue_length(queue) > 0)
        queue->moved(queue->owner);
}

void action_queue_resume(ActionQueue *queue)
{
    if (queue->depth == 0 && !queue->working && queue->waiting.length > 0)
        advance(queue);
}

static void give_up_work(ActionQueue *queue)
{
    const Action *action = g_steal_pointer(&queue->working);
    if (action)
        job_slot_cancel(queue->slots[action->task]);
}

void action_queue_cancel(ActionQueue *queue)
{
    g_return_if_fail(queue->depth == 0);
    if (!queue->working)
        return;
    const bool was_counted_on = queue->working->task != TASK_SAVING;
    give_up_work(queue);
    for (guint left = queue->waiting.length; was_counted_on && left > 0; left--) {
        Action *action = g_queue_pop_head(&queue->waiting);
        if (action->outlasts_cancel)
            g_queue_push_tail(&queue->waiting, action);
        else
            action_free(action);
    }
    advance(queue);
}

guint action_queue_length(const ActionQueue *queue)
{
    return queue->waiting.length + (queue->working != NULL);
}

void action_queue_foresee(const ActionQueue *queue, History *history)
{
    if (queue->working && queue->working->foresee)
        queue->working->foresee(queue->working, history);
    for (const GList *link = queue->waiting.head; link; link = link->next) {
        const Action *action = link->data;
        if (action->foresee)
            action->foresee(action, history);
    }
}

ActionQueue *action_queue_new(JobSlot *const *slots, void (*moved)(GObject *owner), GObject *owner)
{
    ActionQueue *queue = g_new(ActionQueue, 1);
    *queue = (ActionQueue){slots, moved, owner};
    return queue;
}

void action_queue_stop(ActionQueue *queue)
{
    queue->is_stopped = true;
    give_up_work(queue);
    g_queue_clear_full(&queue->waiting, (GDestroyNotify)action_free);
}

void action_queue_free(ActionQueue *queue)
{
    action_queue_stop(queue);
    g_free(queue);
}
