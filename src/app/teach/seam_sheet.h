/* What the inspector says of seams. */
#pragma once

#include "app/teach/sheet_widgets.h"

/* For an edge on a seam. Returns the title. */
char *seam_sheet_fill(GtkBox *sheet, const Solution *solution, int facet);

/* For a flat triangle on this edge. */
void seam_sheet_explain(GtkBox *sheet, const Solution *solution, int facet);
/* The edges of seams that end at a vertex, if there are any, and their jumps there. */
void seam_sheet_add_edges_at(GtkBox *sheet, const Solution *solution, int vertex);
