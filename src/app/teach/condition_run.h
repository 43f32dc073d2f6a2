/* Private to this folder: estimates the condition number of a solution, and then its curve over J_min, one
 * factorisation at a time. */
#pragma once

#include "model/teach/condition.h"

typedef struct ConditionRun ConditionRun;

/* `notify` is called when one more estimate has ended. */
ConditionRun *condition_run_new(void (*notify)(GObject *owner), GObject *owner);
void condition_run_free(ConditionRun *run);

/* Drops what does not hold for this solution. NULL stops all work. */
void condition_run_follow(ConditionRun *run, const Solution *solution);

/* The newest estimate on this mesh and painting, or NULL. It may be for an earlier penalty. */
const Condition *condition_run_latest(const ConditionRun *run, bool *is_current);
/* Why the present penalty has no estimate, or NULL. */
const char *condition_run_trouble(const ConditionRun *run);
/* Of Condition: the part of the curve that is known. */
const GArray *condition_run_curve(const ConditionRun *run);
