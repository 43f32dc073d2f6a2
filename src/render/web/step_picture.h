/* The pictures that only a lesson's step asks for. */
#pragma once

#include "model/teach/focus.h"
#include "model/teach/lesson.h"
#include "render/canvas/canvas.h"

/* Whether the step is on the Matrix page, with this picture filling the window. `step` may be NULL. */
bool step_fills_matrix_page(const LessonStep *step, const char *pane);

/* In the step's numbering and magnification. */
Drawable *step_matrix_new(const LessonStep *step, const Solution *solution);

/* Of the step's node, or else of the one that the window picks. NULL if there is none. */
Drawable *step_basis_new(const LessonStep *step, const FlatMesh *flat, const View *view);

/* Plain FEM, to be drawn in a line cut; NULL where there is none, as with seams. */
Solution *step_cut_reference(const Solution *solution, Progress *progress);

/* `picture`, and beside it the solution along the line. `fem` may be NULL. */
Drawable *step_cut_beside(Drawable *picture, const Solution *solution, const Solution *fem, Focus line);
