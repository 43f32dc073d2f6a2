/* Refusing work that cannot fit, before it starts. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* False, with the estimate in the message, if `bytes` exceeds what this process may use. */
bool memory_check(double bytes, GError **error);
