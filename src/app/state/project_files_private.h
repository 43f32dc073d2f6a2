/* Private to project_files.c and opening.c. */
#pragma once

#include "app/state/project_files.h"

struct ProjectFiles {
    FdgSession *session;
    const FilesHost *host;
    GObject *owner;
    bool is_asking;
    Answer answer; /* the last one */
    char *answered_path;
    bool has_opened, is_closing, closes_when_written;
};

/* How far an action has come with the work that it is about to drop. It starts as zero. */
typedef enum { LEAVE_NOT_ASKED, LEAVE_ASKED, LEAVE_SAVING, LEAVE_GIVEN, LEAVE_REFUSED } Leave;

/* For an action's `begin`: asks about unsaved work and saves it. False while the action must wait. */
bool project_files_seek_leave(ProjectFiles *files, Leave *leave);
