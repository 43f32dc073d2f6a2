/* Writing a file on a worker, with progress, and a word when it is done. */
#pragma once

#include "app/state/session.h"

typedef struct Writing Writing;

/* Embed as the first member of a value from g_new0(). */
struct Writing {
    Job job;
    bool (*write)(const Writing *self, Progress *progress, GError **error); /* on the worker */
    void (*clear)(Writing *self);
    void (*deliver)(Writing *self); /* without a path: on the main thread, after success */
    FdgSession *session;
    char *path;
    char *notice; /* `write` may leave words here that are shown after success; `clear` frees them */
};

/* Takes over `writing`, which starts when the earlier ones have ended. `path` is NULL for the clipboard. */
void session_write(FdgSession *session, Writing *writing, const char *path);
/* The first file that is not written yet, or NULL. */
const char *session_unwritten_file(const FdgSession *session);
bool session_will_write(const FdgSession *session, const char *path);

typedef enum { EXPORT_OF_DOCUMENT, EXPORT_OF_SOLUTION } ExportSubject;

/* Calls `start(owner, path)` when all that was asked for before is done and, for a solution, solved.
 * `owner` must live until the session stops; `path` may be NULL. */
void session_export(FdgSession *session, ExportSubject subject,
                    void (*start)(GObject *owner, const char *path), GObject *owner, const char *path);

/* The document's title without a suffix, to suggest as a file's name. */
char *session_file_stem(const FdgSession *session);

/* The solution of the settled document. If there is none yet, or only a preview, the user is told. */
const Solution *session_solution_to_export(FdgSession *session);
