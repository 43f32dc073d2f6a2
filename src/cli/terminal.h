/* Progress on standard error, and only on a terminal. */
#pragma once

#include "base/progress.h"

/* NULL when standard error is no terminal. */
Progress *terminal_progress(void);
/* Wipes the progress line, before anything else is printed. */
void terminal_clear_progress(void);
