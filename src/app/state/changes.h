/* Changes of the document that take time on a large mesh, and are then made on a worker. */
#pragma once

#include "app/state/session.h"

typedef struct Change Change;

/* Embed as the first member of a value from g_new0(). */
struct Change {
    /* Returns the changed document; NULL without an error changes nothing. It may run on any thread. */
    Document *(*make)(const Change *self, const Document *document, Progress *progress, GError **error);
    void (*clear)(Change *self); /* may be NULL */
    /* On the main thread, with NULL after success. If it is NULL, a failure is told in the window. */
    void (*report)(const Change *self, const GError *error);
    /* On the main thread, just before the changed document is shown. May be NULL. */
    void (*prepare_view)(FdgSession *session);
    bool is_always_slow;
    bool is_of_problem; /* and not of the mesh: for the words that tell of the work */
    /* As for session_edit(); the solution then follows live. Each change of a gesture must hold all that the
     * earlier ones did, since one that still waits is replaced by the next. */
    gconstpointer gesture;
};

/* Takes over `change`, and makes it when its turn comes. */
void session_change(FdgSession *session, Change *change);

/* For a change that needs nothing but the document. An empty mesh is left alone. */
void session_change_by(FdgSession *session, Document *(*make)(const Document *document, GError **error));
