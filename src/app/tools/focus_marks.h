/* Shows on a canvas what the inspector or the line cut is about, and tells what lies under the pointer. */
#pragma once

#include "app/state/session.h"
#include "app/tools/marks.h"
#include "app/widgets/canvas_widget.h"

/* As marks_add_element(), but the bar of an interval is marked in one piece. */
void focus_marks_add_element(Marks *marks, Tone tone, const Surface *surface, int element);

void focus_marks_draw(FdgSession *session, FdgCanvas *canvas, cairo_t *cr);

/* "Cell 12 (DG): u_h = 0.31", for an element of the solution's flat mesh; `value` may be NaN. */
char *element_words(const FlatMesh *flat, int element, double value);
