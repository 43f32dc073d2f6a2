/* Writing a file on a worker, with progress, and a word when it is done. */
#pragma once

#include "app/state/session.h"

typedef struct Writing Writing;

/* Embed as the first member of a value from g_new0(). */
struct Writing {
    Job job;
    bool (*write)(const Writing *self, Progress *progress, GError **error); /* on the worker */
    void (*clear)(Writing *self);
    FdgSession *session;
    char *path;
};

/* Takes over `writing`. It is refused, with a word, while another file is being written. */
void session_write(FdgSession *session, Writing *writing, const char *path);

/* The document's title without a suffix, to suggest as a file's name. */
char *session_file_stem(const FdgSession *session);

/* The solution of the document as it is now. If there is none yet, or only a preview, the user is told. */
const Solution *session_solution_to_export(FdgSession *session);
