/* Every job that is sent to a worker is held back until the test lets it go. The linker sends
 * g_thread_pool_push() here. */
#pragma once

#include "base/job.h"

/* Runs the held job of this slot on its real worker, and waits for its end. False if there is none. */
bool held_jobs_run_one(const JobSlot *slot);
/* The same for all, until none is left. */
void held_jobs_run_all(void);

/* While this is on, nothing is held: jobs, solves too, run beside the main thread, where ThreadSanitizer can
 * catch them at a race. held_jobs_run_one() then waits for any event, if the slot is busy. */
void held_jobs_let_run_free(bool is_on);
