/* Marks what the inspector or the line cut is about. */
#pragma once

#include "model/teach/focus.h"
#include "render/overlay/marks.h"

/* As marks_add_element(), but the bar of an interval is marked in one piece. */
void focus_marks_add_element(Marks *marks, Tone tone, const Surface *surface, int element);

void focus_outline_draw(Canvas *canvas, const Surface *surface, Focus focus);
