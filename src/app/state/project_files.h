/* Saving, opening and closing, each in its turn, with the questions that stand between work and its loss. */
#pragma once

#include "app/state/recovery.h"

typedef struct ProjectFiles ProjectFiles;

typedef enum {
    QUESTION_SAVE_CHANGES,   /* to the work with this title */
    QUESTION_WHERE_TO_SAVE,  /* the project, for which this name is proposed */
    QUESTION_FINISH_WRITING, /* the file with this name, before closing */
    QUESTION_SAVE_LESSON,    /* with this title */
    QUESTION_WHERE_TO_SAVE_LESSON,
    QUESTION_KEEP_STATE, /* as a step, before another step takes its place */
} Question;

typedef enum { ANSWER_CANCEL, ANSWER_NO, ANSWER_YES } Answer;

typedef struct {
    /* All later actions wait for project_files_answer(), which must not be called from within this. */
    void (*ask)(GObject *owner, Question question, const char *name);
    void (*used_file)(GObject *owner, const char *path); /* it was opened or saved */
    void (*opened)(GObject *owner, const Project *project, bool is_orphan);
    void (*lost_orphan)(GObject *owner); /* it cannot be read */
    void (*close)(GObject *owner);
    void (*play)(GObject *owner, const Lesson *lesson); /* what was opened is a lesson */
} FilesHost;

ProjectFiles *project_files_new(FdgSession *session, const FilesHost *host, GObject *owner);
/* Only after session_stop(). */
void project_files_free(ProjectFiles *files);

/* With NULL: to the file that the project has by then, or else where the user says. */
void project_files_save(ProjectFiles *files, const char *path);

/* Stands for an empty canvas. No file has this name. */
#define EMPTY_INPUT ""
/* The input is read first, and only then is the user asked about the work that it replaces. If the first
 * input of all cannot be read, or is a lesson, an example becomes the work. */
void project_files_open(ProjectFiles *files, const char *input);
/* `orphan` must live as long as `files`. */
void project_files_recover(ProjectFiles *files, const Orphan *orphan);

/* Whether closing now would lose nothing. */
bool project_files_can_close(ProjectFiles *files);
/* Stops the session and calls the host's `close`, once nothing would be lost, or the user has given it up. */
void project_files_close(ProjectFiles *files);

/* `path` goes with ANSWER_YES to a question of where to save. */
void project_files_answer(ProjectFiles *files, Answer answer, const char *path);
