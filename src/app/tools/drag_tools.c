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

static DragState *begin(ToolContext *context)
{
    DragState *state = context->state;
    clear(state);
    state->base = document_ref(context->document);
    state->index = cell_index_ref(context->index);
    return state;
}

/* A moved vertex keeps its number; any other edit may change it. */
static bool has_chosen_vertex(const ToolContext *context)
{
    const DragState *state = context->state;
    const Mesh *mesh = context->document->mesh;
    return state->has_vertex && mesh->n_vertices == state->base->mesh->n_vertices &&
           mesh->n_cells == state->base->mesh->n_cells;
}

static void show_chosen(ToolContext *context)
{
    if (!has_chosen_vertex(context))
        return;
    const Mesh *mesh = context->document->mesh;
    const Vec3 point = mesh->points[((const DragState *)context->state)->vertex];
    marks_add_dot(context->marks, TONE_STANDING, point);
    tool_set_hint(context, _("The vertex is at %s. Type coordinates above to place it exactly."),
                  number_point(point, mesh->dim).text);
}

static Edit move_edit(const ToolContext *context)
{
    const DragState *state = context->state;
    ToolContext gripping = *context;
    if (!context->is_typed)
        gripping.point = vec3_add(context->point, state->grip);
    return (Edit){EDIT_MOVE_VERTEX, .vertex = state->vertex, .points = {tool_point_on_grid(&gripping)}};
}

static void hover_move(ToolContext *context)
{
    const DragState *state = context->state;
    if (!context->is_pressed) {
        const int vertex = cell_index_nearest_vertex(context->index, context->point, 2 * tool_reach(context));
        if (vertex != NONE)
            marks_add_dot(context->marks, TONE_PROPOSED, context->document->mesh->points[vertex]);
        return;
    }
    const Edit edit = move_edit(context);
    if (state->has_vertex && !edit_check(state->index, &edit, NULL, NULL))
        tool_preview_edit(context, state->index, &edit);
}

static void press_move(ToolContext *context)
{
    if (context->is_typed) {
        const Edit edit = move_edit(context);
        if (has_chosen_vertex(context))
            tool_apply_edit(context, context->document, context->index, &edit, NULL);
        else
            tool_refuse(context, _("Click a vertex first."));
        return;
    }
    DragState *state = begin(context);
    state->vertex = cell_index_nearest_vertex(context->index, context->point, 2 * tool_reach(context));
    state->has_vertex = state->vertex != NONE;
    if (!state->has_vertex) {
        tool_explain_no_change(context, _("Point at a vertex."));
        return;
    }
    state->target = context->document->mesh->points[state->vertex];
    state->grip = vec3_sub(state->target, context->point);
}

static void drag_move(ToolContext *context)
{
    DragState *state = context->state;
    const Edit edit = move_edit(context);
    if (has_chosen_vertex(context) && vec3_distance(edit.points[0], state->target) > 0 &&
        tool_apply_edit(context, state->base, state->index, &edit, context))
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

static void drag_refine(ToolContext *context)
{
    DragState *state = context->state;
    ToolContext on_base = *context;
    on_base.index = state->index;
    g_autoptr(GArray) cells = tool_brushed_cells(&on_base);
    const guint known = state->cells->len;
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        if (!state->is_brushed[cell])
            g_array_append_val(state->cells, cell);
        state->is_brushed[cell] = true;
    }
    if (state->cells->len > known)
        tool_apply_edit(context, state->base, state->index, &(Edit){EDIT_REFINE, .cells = state->cells},
                        context);
}

static void press_refine(ToolContext *context)
{
    DragState *state = begin(context);
    state->cells = g_array_new(FALSE, FALSE, sizeof(int));
    state->is_brushed = g_new0(bool, context->document->mesh->n_cells + 1);
    drag_refine(context);
}

static void release_refine(ToolContext *context)
{
    const DragState *state = context->state;
    if (state->cells && state->cells->len == 0)
        tool_explain_miss(context);
}

const Tool refine_tool = {
    "refine",
    N_("Refine"),
    N_("Drag to halve the cells under the brush."),
    'r',
    IN_1D | IN_2D,
    USES_BRUSH,
    .state_size = sizeof(DragState),
    .hover = tool_mark_brush,
    .press = press_refine,
    .drag = drag_refine,
    .release = release_refine,
    .clear = clear,
    .keeps_own_index = true,
};
