/* What the tools for sides and regions share. They choose where data hold; the pane then asks for the data.
 */
#pragma once

#include "app/tools/tool.h"

typedef struct {
    Point start;
    Target clicked; /* what the press takes unless it becomes a drag */
    Target along;   /* the facets that a drag may take */
    GArray *taken;  /* of int, with repeats */
    bool is_drag;
} PosingStroke;

void posing_stroke_clear(void *state);
PosingStroke *posing_stroke_begin(ToolContext *context);
/* An unsteady hand still clicks. */
void posing_stroke_move(PosingStroke *stroke, Point at);
/* NULL if it has taken nothing. */
MeshPart *posing_stroke_taken(const ToolContext *context, GroupKind kind);

/* Takes over the target's contents. */
void tool_ask_about(ToolContext *context, Target *target);
/* Lights it, and says what a click would do. */
void tool_show_target(ToolContext *context, const Target *target);
