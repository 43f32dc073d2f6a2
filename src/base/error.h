/* Errors meant for users. A message names the cause and, where there is one, the cure. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define FLATDG_ERROR (flatdg_error_quark())
GQuark flatdg_error_quark(void);

typedef enum {
    ERROR_USAGE,     /* a wrong command line */
    ERROR_FILE,      /* a file that cannot be read or written */
    ERROR_FORMULA,   /* a formula that cannot be parsed or evaluated */
    ERROR_MESH,      /* a mesh, or an edit of one, that is not valid */
    ERROR_SOLVE,     /* a problem with no solution that we can compute */
    ERROR_LIMIT,     /* a request beyond a stated limit or the machine's memory */
    ERROR_NO_CHANGE, /* a request that would leave all as it is */
} ErrorCode;

void error_set(GError **error, ErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Sets the error and is false, for `return fail(error, ...)`. */
#define fail(...) (error_set(__VA_ARGS__), false)
