/* The tools that choose where a condition, a contact or a material holds. The pane then asks for its data. */
#include "app/tools/tool.h"

#include "app/state/posing.h"
#include "app/tools/part_marks.h"
#include "model/entries.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

typedef struct {
    Point start;
    Target clicked; /* what the press takes unless it becomes a drag */
    Target along;   /* the facets that a drag may take */
    GArray *taken;  /* of int, with repeats */
    bool is_drag;
} Stroke;

static void clear_stroke(void *state)
{
    Stroke *stroke = state;
    target_clear(&stroke->clicked);
    target_clear(&stroke->along);
    g_clear_pointer(&stroke->taken, g_array_unref);
    memset(stroke, 0, sizeof *stroke);
}

static Stroke *begin_stroke(ToolContext *context)
{
    Stroke *stroke = context->state;
    clear_stroke(stroke);
    stroke->start = context->at;
    stroke->taken = g_array_new(FALSE, FALSE, sizeof(int));
    return stroke;
}

/* An unsteady hand still clicks. */
static void note_motion(Stroke *stroke, Point at)
{
    const double slack = 8;
    stroke->is_drag |= hypot(at.x - stroke->start.x, at.y - stroke->start.y) > slack;
}

static MeshPart *taken_part(const ToolContext *context, GroupKind kind)
{
    const Stroke *stroke = context->state;
    return mesh_part_new(context->document->mesh, kind, g_array_copy(stroke->taken));
}

/* Takes over the target's contents. */
static void ask_about(ToolContext *context, Target *target)
{
    target_clear(&context->asked);
    context->asked = *target;
    *target = (Target){0};
}

static void show_target(ToolContext *context, const Target *target)
{
    if (!target->part)
        return;
    marks_add_part(context->marks, target->part, &context->projection);
    if (target->entry)
        tool_set_hint(context, _("Click to change “%s”. With Ctrl, start a new one here."),
                      entry_where(target->entry));
    else if (target->group)
        tool_set_hint(context,
                      target->kind == ENTRY_REGION    ? _("Click to give “%s” its own α, f or c.")
                      : target->kind == ENTRY_CONTACT ? _("Click to make a contact at “%s”.")
                                                      : _("Click to give “%s” a condition."),
                      target->group);
    else
        tool_set_hint(context, "%s",
                      target->kind == ENTRY_CONTACT ? _("Click to make a contact here.")
                                                    : _("Click to give this side a condition."));
}

static double distance_to_facet(const Mesh *mesh, int facet, Vec3 point)
{
    const Simplex ends = mesh_facet_simplex(mesh, facet);
    if (mesh->dim == 1)
        return fabs(point.x - ends.corners[0].x);
    const Vec3 along = vec3_sub(ends.corners[1], ends.corners[0]);
    const double t = vec3_dot(vec3_sub(point, ends.corners[0]), along) / vec3_dot(along, along);
    return vec3_distance(point, vec3_lerp(ends.corners[0], ends.corners[1], fmin(fmax(t, 0), 1)));
}

/* On a fine mesh some inner edge is always nearer than the side or the interface that is meant. */
static int facet_in_plan(const ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    double reach = 1.5 * tool_reach(context);
    g_autoptr(GArray) cells = cell_index_near_segment(context->index, context->point, context->point, reach);
    int nearest = NONE;
    for (guint i = 0; i < cells->len; i++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int facet = mesh_cell_facets(mesh, g_array_index(cells, int, i))[k];
            const double distance = distance_to_facet(mesh, facet, context->point);
            if (distance <= reach && facet_stands_out(context->document, facet)) {
                nearest = facet;
                reach = distance;
            }
        }
    return nearest != NONE ? nearest
                           : cell_index_nearest_facet(context->index, context->point, tool_reach(context));
}

/* The least barycentric coordinate of a place in a face as it is drawn: positive inside. */
static double depth_in_face(const ToolContext *context, int facet, Point place)
{
    const Simplex face = mesh_facet_simplex(context->document->mesh, facet);
    double areas[3];
    for (int k = 0; k < 3; k++) {
        const Point a = project_mesh_point(&context->projection, face.corners[k]),
                    b = project_mesh_point(&context->projection, face.corners[(k + 1) % 3]);
        areas[k] = (a.x - place.x) * (b.y - place.y) - (a.y - place.y) * (b.x - place.x);
    }
    const double whole = areas[0] + areas[1] + areas[2];
    return fmin(areas[0] / whole, fmin(areas[1] / whole, areas[2] / whole));
}

static int facet_in_solid(const ToolContext *context, Point place)
{
    const Mesh *mesh = context->document->mesh;
    const FlatMesh *flat = context->surface->scene->flat;
    const int cell = pick_at(context->surface, place).element;
    if (cell == NONE || flat_mesh_is_flat(flat, cell))
        return cell == NONE ? NONE : flat_mesh_facet_of(flat, cell);
    int best = NONE;
    double best_depth = -INFINITY;
    for (int k = 0; k < 4; k++) {
        const int facet = mesh_cell_facets(mesh, cell)[k];
        const double facing = vec3_dot(mesh_facet_normal(mesh, facet), context->projection.toward);
        const double depth = depth_in_face(context, facet, place);
        if ((facing > 0) == (mesh->facets[facet].cells[0] == cell) && depth > best_depth) {
            best = facet;
            best_depth = depth;
        }
    }
    return best;
}

static int facet_under(const ToolContext *context)
{
    return context->document->mesh->dim == 3 ? facet_in_solid(context, context->at) : facet_in_plan(context);
}

static Target side_target(const ToolContext *context, int facet)
{
    if (facet == NONE)
        return (Target){0};
    return (context->with_control ? target_along_facet : target_at_facet)(context->document, facet);
}

static void hover_side(ToolContext *context)
{
    const Stroke *stroke = context->state;
    g_autoptr(MeshPart) taken = stroke->is_drag ? taken_part(context, GROUP_OF_FACETS) : NULL;
    g_auto(Target) target = stroke->taken ? (Target){0} : side_target(context, facet_under(context));
    if (taken)
        marks_add_part(context->marks, taken, &context->projection);
    else
        show_target(context, stroke->taken ? &stroke->clicked : &target);
}

static void press_side(ToolContext *context)
{
    Stroke *stroke = begin_stroke(context);
    const int facet = facet_under(context);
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

static void take_faces(ToolContext *context, Stroke *stroke)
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
static void take_edges(ToolContext *context, Stroke *stroke)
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
    Stroke *stroke = context->state;
    const Mesh *mesh = context->document->mesh;
    if (!stroke->along.part || stroke->along.part->mesh != mesh || mesh->dim == 1)
        return;
    note_motion(stroke, context->at);
    (mesh->dim == 3 ? take_faces : take_edges)(context, stroke);
}

static void release_side(ToolContext *context)
{
    Stroke *stroke = context->state;
    if (stroke->is_drag)
        ask_about(context, &(Target){taken_part(context, GROUP_OF_FACETS), stroke->along.kind});
    else
        ask_about(context, &stroke->clicked);
    clear_stroke(stroke);
}

const Tool side_tool = {
    "side",
    N_("Boundary conditions"),
    N_("Click a side, or drag along part of it. A line inside becomes a contact."),
    'b',
    IN_1D | IN_2D | IN_3D,
    ASKS_FOR_DATA,
    .begins_group = true,
    .state_size = sizeof(Stroke),
    .hover = hover_side,
    .press = press_side,
    .drag = drag_side,
    .release = release_side,
    .clear = clear_stroke,
};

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
    const Stroke *stroke = context->state;
    g_auto(Target) under = stroke->taken ? (Target){0} : region_target(context);
    const Target *target = stroke->taken ? &stroke->clicked : &under;
    if (target->part && !stroke->is_drag) {
        show_target(context, target);
        return;
    }
    g_autoptr(MeshPart) taken = stroke->taken ? taken_part(context, GROUP_OF_CELLS) : NULL;
    if (taken)
        marks_add_part(context->marks, taken, &context->projection);
    tool_mark_brush(context);
}

static void brush_region(ToolContext *context)
{
    Stroke *stroke = context->state;
    note_motion(stroke, context->at);
    g_autoptr(GArray) cells = tool_brushed_cells(context);
    g_array_append_vals(stroke->taken, cells->data, cells->len);
    g_autoptr(MeshPart) once_each = taken_part(context, GROUP_OF_CELLS);
    g_array_set_size(stroke->taken, 0);
    if (once_each)
        g_array_append_vals(stroke->taken, once_each->members->data, once_each->members->len);
}

static void press_region(ToolContext *context)
{
    begin_stroke(context)->clicked = region_target(context);
    brush_region(context);
}

/* A stroke that starts in a brushed region adds to it. */
static void release_region(ToolContext *context)
{
    Stroke *stroke = context->state;
    const Entry *begun_in = stroke->clicked.entry;
    g_auto(Target) brushed = {taken_part(context, GROUP_OF_CELLS), ENTRY_REGION};
    if (!stroke->is_drag && stroke->clicked.part)
        ask_about(context, &stroke->clicked);
    else if (brushed.part && begun_in && document_hand_picked_group(context->document, begun_in))
        session_extend_entry(context->session, begun_in, brushed.part);
    else
        ask_about(context, &brushed);
    clear_stroke(stroke);
}

const Tool region_tool = {
    "region",
    N_("Regions"),
    N_("Click a material or brush over cells, to give them their own α, f or c."),
    'a',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH | ASKS_FOR_DATA,
    .state_size = sizeof(Stroke),
    .hover = hover_region,
    .press = press_region,
    .drag = brush_region,
    .release = release_region,
    .clear = clear_stroke,
};
