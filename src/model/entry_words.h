/* An entry of a problem in a few words, for lists and pictures. The results are plain text, not markup. */
#pragma once

#include "fem/problem.h"

/* "u = 1", "insulated", "κ = 5, u₀ = 20", "α = 10, f = 0" or "γ = 4". A condition's data that were left empty
 * show what is in force; a region shows those that it gives. With NONE, the rest of the boundary. */
char *entry_label(const Problem *problem, int entry);

/* The same for the cells that no region selects: the problem's own data, of those that regions change. */
char *label_outside_regions(const Problem *problem);

/* Whether it is a Neumann condition whose flux is 0. */
bool entry_is_insulated(const Problem *problem, int entry);

/* On one line, and cut to `most` characters with an ellipsis. */
char *text_shortened(const char *text, int most);
