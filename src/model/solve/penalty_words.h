/* The sentence under the slider. */
#pragma once

#include "model/solve/sweep.h"

/* What the document's penalty means on its mesh. `solution` and `sweep` may be NULL, or belong to another
 * penalty. */
char *penalty_words(const Document *document, const Solution *solution, const Sweep *sweep);

/* The warnings of a solve, of which there is at least one, in ever shorter wordings. */
GStrv warning_wordings(const GPtrArray *warnings);
