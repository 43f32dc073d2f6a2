/* Private to files.c and opening.c. */
#pragma once

#include "app/state/recovery.h"
#include "app/window/window_private.h"

/* What waits for the user's word on unsaved work: a project to put in its place, or else closing. */
typedef struct {
    bool is_waiting;
    Project *project;
    char *input;
    bool is_orphan;
} Next;

struct Files {
    FdgWindow *window;
    Recovery *recovery;
    const Orphan *orphan; /* until it is opened */
    JobSlot *saving;
    Next next;
    bool has_opened, may_close;
};

/* Takes over `next`. A save that is under way goes on with it when it ends. */
void files_ask_and_go_on(Files *files, Next next);

/* Adds the actions that open, and starts on the window's first input, which may be NULL. */
void opening_begin(Files *files, const char *input);
/* Puts the project that `next` holds into the session. */
void opening_install(Files *files, const Next *next);
