/* What a page says in words and numbers, as HTML. */
#pragma once

#include "model/teach/lesson.h"
#include "render/web/stops.h"

/* "J_min = 9.8·10⁻⁴  p = 4  D = 128…181" */
void readout_penalty(GString *html, const Solution *solution);

/* The rows of a table. `step` may be NULL, or asks for more of them. Each number also stands in full in a
 * <data> element, under the name that it has in JSON. */
void readout_numbers(GString *html, const Subject *subject, const View *view, const LessonStep *step);

/* The warnings, and if none is on the penalty, what that means. */
void readout_remarks(GString *html, const Subject *subject, const View *view, const Sweep *sweep);

/* The equation, its data and the mesh. */
void readout_problem(GString *html, const Document *document);
