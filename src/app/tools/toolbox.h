/* The active tool, its options, and the pointer's doings in the mesh pane.
 * Whatever works a tool takes its turn in the session's queue.
 * Signals: "changed"; "asks" (const Target *, const Point *), when a tool needs the data for a place; and
 * "typed" (gunichar), for what was typed ahead of that question. */
#pragma once

#include "app/tools/tool.h"
#include "app/widgets/canvas_widget.h"

#define FDG_TYPE_TOOLBOX (fdg_toolbox_get_type())
G_DECLARE_FINAL_TYPE(FdgToolbox, fdg_toolbox, FDG, TOOLBOX, GObject)

#define BRUSH_MIN_RADIUS 1.0
#define BRUSH_MAX_RADIUS 120.0

/* Ends with NULL. */
extern const Tool *const all_tools[];

FdgToolbox *toolbox_new(FdgSession *session);
void toolbox_set_canvas(FdgToolbox *self, FdgCanvas *canvas);

const Tool *toolbox_tool(const FdgToolbox *self);
/* A tool that does not work in this dimension is not taken. */
void toolbox_take(FdgToolbox *self, const char *name);
bool toolbox_can_take(const FdgToolbox *self, const Tool *tool);
ToolOptions toolbox_options(const FdgToolbox *self);
void toolbox_set_options(FdgToolbox *self, ToolOptions options);

/* Whether a press at the pointer is for a tool, and not for moving the view. */
bool toolbox_wants_press(const FdgToolbox *self);
void toolbox_move(FdgToolbox *self, Point at, bool with_control);
void toolbox_leave(FdgToolbox *self);
void toolbox_press(FdgToolbox *self);
void toolbox_release(FdgToolbox *self);
/* A click at exact coordinates. */
void toolbox_place(FdgToolbox *self, Vec3 point);
void toolbox_confirm(FdgToolbox *self);
void toolbox_toggle(FdgToolbox *self);
/* Keeps a character, or '\n' for Enter, if a click that will ask for data has not had its turn yet. */
bool toolbox_type_ahead(FdgToolbox *self, gunichar character);
/* Takes back a stroke in progress and forgets clicks that wait for more. False if there was neither. */
bool toolbox_cancel(FdgToolbox *self);
/* The same, but what the stroke has done stays. */
void toolbox_let_go(FdgToolbox *self);

/* One line for the user, translated. */
const char *toolbox_hint(const FdgToolbox *self, bool *is_refusal);
/* Says this until the pointer next moves in the mesh pane. NULL goes back to the hint. */
void toolbox_say(FdgToolbox *self, const char *words, bool is_refusal);
/* Whether the pointer is in the pane, and where. */
bool toolbox_pointer(const FdgToolbox *self, Point *at);
void toolbox_draw(const FdgToolbox *self, cairo_t *cr);
