/* A slider that edits the document: one drag, or one run of key presses, is one step of undo. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

/* Ends the session's gesture on release, or shortly after the last key or wheel step. */
void slider_gesture_attach(GtkRange *slider, FdgSession *session);
