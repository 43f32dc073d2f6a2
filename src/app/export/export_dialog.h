/* Choosing how a figure or an animation is to look, with a live preview. */
#pragma once

#include "app/export/export_web.h"

/* `export_sources` holds at least one ExportSource. `lesson` is the one that is open, or NULL. The dialog
 * starts with the choices made last time. */
void export_dialog_show(GtkWindow *parent, FdgSession *session, GPtrArray *export_sources,
                        const Lesson *lesson);
