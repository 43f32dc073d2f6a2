/* Shows on a canvas what the inspector or the line cut is about, and tells what lies under the pointer. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/canvas_widget.h"
#include "render/overlay/focus_outline.h"

void focus_marks_draw(FdgSession *session, FdgCanvas *canvas, cairo_t *cr);

/* "Cell 12 (DG): u_h = 0.31", for an element of the solution's flat mesh; `value` may be NaN. */
char *element_words(const FlatMesh *flat, int element, double value);
