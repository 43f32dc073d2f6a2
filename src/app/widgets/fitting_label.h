/* A label of a fixed number of lines, which shows the first of several wordings that it has room for. */
#pragma once

#include <gtk/gtk.h>

#define FDG_TYPE_FITTING_LABEL (fdg_fitting_label_get_type())
G_DECLARE_FINAL_TYPE(FdgFittingLabel, fdg_fitting_label, FDG, FITTING_LABEL, GtkWidget)

/* The wording that is shown takes `name` as its widget's name. */
FdgFittingLabel *fitting_label_new(const char *name, int n_lines);

/* `wordings` are markup, from the longest to the shortest, and end with NULL. The label asks for the width of
 * the longest; if it expands, only for that of the shortest. Where it shortens, the longest is its tooltip.
 */
void fitting_label_set(FdgFittingLabel *self, const char *const *wordings);
