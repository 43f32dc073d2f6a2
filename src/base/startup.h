/* What both programs do first. */
#pragma once

#include <stdbool.h>

/* Changes the environment and the locale, so there must be no other thread: runtime_prepare(), which ends
 * those of OpenBLAS, comes before it. */
void startup_init(void);

/* A program that runs from its build folder finds its translations and its manual there. */
bool startup_is_in_build_folder(void);
