/* The tools whose drag edits the mesh. Each event starts again from the mesh as it was at the press. */
#include "app/tools/tool.h"

#include "base/number.h"

#include <glib/gi18n.h>

typedef struct {
    Document *base;
    CellIndex *index;
    bool has_vertex;
    int vertex;
    Vec3 grip;     /* from the pointer to the vertex */
    Vec3 target;   /* where the vertex was last sent */
    GArray *cells; /* of int: brushed so far */
    bool *is_brushed;
} DragState;

static void clear(void *data)
{
    DragState *state = data;
    document_unref(state->base);
    cell_index_unref(state->index);
    g_clear_pointer(&state->cells, g_array_unref);
    g_free(state->is_brushed);
    *state = (DragState){0};
}

static DragState *begin(Hand *hand)
{
    DragState *state = hand->state;
    clear(state);
    state->base = document_ref(hand->document);
    state->index = cell_index_ref(hand->index);
    return state;
}

/* A moved vertex keeps its number; any other edit may change it. */
static bool has_chosen_vertex(const Hand *hand)
{
    const DragState *state = hand->state;
    const Mesh *mesh = hand->document->mesh;
    return state->has_vertex && mesh->n_vertices == state->base->mesh->n_vertices &&
           mesh->n_cells == state->base->mesh->n_cells;
}

static void show_chosen(Hand *hand)
{
    if (!has_chosen_vertex(hand))
        return;
    const Mesh *mesh = hand->document->mesh;
    const Vec3 point = mesh->points[((const DragState *)hand->state)->vertex];
    marks_add_dot(hand->marks, TONE_STANDING, point);
    hand_say(hand, _("The vertex is at %s. Type coordinates above to place it exactly."),
             number_point(point, mesh->dim).text);
}

static Edit move_edit(const Hand *hand)
{
    const DragState *state = hand->state;
    Hand gripping = *hand;
    if (!hand->is_typed)
        gripping.point = vec3_add(hand->point, state->grip);
    return (Edit){EDIT_MOVE_VERTEX, .vertex = state->vertex, .points = {hand_on_grid(&gripping)}};
}

static void hover_move(Hand *hand)
{
    const DragState *state = hand->state;
    if (!hand->is_pressed) {
        const int vertex = cell_index_nearest_vertex(hand->index, hand->point, 2 * hand_reach(hand));
        if (vertex != NONE)
            marks_add_dot(hand->marks, TONE_PROPOSED, hand->document->mesh->points[vertex]);
        return;
    }
    const Edit edit = move_edit(hand);
    if (state->has_vertex && !edit_check(state->index, &edit, NULL, NULL))
        hand_preview(hand, state->index, &edit);
}

static void press_move(Hand *hand)
{
    if (hand->is_typed) {
        const Edit edit = move_edit(hand);
        if (has_chosen_vertex(hand))
            hand_apply(hand, hand->document, hand->index, &edit, NULL);
        else
            hand_refuse(hand, _("Click a vertex first."));
        return;
    }
    DragState *state = begin(hand);
    state->vertex = cell_index_nearest_vertex(hand->index, hand->point, 2 * hand_reach(hand));
    state->has_vertex = state->vertex != NONE;
    if (!state->has_vertex)
        return;
    state->target = hand->document->mesh->points[state->vertex];
    state->grip = vec3_sub(state->target, hand->point);
}

static void drag_move(Hand *hand)
{
    DragState *state = hand->state;
    const Edit edit = move_edit(hand);
    if (has_chosen_vertex(hand) && vec3_distance(edit.points[0], state->target) > 0 &&
        hand_apply(hand, state->base, state->index, &edit, hand))
        state->target = edit.points[0];
}

const Tool move_tool = {
    "move",
    N_("Move vertices"),
    N_("Drag a vertex, or click it and type its coordinates."),
    'm',
    IN_1D | IN_2D,
    USES_GRID,
    .state_size = sizeof(DragState),
    show_chosen,
    hover_move,
    press_move,
    drag_move,
    .clear = clear,
    .keeps_own_index = true,
};

static void drag_refine(Hand *hand)
{
    DragState *state = hand->state;
    Hand on_base = *hand;
    on_base.index = state->index;
    g_autoptr(GArray) cells = hand_brushed_cells(&on_base);
    const guint known = state->cells->len;
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        if (!state->is_brushed[cell])
            g_array_append_val(state->cells, cell);
        state->is_brushed[cell] = true;
    }
    if (state->cells->len > known)
        hand_apply(hand, state->base, state->index, &(Edit){EDIT_REFINE, .cells = state->cells}, hand);
}

static void press_refine(Hand *hand)
{
    DragState *state = begin(hand);
    state->cells = g_array_new(FALSE, FALSE, sizeof(int));
    state->is_brushed = g_new0(bool, hand->document->mesh->n_cells + 1);
    drag_refine(hand);
}

const Tool refine_tool = {
    "refine",
    N_("Refine"),
    N_("Drag to halve the cells under the brush."),
    'r',
    IN_1D | IN_2D,
    USES_BRUSH,
    .state_size = sizeof(DragState),
    .hover = hand_mark_brush,
    .press = press_refine,
    .drag = drag_refine,
    .clear = clear,
    .keeps_own_index = true,
};
