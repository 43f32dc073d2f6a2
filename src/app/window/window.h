/* The main window: it holds a session, puts the pages together, and has the actions that menus and keys name.
 */
#pragma once

#include "app/state/session.h"

#include <adwaita.h>

#define FDG_TYPE_WINDOW (fdg_window_get_type())
G_DECLARE_FINAL_TYPE(FdgWindow, fdg_window, FDG, WINDOW, AdwApplicationWindow)

/* Opens `input`; with NULL, work left by a crash or else the first example. */
FdgWindow *window_new(GtkApplication *application, const char *input);

FdgSession *window_session(FdgWindow *self);
/* Brings the recovery copy up to date. To be called until it returns true. */
bool window_copy_work(FdgWindow *self);
