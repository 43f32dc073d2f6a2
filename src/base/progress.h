/* How long work tells where it is and learns that it should stop. NULL is accepted everywhere. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct Progress Progress;

/* Embed this as the first member to give `report` more to work with. */
struct Progress {
    GCancellable *cancellable; /* may be NULL */
    /* May be NULL. Runs on the working thread; `phase` is a translated string that lives for ever. */
    void (*report)(Progress *self, const char *phase, double fraction);
};

/* Reports that `phase` is `fraction` done. False, with G_IO_ERROR_CANCELLED, if the work should stop. */
bool progress_step(Progress *progress, const char *phase, double fraction, GError **error);
