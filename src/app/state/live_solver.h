/* Keeps a solution up with a document that keeps changing, and prepares the slider in the background. */
#pragma once

#include "base/job.h"
#include "model/solve/flow_balance.h"
#include "model/solve/flow_doubts.h"
#include "model/solve/slider.h"
#include "model/solve/sweep.h"
#include "model/view.h"

/* The answer to one request. */
typedef struct {
    Document *document;
    Comparison comparison;
    Solution *solution; /* NULL if `error` is set */
    GError *error;
    Solution *other; /* the comparison's; NULL if there is none or `other_error` is set */
    GError *other_error;
    int fem_unknowns;   /* of the same mesh, all FEM but for its contacts */
    FlowBalance flows;  /* where the problem has entries */
    FlowDoubts doubts;  /* likewise */
    bool is_unbalanced; /* `error` says only that source and flux do not balance */
} Outcome;

DECLARE_SHARED(Outcome, outcome)

typedef enum {
    PACE_SETTLED,
    PACE_MOVING, /* more requests will follow at once: steps on the way are shown, and a preview will do */
} Pace;

typedef struct LiveSolver LiveSolver;

/* `notify` is called when anything below has changed. */
LiveSolver *live_solver_new(void (*notify)(GObject *owner), GObject *owner);
void live_solver_free(LiveSolver *solver);

void live_solver_request(LiveSolver *solver, const Document *document, Comparison comparison, Pace pace);
/* While previews are waiting to be drawn, another would only take the processor from that. */
void live_solver_hold_previews(LiveSolver *solver, bool holds);
void live_solver_cancel(LiveSolver *solver);
/* Drops all results, when another document is opened. */
void live_solver_forget(LiveSolver *solver);

/* The newest outcome, and the newest with a solution. Either may be NULL. */
const Outcome *live_solver_latest(const LiveSolver *solver);
const Outcome *live_solver_last_good(const LiveSolver *solver);
/* The usual range, widened to hold the penalty. While that is dragged the range stays as it is. */
Range live_solver_slider_range(const LiveSolver *solver);
/* The document's results over the slider's range, as far as known, or NULL. */
const Sweep *live_solver_sweep(const LiveSolver *solver);
const JobSlot *live_solver_slot(const LiveSolver *solver);
/* Whether answers trail a stream of requests by no more than a few frames. */
bool live_solver_keeps_up(const LiveSolver *solver);
bool live_solver_is_preparing(const LiveSolver *solver);
