/* The brushes for DG and FEM, and the pointer, which only moves the view and the front. */
#include "app/tools/tool.h"

#include "model/front.h"

#include <glib/gi18n.h>

typedef struct {
    bool has_met_cell, has_painted;
} PaintStroke;

/* Each event paints the whole way from the last one, so a fast stroke skips nothing. */
static void paint(ToolContext *context, bool is_dg)
{
    const Document *document = context->document;
    g_autoptr(GArray) cells = tool_brushed_cells(context);
    g_autoptr(Painting) painting = NULL;
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        if (document->painting->is_dg[cell] == is_dg)
            continue;
        if (!painting)
            painting = painting_copy(document->painting, document->mesh);
        painting_set_cell(painting, cell, is_dg);
    }
    PaintStroke *stroke = context->state;
    stroke->has_met_cell |= cells->len > 0;
    stroke->has_painted |= painting != NULL;
    if (!painting)
        return;
    g_autoptr(Document) painted = document_copy(document);
    document_set_painting(painted, painting);
    session_edit(context->session, painted, context, PACE_MOVING);
}

static void paint_dg(ToolContext *context)
{
    paint(context, true);
}

static void paint_fem(ToolContext *context)
{
    paint(context, false);
}

static void end_stroke(ToolContext *context, bool is_dg)
{
    const PaintStroke stroke = *(PaintStroke *)context->state;
    *(PaintStroke *)context->state = (PaintStroke){0};
    if (stroke.has_painted)
        return;
    const Mesh *mesh = context->document->mesh;
    const bool all_are = painting_count_dg(context->document->painting, mesh) == (is_dg ? mesh->n_cells : 0);
    if (!stroke.has_met_cell)
        tool_explain_miss(context);
    else if (all_are)
        tool_explain_no_change(
            context, is_dg ? _("Every cell is DG already. Paint FEM, or choose All FEM under Paint.")
                           : _("Every cell is FEM already. Paint DG, or choose All DG under Paint."));
    else
        tool_explain_no_change(context,
                               is_dg ? _("These cells are DG already.") : _("These cells are FEM already."));
}

static void end_dg(ToolContext *context)
{
    end_stroke(context, true);
}

static void end_fem(ToolContext *context)
{
    end_stroke(context, false);
}

const Tool paint_dg_tool = {
    "paint-dg",
    N_("Paint DG"),
    N_("Drag to give cells their own nodes."),
    'd',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH,
    .begins_group = true,
    .state_size = sizeof(PaintStroke),
    .hover = tool_mark_brush,
    .press = paint_dg,
    .drag = paint_dg,
    .release = end_dg,
};

const Tool paint_fem_tool = {
    "paint-fem",
    N_("Paint FEM"),
    N_("Drag to let cells share their nodes again."),
    'f',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH,
    .state_size = sizeof(PaintStroke),
    .hover = tool_mark_brush,
    .press = paint_fem,
    .drag = paint_fem,
    .release = end_fem,
};

const Tool pointer_tool = {
    "pointer",
    N_("Move the view"),
    N_("Drag to pan or turn, and scroll to zoom. The middle button pans with every tool."),
    'h',
    IN_1D | IN_2D | IN_3D,
};

static void hover_front(ToolContext *context)
{
    marks_add_dot(context->marks, TONE_PROPOSED,
                  front_centre(session_view(context->session)->front, context->document->mesh));
}

static void drag_front(ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    View view = *session_view(context->session);
    view.front.centre_x = CLAMP((context->point.x - mesh->low.x) / (mesh->high.x - mesh->low.x), 0, 1);
    if (mesh->dim > 1)
        view.front.centre_y = CLAMP((context->point.y - mesh->low.y) / (mesh->high.y - mesh->low.y), 0, 1);
    session_set_view(context->session, &view);
}

const Tool front_tool = {"front", NULL, N_("Drag to move the centre of the front."), .hover = hover_front,
                         .drag = drag_front};
