/* document → flat mesh → linear system → solution. The window, the command line and the figures all use this.
 */
#pragma once

#include "model/solve/solution.h"

/* What solve() begins with: false if the document has no cells, an entry that selects nothing, a penalty or a
 * β that is out of range, or would not fit in memory. */
bool solve_check(const Document *document, GError **error);

/* Whether the two share their mesh, painting and problem, and have the same method. */
bool solve_differs_only_in_penalty(const Document *a, const Document *b);

/* Redoes only the stages that differ from those of `previous`, which may be NULL. The result does not depend
 * on `previous`, to the last bit. */
Solution *solve(const Document *document, const Solution *previous, Progress *progress, GError **error);

/* The system whose solution this is. */
LinearSystem *solution_system(const Solution *solution);
