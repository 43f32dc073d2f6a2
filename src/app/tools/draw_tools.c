/* The tools that make one edit with each click: add a cell or a vertex, delete, flip. */
#include "app/tools/tool.h"

#include <glib/gi18n.h>

static void apply(Hand *hand, Edit edit)
{
    hand_apply(hand, hand->document, hand->index, &edit, NULL);
}

typedef struct {
    int count;
    Vec3 corners[3];
} CellState;

static void show_corners(Hand *hand)
{
    const CellState *state = hand->state;
    if (state->count == 2)
        marks_add_line(hand->marks, TONE_PROPOSED, state->corners[0], state->corners[1]);
    for (int k = 0; k < state->count; k++)
        marks_add_dot(hand->marks, TONE_PROPOSED, state->corners[k]);
}

static Edit cell_edit(const CellState *state, Vec3 last)
{
    Edit edit = {EDIT_ADD_CELL, .points = {state->corners[0], state->corners[1]}};
    edit.points[state->count] = last;
    return edit;
}

static bool check_early_corner(Hand *hand, Vec3 corner)
{
    const CellState *state = hand->state;
    if (state->count > 0 && vec3_distance(corner, state->corners[0]) == 0)
        return false;
    if (cell_index_find(hand->index, corner) == NONE ||
        cell_index_nearest_vertex(hand->index, corner, 0) != NONE)
        return true;
    hand_refuse(hand, _("The mesh is there already. Start at a vertex or outside it."));
    return false;
}

static void hover_corner(Hand *hand)
{
    const CellState *state = hand->state;
    const Vec3 corner = hand_snapped(hand);
    const Edit edit = cell_edit(state, corner);
    if (state->count > 0 && vec3_distance(corner, state->corners[state->count - 1]) == 0)
        return;
    const bool is_last = state->count == hand->document->mesh->dim;
    const Tone tone = (is_last ? hand_preview(hand, hand->index, &edit) : check_early_corner(hand, corner))
                          ? TONE_PROPOSED
                          : TONE_REFUSED;
    if (state->count == 1 && !is_last)
        marks_add_line(hand->marks, tone, state->corners[0], corner);
    marks_add_dot(hand->marks, tone, corner);
}

static void press_corner(Hand *hand)
{
    CellState *state = hand->state;
    const Vec3 corner = hand_snapped(hand);
    const Edit edit = cell_edit(state, corner);
    if (state->count < hand->document->mesh->dim) {
        if (check_early_corner(hand, corner))
            state->corners[state->count++] = corner;
    } else if (hand_apply(hand, hand->document, hand->index, &edit, NULL)) {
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

static Edit vertex_edit(const Hand *hand)
{
    return (Edit){EDIT_ADD_VERTEX, .points = {hand_snapped(hand)},
                  .radius = hand->options.snaps_to_grid ? 0 : hand_reach(hand) / 2};
}

static void hover_vertex(Hand *hand)
{
    const Edit edit = vertex_edit(hand);
    hand_preview(hand, hand->index, &edit);
}

static void press_vertex(Hand *hand)
{
    apply(hand, vertex_edit(hand));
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

static Edit delete_edit(const Hand *hand)
{
    const int vertex = cell_index_nearest_vertex(hand->index, hand->point, hand_reach(hand));
    return (Edit){vertex != NONE ? EDIT_DELETE_VERTEX : EDIT_DELETE_CELL, .vertex = vertex,
                  .cell = cell_index_find(hand->index, hand->point)};
}

static void hover_delete(Hand *hand)
{
    const Edit edit = delete_edit(hand);
    if (edit.vertex != NONE || edit.cell != NONE)
        hand_preview(hand, hand->index, &edit);
    if (edit.vertex != NONE)
        marks_add_dot(hand->marks, TONE_LEAVING, hand->document->mesh->points[edit.vertex]);
}

static void press_delete(Hand *hand)
{
    apply(hand, delete_edit(hand));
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

static Edit flip_edit(const Hand *hand)
{
    return (Edit){EDIT_FLIP_EDGE,
                  .facet = cell_index_nearest_facet(hand->index, hand->point, 3 * hand_reach(hand))};
}

static void hover_flip(Hand *hand)
{
    const Edit edit = flip_edit(hand);
    if (edit.facet != NONE && !hand_preview(hand, hand->index, &edit))
        marks_add_simplex(hand->marks, TONE_REFUSED, mesh_facet_simplex(hand->document->mesh, edit.facet));
}

static void press_flip(Hand *hand)
{
    apply(hand, flip_edit(hand));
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
