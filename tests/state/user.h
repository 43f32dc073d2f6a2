/* A session with its own folder, worked as the window works it. */
#pragma once

#include "app/state/changes.h"
#include "app/state/project_files.h"
#include "support/support.h"

typedef struct {
    FdgSession *session;
    ProjectFiles *files;
    char *folder;
    GString *log; /* the questions and errors so far, one a line, without the folder's name */
    bool is_asked, is_closed;
    Question question;
} User;

/* With `input` open. */
User *user_new(const char *input);
void user_free(User *user);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(User, user_free)

/* Lets one job of this task run. False if there is none. */
bool user_run(User *user, Task task);
/* Runs jobs, but no solve, until only a question or a solve can be in the way. */
void user_wait(User *user);
/* `name` is of a file in the user's folder, or NULL. */
void user_answer(User *user, Question question, Answer answer, const char *name);

typedef enum { REFINE, ALL_FEM, INVERT, REFUSED, N_MESH_EDITS } MeshEdit;
/* If `is_slow`, it goes to a worker however small the mesh. */
void user_edit_mesh(User *user, MeshEdit edit, bool is_slow, gconstpointer gesture);
/* As the panels do: a value that is shown already makes no edit. */
void user_set_penalty(User *user, double value, gconstpointer gesture);
void user_set_formula(User *user, ProblemField field, const char *text);

void user_save(User *user, const char *name);
void user_open(User *user, const char *name);
/* Writes the settled document as a project, in the way of an export. */
void user_export(User *user, const char *name);
/* As the lesson player does. */
void user_start_lesson(User *user);
void user_end_lesson(User *user);

char *user_path(const User *user, const char *name);
/* The file as a project; NULL if there is none. */
Project *user_read(const User *user, const char *name);
const Document *user_document(const User *user);
int user_dg_cells(const User *user);
