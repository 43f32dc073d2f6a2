/* Breaks or joins single facets, and marks the boundary Neumann. */
#include "app/tools/tool.h"

#include <glib/gi18n.h>

typedef struct {
    bool runs_along_boundary, marks_neumann;
} EdgeState;

static bool means_neumann(const ToolContext *context, int facet)
{
    return mesh_facet_is_boundary(context->document->mesh, facet) && !context->with_control;
}

static int facet_in_reach(const ToolContext *context)
{
    return cell_index_nearest_facet(context->index, context->point, 2 * tool_reach(context));
}

static void hover(ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    const Painting *painting = context->document->painting;
    const int facet = facet_in_reach(context);
    if (facet == NONE)
        return;
    marks_add_simplex(context->marks, TONE_PROPOSED, mesh_facet_simplex(mesh, facet));
    if (means_neumann(context, facet))
        tool_set_hint(context, "%s",
                      painting->is_neumann[facet]
                          ? _("Click or drag to make the boundary Dirichlet.")
                          : _("Click or drag to make the boundary Neumann. Ctrl+click breaks or joins it."));
    else
        tool_set_hint(context, "%s",
                      painting_is_broken(painting, mesh, facet) ? _("Click to join the two sides.")
                                                                : _("Click to break it with flat elements."));
}

static void commit(ToolContext *context, const Painting *painting)
{
    g_autoptr(Document) changed = document_copy(context->document);
    document_set_painting(changed, painting);
    if (!painting_equal(painting, context->document->painting, changed->mesh))
        session_edit(context->session, changed, context, PACE_MOVING);
}

static void press(ToolContext *context)
{
    EdgeState *state = context->state;
    const Mesh *mesh = context->document->mesh;
    const int facet = facet_in_reach(context);
    *state = (EdgeState){0};
    if (facet == NONE)
        return;
    g_autoptr(Painting) painting = painting_copy(context->document->painting, mesh);
    if (means_neumann(context, facet)) {
        *state = (EdgeState){true, !painting->is_neumann[facet]};
        painting_set_neumann(painting, facet, state->marks_neumann);
    } else {
        const bool breaks = !painting_is_broken(painting, mesh, facet);
        painting_set_neumann(painting, facet, false);
        painting->facet_rule[facet] = breaks == painting_has_dg_beside(painting, mesh, facet)
                                          ? FACET_FOLLOWS_CELLS
                                      : breaks ? FACET_BROKEN
                                               : FACET_JOINED;
    }
    commit(context, painting);
}

/* Marks the boundary facets that the pointer runs along, not those that it only crosses or ends at. */
static void drag(ToolContext *context)
{
    const EdgeState *state = context->state;
    const Mesh *mesh = context->document->mesh;
    if (!state->runs_along_boundary)
        return;
    const Vec3 from = unproject(&context->projection, context->before),
               way = vec3_unit(vec3_sub(context->point, from));
    g_autoptr(GArray) cells =
        cell_index_near_segment(context->index, from, context->point, tool_reach(context));
    g_autoptr(Painting) painting = painting_copy(context->document->painting, mesh);
    for (guint i = 0; i < cells->len * (mesh->dim + 1); i++) {
        const int facet =
            mesh_cell_facets(mesh, g_array_index(cells, int, i / (mesh->dim + 1)))[i % (mesh->dim + 1)];
        if (!mesh_facet_is_boundary(mesh, facet))
            continue;
        const Vec3 centre = mesh_facet_centroid(mesh, facet), normal = mesh_facet_normal(mesh, facet);
        const double along =
            CLAMP(vec3_dot(vec3_sub(centre, from), way), 0, vec3_distance(from, context->point));
        const Vec3 offset = vec3_sub(vec3_add(from, vec3_scale(way, along)), centre);
        if (fabs(vec3_dot(normal, way)) < 0.7 && fabs(vec3_dot(offset, normal)) <= 2 * tool_reach(context) &&
            vec3_length(vec3_cross(offset, normal)) <= mesh_facet_measure(mesh, facet) / 2)
            painting_set_neumann(painting, facet, state->marks_neumann);
    }
    commit(context, painting);
}

const Tool edge_tool = {
    "edge",
    N_("Edges"),
    N_("Click an edge to break or join it, or the boundary to make it Neumann."),
    'e',
    IN_1D | IN_2D,
    .state_size = sizeof(EdgeState),
    .hover = hover,
    .press = press,
    .drag = drag,
};
