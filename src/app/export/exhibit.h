/* What can be exported as a figure, and the writing of it. */
#pragma once

#include "app/state/session.h"
#include "render/figure/animation.h"

#include <gtk/gtk.h>

/* One thing that can be exported, as it was when the user asked. */
typedef struct {
    const char *title;
    Drawable *drawable;
    char *parameters; /* markup, or NULL */
    Document *document;
    View view;
    bool can_be_animated, is_mesh;
} Exhibit;

DECLARE_SHARED(Exhibit, exhibit)

/* Of Exhibit: the pictures under `window` that are up to date, the one that the user is looking at first.
 * NULL, with a word to the user, if there is none. */
GPtrArray *exhibits_in(GtkWidget *window, FdgSession *session);

Figure exhibit_figure(const Exhibit *exhibit);

/* On a worker. With an `animation` that is not NULL, that is written. */
void exhibit_write(const Exhibit *exhibit, FdgSession *session, const FigureOptions *options,
                   const Animation *animation, const char *path);
void exhibit_copy(const Exhibit *exhibit, FdgSession *session, const FigureOptions *options,
                  GdkClipboard *clipboard);
