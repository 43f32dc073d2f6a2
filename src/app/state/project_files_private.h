/* Private to the files that open, save and close projects and lessons. */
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
    bool gives_up_lesson; /* while closing */
};

static inline void project_files_ask(ProjectFiles *files, Question question, const char *name)
{
    files->is_asking = true;
    files->host->ask(files->owner, question, name);
}

/* How far an action has come with the work that it is about to drop. It starts as zero. */
typedef enum { LEAVE_NOT_ASKED, LEAVE_ASKED, LEAVE_SAVING, LEAVE_GIVEN, LEAVE_REFUSED } Leave;

/* For an action's `begin`: asks about unsaved work and saves it. False while the action must wait. */
bool project_files_seek_leave(ProjectFiles *files, Leave *leave);
/* The same for the lesson that is being written. */
bool lesson_seek_leave(ProjectFiles *files, Leave *leave);

/* Whether the user's own work has changes that would be lost. Work that has no file is safe as a step. */
bool project_files_work_is_at_risk(const ProjectFiles *files);
