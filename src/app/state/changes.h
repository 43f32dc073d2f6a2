/* Changes of the document that take time on a large mesh, and are then made on a worker. */
#pragma once

#include "app/state/session.h"

typedef struct Change Change;

/* Embed as the first member of a value from g_new0(). */
struct Change {
    /* Returns the changed document. It may run on any thread. */
    Document *(*make)(const Change *self, const Document *document, Progress *progress, GError **error);
    void (*clear)(Change *self); /* may be NULL */
    /* On the main thread, with NULL after success. If it is NULL, a failure is told in the window. */
    void (*report)(const Change *self, const GError *error);
    bool is_always_slow;
    bool changes_mesh;     /* the mesh pane then keeps its frame */
    gconstpointer gesture; /* as for session_edit(); the solution then follows live */
};

/* Takes over `change`. It is dropped if the mesh or the paint is changed in another way before it is done. */
void session_change(FdgSession *session, Change *change);

/* For a change that needs nothing but the document. */
void session_change_by(FdgSession *session, Document *(*make)(const Document *document, GError **error));
