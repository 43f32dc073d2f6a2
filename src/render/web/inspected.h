/* The inspector's numbers for what a lesson's step looks at, as HTML. */
#pragma once

#include "model/solve/solution.h"
#include "model/teach/lesson.h"

/* Whether the page can show them. Lines, seams and natural conditions are left to the program. */
bool inspected_is_shown(const Document *document, Look look, int target);

void inspected_append(GString *html, const Solution *solution, Look look, int target);
