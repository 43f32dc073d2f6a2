/* How an outline is shown over the mesh. Holes are dashed, covered lines are faint, and each shape has a
 * badge with its number. */
#pragma once

#include "app/tools/tool.h"

void mark_shape(ToolContext *context, const Shape *shape, Tone tone);
void mark_outline(ToolContext *context, const Outline *outline);
/* The shape whose badge is under the pointer, or −1. `outline` may be NULL. */
int shape_with_badge_at_pointer(const ToolContext *context, const Outline *outline);
