/* Refusing work that cannot fit, before it starts. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* False, with the estimate in the message, if `bytes` exceeds what this process may use. */
bool memory_check(double bytes, GError **error);

/* Has the allocator keep freed arrays for the next solve or frame. Fresh pages cost as much as the arithmetic
 * that is done on them. */
void memory_keep_freed_arrays(void);
/* Gives them back to the system, when the sizes at hand are about to change. */
void memory_return_freed_arrays(void);
