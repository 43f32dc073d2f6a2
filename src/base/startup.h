/* What both programs do first. */
#pragma once

/* Changes the environment and the locale, so there must be no other thread: runtime_prepare(), which ends
 * those of OpenBLAS, comes before it. */
void startup_init(void);
