/* What the user asks for is done in the order of asking. An action that needs a worker, an answer or a
 * picture holds up those behind it. All calls are for the main thread. */
#pragma once

#include "base/job.h"
#include "model/history.h"

typedef struct Action Action;
typedef struct ActionQueue ActionQueue;

typedef enum {
    TURN_IS_OVER,
    TURN_NEEDS_WORKER, /* `run` and `finish` follow */
    TURN_WAITS,        /* `begin` is called again whenever the queue is resumed */
    TURN_GOES_LAST,    /* and begins again behind all that waits now */
} Turn;

/* Long work that the user asked for. The window shows its progress and can cancel it. */
typedef enum {
    TASK_OPENING,
    TASK_CHANGING, /* meshing, or editing a large mesh */
    TASK_SAVING,
    TASK_WRITING, /* exports, which go on beside the queue */
    N_TASKS,
} Task;

/* Embed as the first member of a value from g_new0(). Functions that are not needed may be NULL. Actions that
 * are pushed from `begin` or `finish` are part of this one, and so come before all that waits. */
struct Action {
    Turn (*begin)(Action *self);                                   /* NULL asks for a worker */
    void (*run)(Action *self, Progress *progress, GError **error); /* on the worker */
    void (*finish)(Action *self, const GError *error);             /* unless it was cancelled */
    void (*clear)(Action *self);                                   /* always */
    /* Offered the next action if that has the same function. True if this one now stands for both. */
    bool (*absorb)(Action *self, Action *next);
    /* Does to a copy of the history what is known of the action beforehand. */
    void (*foresee)(const Action *self, History *history);
    Task task;
    bool outlasts_cancel; /* it still makes sense when the work before it is cancelled */
};

/* Borrows `slots`, one for each Task. `moved` is called after actions have joined or left the line. */
ActionQueue *action_queue_new(JobSlot *const *slots, void (*moved)(GObject *owner), GObject *owner);
/* Drops all actions, and any that are pushed later. */
void action_queue_stop(ActionQueue *queue);
void action_queue_free(ActionQueue *queue);

/* Takes over the action, and begins it at once if nothing is before it. */
void action_queue_push(ActionQueue *queue, Action *action);
/* To be called when something has happened that an action may be waiting for. */
void action_queue_resume(ActionQueue *queue);
/* Gives up the action that is on a worker, and those behind it that counted on it. */
void action_queue_cancel(ActionQueue *queue);

/* Of the actions that wait or are on a worker. */
guint action_queue_length(const ActionQueue *queue);
void action_queue_foresee(const ActionQueue *queue, History *history);
