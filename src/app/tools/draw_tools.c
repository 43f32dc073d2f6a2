/* The tools that make one edit with each click: add a cell or a vertex, delete, flip. */
#include "app/tools/tool.h"

#include <glib/gi18n.h>

static void apply(ToolContext *context, Edit edit)
{
    tool_apply_edit(context, context->document, context->index, &edit, NULL);
}

typedef struct {
    int count;
    Vec3 corners[3];
} CellState;

static void show_corners(ToolContext *context)
{
    const CellState *state = context->state;
    if (state->count == 2)
        marks_add_line(context->marks, TONE_PROPOSED, state->corners[0], state->corners[1]);
    for (int k = 0; k < state->count; k++)
        marks_add_dot(context->marks, TONE_PROPOSED, state->corners[k]);
}

static Edit cell_edit(const CellState *state, Vec3 last)
{
    Edit edit = {EDIT_ADD_CELL, .points = {state->corners[0], state->corners[1]}};
    edit.points[state->count] = last;
    return edit;
}

static bool check_early_corner(ToolContext *context, Vec3 corner)
{
    const CellState *state = context->state;
    if (state->count > 0 && vec3_distance(corner, state->corners[0]) == 0) {
        tool_refuse(context, _("That is the first corner again. Click another place."));
        return false;
    }
    if (cell_index_find(context->index, corner) == NONE ||
        cell_index_nearest_vertex(context->index, corner, 0) != NONE)
        return true;
    tool_refuse(context, _("The mesh is there already. Start at a vertex or outside it."));
    return false;
}

static void hover_corner(ToolContext *context)
{
    const CellState *state = context->state;
    const Vec3 corner = tool_snapped_point(context);
    const Edit edit = cell_edit(state, corner);
    if (state->count > 0 && vec3_distance(corner, state->corners[state->count - 1]) == 0)
        return;
    const bool is_last = state->count == context->document->mesh->dim;
    const Tone tone =
        (is_last ? tool_preview_edit(context, context->index, &edit) : check_early_corner(context, corner))
            ? TONE_PROPOSED
            : TONE_REFUSED;
    if (state->count == 1 && !is_last)
        marks_add_line(context->marks, tone, state->corners[0], corner);
    marks_add_dot(context->marks, tone, corner);
}

static void press_corner(ToolContext *context)
{
    CellState *state = context->state;
    const Vec3 corner = tool_snapped_point(context);
    const Edit edit = cell_edit(state, corner);
    if (state->count < context->document->mesh->dim) {
        if (check_early_corner(context, corner))
            state->corners[state->count++] = corner;
    } else if (tool_apply_edit(context, context->document, context->index, &edit, NULL)) {
        state->count = 0;
    }
}

const Tool triangle_tool = {
    "triangle",
    N_("Draw cells"),
    N_("Click the corners of a new cell. They snap to vertices; Escape starts again."),
    't',
    IN_1D | IN_2D,
    USES_GRID,
    .begins_group = true,
    sizeof(CellState),
    show_corners,
    hover_corner,
    press_corner,
};

static Edit vertex_edit(const ToolContext *context)
{
    return (Edit){EDIT_ADD_VERTEX, .points = {tool_snapped_point(context)},
                  .radius = context->options.snaps_to_grid ? 0 : tool_reach(context) / 2};
}

static void hover_vertex(ToolContext *context)
{
    const Edit edit = vertex_edit(context);
    tool_preview_edit(context, context->index, &edit);
}

static void press_vertex(ToolContext *context)
{
    apply(context, vertex_edit(context));
}

const Tool vertex_tool = {
    "vertex",
    N_("Add vertices"),
    N_("Click inside to insert a vertex, or outside to extend the mesh."),
    'v',
    IN_1D | IN_2D,
    USES_GRID,
    .hover = hover_vertex,
    .press = press_vertex,
};

static Edit delete_edit(const ToolContext *context)
{
    const int vertex = cell_index_nearest_vertex(context->index, context->point, tool_reach(context));
    return (Edit){vertex != NONE ? EDIT_DELETE_VERTEX : EDIT_DELETE_CELL, .vertex = vertex,
                  .cell = cell_index_find(context->index, context->point)};
}

static void hover_delete(ToolContext *context)
{
    const Edit edit = delete_edit(context);
    if (edit.vertex != NONE || edit.cell != NONE)
        tool_preview_edit(context, context->index, &edit);
    if (edit.vertex != NONE)
        marks_add_dot(context->marks, TONE_LEAVING, context->document->mesh->points[edit.vertex]);
}

static void press_delete(ToolContext *context)
{
    apply(context, delete_edit(context));
}

const Tool delete_tool = {
    "delete",
    N_("Delete"),
    N_("Click a vertex to remove it, or a cell to leave a hole."),
    'x',
    IN_1D | IN_2D,
    .hover = hover_delete,
    .press = press_delete,
};

static Edit flip_edit(const ToolContext *context)
{
    return (Edit){EDIT_FLIP_EDGE,
                  .facet = cell_index_nearest_facet(context->index, context->point, 3 * tool_reach(context))};
}

static void hover_flip(ToolContext *context)
{
    const Edit edit = flip_edit(context);
    if (edit.facet != NONE && !tool_preview_edit(context, context->index, &edit))
        marks_add_simplex(context->marks, TONE_REFUSED,
                          mesh_facet_simplex(context->document->mesh, edit.facet));
}

static void press_flip(ToolContext *context)
{
    apply(context, flip_edit(context));
}

const Tool flip_tool = {
    "flip",
    N_("Flip edges"),
    N_("Click an edge to swap it for the other diagonal."),
    'l',
    IN_2D,
    .hover = hover_flip,
    .press = press_flip,
};
