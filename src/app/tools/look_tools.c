/* The tools that change nothing: they choose what the inspector and the line cut show. */
#include "app/tools/tool.h"

#include "app/tools/focus_marks.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

/* Where elements are thickened, or in 3D, the picture decides; else the nearest vertex, edge or cell. */
static Focus focus_under(const ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    const Scene *scene = context->surface->scene;
    const bool is_thick = session_view(context->session)->flat_style == FLAT_THICKENED ||
                          method_is_thick(context->document->method);
    const int element = (is_thick || mesh->dim == 3) && scene->flat->painting == context->document->painting
                            ? pick_at(context->surface, context->at).element
                            : NONE;
    if (element != NONE || mesh->dim == 3)
        return (Focus){element == NONE ? FOCUS_NOTHING : FOCUS_ELEMENT, element};

    const double reach = fmin(tool_reach(context), mesh->h / 6);
    const int vertex = mesh->dim == 1 ? NONE
                                      : cell_index_nearest_vertex(context->index, context->point,
                                                                  is_thick ? mesh->h : reach);
    const int facet = cell_index_nearest_facet(context->index, context->point, 0.6 * reach);
    const int cell = cell_index_find(context->index, context->point);
    if (vertex != NONE && (!is_thick || cell != NONE))
        return (Focus){FOCUS_VERTEX, vertex};
    return facet != NONE ? (Focus){FOCUS_FACET, facet}
                         : (Focus){cell == NONE ? FOCUS_NOTHING : FOCUS_ELEMENT, cell};
}

static void hover_inspect(ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    const Focus focus = focus_under(context);
    if (focus.kind == FOCUS_VERTEX)
        marks_add_dot(context->marks, TONE_PROPOSED, mesh->points[focus.index]);
    else if (focus.kind == FOCUS_FACET)
        marks_add_simplex(context->marks, TONE_PROPOSED, mesh_facet_simplex(mesh, focus.index));
    else if (focus.kind == FOCUS_ELEMENT)
        focus_marks_add_element(context->marks, TONE_PROPOSED, context->surface, focus.index);
}

static void press_inspect(ToolContext *context)
{
    const Focus focus = focus_under(context);
    if (focus.kind == FOCUS_NOTHING && session_focus(context->session).kind == FOCUS_NOTHING)
        tool_explain_miss(context);
    session_set_focus(context->session, focus);
}

const Tool inspect_tool = {
    "inspect",
    N_("Inspect"),
    N_("Click a cell, a flat element, an edge or a vertex to see its numbers."),
    'i',
    IN_1D | IN_2D | IN_3D,
    .begins_group = true,
    .hover = hover_inspect,
    .press = press_inspect,
};

typedef struct {
    Vec3 start;
    bool has_line;
} CutState;

static void hover_cut(ToolContext *context)
{
    marks_add_dot(context->marks, TONE_PROPOSED, context->point);
}

static void press_cut(ToolContext *context)
{
    *(CutState *)context->state = (CutState){context->point};
}

/* A line that is nearly level or upright is made exactly so. */
static void drag_cut(ToolContext *context)
{
    const Vec3 start = ((const CutState *)context->state)->start;
    Vec3 end = context->point;
    for (int axis = 0; axis < 2; axis++)
        if (fabs(end.axis[axis] - start.axis[axis]) < tool_reach(context) / 2)
            end.axis[axis] = start.axis[axis];
    if (vec3_distance(start, end) == 0)
        return;
    ((CutState *)context->state)->has_line = true;
    session_set_focus(context->session, (Focus){FOCUS_LINE, .from = start, .to = end});
}

static void release_cut(ToolContext *context)
{
    if (!((const CutState *)context->state)->has_line)
        tool_explain_no_change(context, _("A click is no line. Drag from one end to the other."));
}

const Tool cut_tool = {
    "cut",
    N_("Line cut"),
    N_("Drag a line across the mesh to see the solution along it."),
    'c',
    IN_2D,
    .state_size = sizeof(CutState),
    .hover = hover_cut,
    .press = press_cut,
    .drag = drag_cut,
    .release = release_cut,
};
