/* Unsaved work is copied to the user's state folder as it changes, so that it comes back after a crash. */
#pragma once

#include "app/state/session.h"

typedef struct Recovery Recovery;

/* The session's own work, or the lesson that is being written. */
typedef enum { RECOVERY_OF_PROJECT, RECOVERY_OF_LESSON } RecoveryKind;

Recovery *recovery_new(FdgSession *session, RecoveryKind kind);
/* After an orderly close: the copy is removed. */
void recovery_free(Recovery *recovery);
/* Starts a copy that is due, without its delay. True if none is left to write. */
bool recovery_hurry(Recovery *recovery);

/* The newest copy that no running window looks after. It is claimed for this one. */
typedef struct {
    char *file;
    char *title;
    char *path; /* where the project was saved before, or NULL */
} Orphan;

const Orphan *recovery_claim_orphan(Recovery *recovery);
/* Once the orphan is open in the session: it is removed as soon as this window has its own copy. */
void recovery_adopt_orphan(Recovery *recovery);
