/* Private to toolbox.c, which holds the tool and its marks, and tool_input.c, which feeds it. */
#pragma once

#include "app/tools/index_keeper.h"
#include "app/tools/toolbox.h"

/* The user's pointer as it is now. The tool may still be busy with what it did earlier. */
typedef struct {
    Point at;
    bool is_inside, is_down, with_control;
} Pointer;

struct _FdgToolbox {
    GObject parent_instance;
    FdgCanvas *canvas;
    const Tool *tool;
    const Tool *pressed; /* the tool that got the press, which may be the front's */
    ToolContext context;
    ToolOptions options;
    Pointer pointer;
    bool is_acting;
    bool has_just_edited; /* the same click again would be refused: no news until the pointer moves */
    IndexKeeper *indexes;

    /* About input that waits its turn. */
    int n_waiting, n_tools_waiting;
    const Tool *last_chosen;
    bool has_waiting_use; /* a click or a stroke, with no cancel after it */
};

/* Where the mesh is in the pane now. False before the first picture. */
bool toolbox_projection(const FdgToolbox *self, Projection *projection);
/* Gives the tool's context the document, its index and the picture. False while those do not belong together.
 */
bool toolbox_prepare_context(FdgToolbox *self);
/* Puts the context's pointer at a place in the pane. */
void toolbox_set_pointer(FdgToolbox *self, Point at);
bool toolbox_is_on_front(const FdgToolbox *self);
void toolbox_update_marks(FdgToolbox *self);
/* Whether the tool is in a stroke, or has clicks that wait for more. */
bool toolbox_holds_something(const FdgToolbox *self);
/* Starts afresh, with the tool `next`. */
void toolbox_reset(FdgToolbox *self, const Tool *next);
