/* Chooses the cells of a region. */
#include "app/state/posing.h"
#include "app/tools/part_marks.h"
#include "app/tools/posing_stroke.h"
#include "model/entries.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

static Target region_target(const ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    const int cell = mesh->dim == 3 ? pick_at(context->surface, context->at).element
                                    : cell_index_find(context->index, context->point);
    if (cell == NONE || cell >= mesh->n_cells || context->with_control)
        return (Target){0};
    return target_at_cell(context->document, cell);
}

static void hover_region(ToolContext *context)
{
    const PosingStroke *stroke = context->state;
    g_auto(Target) under = stroke->taken ? (Target){0} : region_target(context);
    const Target *target = stroke->taken ? &stroke->clicked : &under;
    if (target->part && !stroke->is_drag) {
        tool_show_target(context, target);
        return;
    }
    g_autoptr(MeshPart) taken = stroke->taken ? posing_stroke_taken(context, GROUP_OF_CELLS) : NULL;
    if (taken)
        marks_add_part(context->marks, taken, &context->projection);
    tool_mark_brush(context);
}

static void brush_region(ToolContext *context)
{
    PosingStroke *stroke = context->state;
    posing_stroke_move(stroke, context->at);
    g_autoptr(GArray) cells = tool_brushed_cells(context);
    g_array_append_vals(stroke->taken, cells->data, cells->len);
    g_autoptr(MeshPart) once_each = posing_stroke_taken(context, GROUP_OF_CELLS);
    g_array_set_size(stroke->taken, 0);
    if (once_each)
        g_array_append_vals(stroke->taken, once_each->members->data, once_each->members->len);
}

static void press_region(ToolContext *context)
{
    posing_stroke_begin(context)->clicked = region_target(context);
    brush_region(context);
}

/* A stroke that starts in a brushed region adds to it. */
static void release_region(ToolContext *context)
{
    PosingStroke *stroke = context->state;
    const Entry *begun_in = stroke->clicked.entry;
    g_auto(Target) brushed = {posing_stroke_taken(context, GROUP_OF_CELLS), ENTRY_REGION};
    if (!stroke->is_drag && stroke->clicked.part)
        tool_ask_about(context, &stroke->clicked);
    else if (brushed.part && begun_in && document_hand_picked_group(context->document, begun_in))
        session_extend_entry(context->session, begun_in, brushed.part);
    else if (brushed.part)
        tool_ask_about(context, &brushed);
    else
        tool_explain_miss(context);
    posing_stroke_clear(stroke);
}

const Tool region_tool = {
    "region",
    N_("Regions"),
    N_("Click a material or brush over cells, to give them their own α, f or c."),
    'a',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH | ASKS_FOR_DATA,
    .state_size = sizeof(PosingStroke),
    .hover = hover_region,
    .press = press_region,
    .drag = brush_region,
    .release = release_region,
    .clear = posing_stroke_clear,
};
