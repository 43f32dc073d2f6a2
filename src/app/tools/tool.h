/* A tool of the mesh pane: a table of what it does as the pointer moves and clicks. */
#pragma once

#include "app/state/session.h"
#include "app/tools/target.h"
#include "mesh/edit/edit.h"
#include "render/overlay/marks.h"

typedef struct {
    double brush_radius; /* on the page */
    bool snaps_to_grid;
    double grid_spacing;
    ShapeKind shape;
    ShapeRole role;
    double mesh_size; /* for a new outline */
} ToolOptions;

/* All that a tool works with. */
typedef struct {
    FdgSession *session;
    const Document *document;
    const CellIndex *index; /* of the document's mesh; NULL in 3D, and during a drag that changes the mesh */
    const Surface *surface; /* the picture that is up */
    Projection projection;
    ToolOptions options;

    Point at, before; /* the pointer now and at the last event */
    Vec3 point;       /* under it, or as typed */
    bool is_typed, is_pressed, with_control;
    bool has_pointer; /* in the pane, when a key was pressed */

    void *state; /* the tool's own: state_size bytes that start as zero */
    Marks *marks;
    GString *message; /* replaces the hint */
    bool is_refusal;
    Target asked; /* set to have the user asked for the data there */
} ToolContext;

typedef enum { IN_1D = 1 << 1, IN_2D = 1 << 2, IN_3D = 1 << 3 } Dimensions;

typedef enum {
    USES_BRUSH = 1 << 0,
    USES_GRID = 1 << 1, /* and typed coordinates */
    USES_SHAPES = 1 << 2,
    ASKS_FOR_DATA = 1 << 3,
} ToolControls;

/* Any function may be NULL. */
typedef struct {
    const char *name;         /* its icon is flatdg-NAME-symbolic */
    const char *title, *hint; /* to be translated */
    char key;
    Dimensions dimensions;
    ToolControls controls;
    bool begins_group;
    size_t state_size;

    void (*show)(ToolContext *context);  /* marks that stand wherever the pointer is */
    void (*hover)(ToolContext *context); /* marks and words for what a click would do */
    void (*press)(ToolContext *context); /* also for typed coordinates */
    void (*drag)(ToolContext *context);
    void (*release)(ToolContext *context);
    void (*confirm)(ToolContext *context); /* Enter */
    void (*clear)(void *state);
    bool keeps_own_index;                 /* its drag goes on while ToolContext.index is NULL */
    void (*toggle)(ToolContext *context); /* Shift+H */
} Tool;

extern const Tool pointer_tool, paint_dg_tool, paint_fem_tool, edge_tool, side_tool, region_tool,
    triangle_tool, vertex_tool, move_tool, delete_tool, flip_tool, refine_tool, outline_tool, inspect_tool,
    cut_tool;

/* Meshes the document's outline, if it has one, again at this size. */
void outline_tool_resize(FdgSession *session, double mesh_size);

/* Stands in for any tool while the pointer is on the centre of the moving front. */
extern const Tool front_tool;

/* How near the pointer must be to a vertex or an edge, in the mesh's unit. */
double tool_reach(const ToolContext *context);
/* The point moved onto the grid, if that is on. Typed points stay. */
Vec3 tool_point_on_grid(const ToolContext *context);
/* The vertex within reach, or else the same. */
Vec3 tool_snapped_point(const ToolContext *context);
/* Of int: the cells that the brush has touched since the last event; in 3D, the visible ones. */
GArray *tool_brushed_cells(const ToolContext *context);
void tool_mark_brush(ToolContext *context);

void tool_set_hint(ToolContext *context, const char *format, ...) G_GNUC_PRINTF(2, 3);
void tool_refuse(ToolContext *context, const char *reason);
/* Says why a click or a stroke that has ended changed nothing. A hint would go with the pointer's next move.
 */
void tool_explain_no_change(ToolContext *context, const char *reason);
/* The same for one that met no cell. */
void tool_explain_miss(ToolContext *context);

/* Marks what the edit would do, or why it is refused. */
bool tool_preview_edit(ToolContext *context, const CellIndex *index, const Edit *edit);
/* For Change.prepare_view: the mesh pane keeps its frame, so that the picture does not jump. */
void hold_mesh_frame(FdgSession *session);
/* Makes the edit on `base`, whose mesh `index` belongs to. False, with the reason said, if it is refused. */
bool tool_apply_edit(ToolContext *context, const Document *base, const CellIndex *index, const Edit *edit,
                     gconstpointer gesture);
