/* What can be exported as a figure, and the writing of it. */
#pragma once

#include "app/state/session.h"
#include "render/figure/animation.h"
#include "render/web/options.h"

#include <gtk/gtk.h>

/* One thing that can be exported, as it was when the user asked. */
typedef struct {
    const char *title;
    Drawable *drawable;
    char *parameters; /* markup, or NULL */
    Document *document;
    View view;
    bool can_be_animated, is_mesh;
    bool can_be_a_page;
    WebSubject page_subject;
} ExportSource;

DECLARE_SHARED(ExportSource, export_source)

/* Of ExportSource: the pictures under `window` that are up to date, the one that the user is looking at
 * first. NULL, with a word to the user, if there is none. */
GPtrArray *export_sources_in(GtkWidget *window, FdgSession *session);

Figure export_source_figure(const ExportSource *export_source);

/* On a worker. With an `animation` that is not NULL, that is written. */
void export_source_write(const ExportSource *export_source, FdgSession *session, const FigureOptions *options,
                         const Animation *animation, const char *path);
void export_source_copy(const ExportSource *export_source, FdgSession *session, const FigureOptions *options,
                        GdkClipboard *clipboard);
