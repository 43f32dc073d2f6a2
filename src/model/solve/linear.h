/* Private to this folder: the linear solve of the pipeline, by the two-level solver or directly. */
#pragma once

#include "model/solve/solution.h"

/* The factorisation of the coarse space takes longest, so it runs beside the assembly, and beside a direct
 * solve. */
typedef struct CoarseJob CoarseJob;

/* For a solution that has its `data`. */
CoarseJob *coarse_job_start(Solution *solution);
/* Waits for the job, and gives the solution its coarse space if there is one. Accepts NULL. */
void coarse_job_finish(CoarseJob *job);

/* The solution's system. If it will be solved directly, UMFPACK analyses its pattern meanwhile. */
LinearSystem *linear_assemble(Solution *solution);

/* Sets the solution's values and tells how they were found. Finishes *job if it needs it. */
bool linear_solve(Solution *solution, const LinearSystem *system, CoarseJob **job, Progress *progress,
                  GError **error);
