/* Check buttons for the flags among a document's settings. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

/* Ties each check button under `root` that is named "document:SETTING" to that row of document_settings, both
 * ways. */
void flag_buttons_bind(GtkWidget *root, FdgSession *session);
