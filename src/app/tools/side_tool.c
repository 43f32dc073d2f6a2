/* Chooses the facets of a boundary condition or a contact. */
#include "app/tools/facet_picking.h"
#include "app/tools/part_marks.h"
#include "app/tools/posing_stroke.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

static Target side_target(const ToolContext *context, int facet)
{
    if (facet == NONE)
        return (Target){0};
    return (context->with_control ? target_along_facet : target_at_facet)(context->document, facet);
}

static void hover_side(ToolContext *context)
{
    const PosingStroke *stroke = context->state;
    g_autoptr(MeshPart) taken = stroke->is_drag ? posing_stroke_taken(context, GROUP_OF_FACETS) : NULL;
    g_auto(Target) target =
        stroke->taken ? (Target){0} : side_target(context, tool_facet_under_pointer(context));
    if (taken)
        marks_add_part(context->marks, taken, &context->projection);
    else
        tool_show_target(context, stroke->taken ? &stroke->clicked : &target);
}

static void press_side(ToolContext *context)
{
    PosingStroke *stroke = posing_stroke_begin(context);
    const int facet = tool_facet_under_pointer(context);
    stroke->clicked = side_target(context, facet);
    if (facet == NONE)
        return;
    stroke->along = target_along_facet(context->document, facet);
    g_array_append_val(stroke->taken, facet);
}

static int nearest_of(const MeshPart *facets, Vec3 point)
{
    int nearest = NONE;
    double least = INFINITY;
    for (guint i = 0; i < facets->members->len; i++) {
        const double distance =
            distance_to_facet(facets->mesh, g_array_index(facets->members, int, i), point);
        if (!(distance >= least)) {
            nearest = g_array_index(facets->members, int, i);
            least = distance;
        }
    }
    return nearest;
}

static void take_faces(ToolContext *context, PosingStroke *stroke)
{
    const double radius = 4;
    g_autoptr(GArray) cells = pick_cells_along(context->surface, context->before, context->at, radius);
    for (guint i = 0; i < cells->len; i++)
        for (int k = 0; k < 4; k++) {
            const int facet = mesh_cell_facets(context->document->mesh, g_array_index(cells, int, i))[k];
            if (mesh_part_has(stroke->along.part, facet))
                g_array_append_val(stroke->taken, facet);
        }
}

/* The pointer need not stay on the side: each point of its way takes the nearest edge. */
static void take_edges(ToolContext *context, PosingStroke *stroke)
{
    const Vec3 from = unproject(&context->projection, context->before);
    const int n_steps = 1 + (int)hypot(context->at.x - context->before.x, context->at.y - context->before.y);
    int last = NONE;
    for (int step = 0; step <= n_steps; step++) {
        const int facet =
            nearest_of(stroke->along.part, vec3_lerp(from, context->point, 1.0 * step / n_steps));
        /* Edges that are shorter than a pixel may lie between two steps. */
        const GArray *all = stroke->along.part->members;
        const Mesh *mesh = stroke->along.part->mesh;
        const double unit = projection_unit(&context->projection);
        for (guint i = 0; facet != last && mesh_facet_measure(mesh, facet) < 2 * unit && i < all->len; i++)
            if (distance_to_facet(mesh, g_array_index(all, int, i), mesh_facet_centroid(mesh, facet)) < unit)
                g_array_append_val(stroke->taken, g_array_index(all, int, i));
        if (facet != last)
            g_array_append_val(stroke->taken, facet);
        last = facet;
    }
}

static void drag_side(ToolContext *context)
{
    PosingStroke *stroke = context->state;
    const Mesh *mesh = context->document->mesh;
    if (!stroke->along.part || stroke->along.part->mesh != mesh || mesh->dim == 1)
        return;
    posing_stroke_move(stroke, context->at);
    (mesh->dim == 3 ? take_faces : take_edges)(context, stroke);
}

static void release_side(ToolContext *context)
{
    PosingStroke *stroke = context->state;
    if (stroke->is_drag)
        tool_ask_about(context, &(Target){posing_stroke_taken(context, GROUP_OF_FACETS), stroke->along.kind});
    else if (stroke->clicked.part)
        tool_ask_about(context, &stroke->clicked);
    else
        tool_explain_no_change(context, _("Point at a side, or at a line between cells."));
    posing_stroke_clear(stroke);
}

const Tool side_tool = {
    "side",
    N_("Boundary conditions"),
    N_("Click a side, or drag along part of it. A line inside becomes a contact."),
    'b',
    IN_1D | IN_2D | IN_3D,
    ASKS_FOR_DATA,
    .begins_group = true,
    .state_size = sizeof(PosingStroke),
    .hover = hover_side,
    .press = press_side,
    .drag = drag_side,
    .release = release_side,
    .clear = posing_stroke_clear,
};
