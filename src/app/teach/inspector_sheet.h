/* Private to this folder: what the inspector writes. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

/* Appends the numbers of `focus` to `sheet`, and returns their title. The address of a link in a label is
 * "KIND INDEX" of another focus. */
char *inspector_sheet_fill(GtkBox *sheet, const Solution *solution, Focus focus);
