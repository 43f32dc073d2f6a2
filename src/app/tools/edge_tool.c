/* Breaks or joins single facets, and marks the boundary Neumann. */
#include "app/tools/tool.h"

#include <glib/gi18n.h>

typedef struct {
    bool runs_along_boundary, marks_neumann;
} EdgeState;

static bool means_neumann(const Hand *hand, int facet)
{
    return mesh_facet_is_boundary(hand->document->mesh, facet) && !hand->with_control;
}

static int facet_in_reach(const Hand *hand)
{
    return cell_index_nearest_facet(hand->index, hand->point, 2 * hand_reach(hand));
}

static void hover(Hand *hand)
{
    const Mesh *mesh = hand->document->mesh;
    const Painting *painting = hand->document->painting;
    const int facet = facet_in_reach(hand);
    if (facet == NONE)
        return;
    marks_add_simplex(hand->marks, TONE_PROPOSED, mesh_facet_simplex(mesh, facet));
    if (means_neumann(hand, facet))
        hand_say(hand, "%s",
                 painting->is_neumann[facet]
                     ? _("Click or drag to make the boundary Dirichlet.")
                     : _("Click or drag to make the boundary Neumann. Ctrl+click breaks or joins it."));
    else
        hand_say(hand, "%s",
                 painting_is_broken(painting, mesh, facet) ? _("Click to join the two sides.")
                                                           : _("Click to break it with flat elements."));
}

static void commit(Hand *hand, const Painting *painting)
{
    g_autoptr(Document) changed = document_copy(hand->document);
    document_set_painting(changed, painting);
    if (!painting_equal(painting, hand->document->painting, changed->mesh))
        session_edit(hand->session, changed, hand, PACE_MOVING);
}

static void press(Hand *hand)
{
    EdgeState *state = hand->state;
    const Mesh *mesh = hand->document->mesh;
    const int facet = facet_in_reach(hand);
    *state = (EdgeState){0};
    if (facet == NONE)
        return;
    g_autoptr(Painting) painting = painting_copy(hand->document->painting, mesh);
    if (means_neumann(hand, facet)) {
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
    commit(hand, painting);
}

/* Marks the boundary facets that the pointer runs along, not those that it only crosses or ends at. */
static void drag(Hand *hand)
{
    const EdgeState *state = hand->state;
    const Mesh *mesh = hand->document->mesh;
    if (!state->runs_along_boundary)
        return;
    const Vec3 from = unproject(&hand->projection, hand->before),
               way = vec3_unit(vec3_sub(hand->point, from));
    g_autoptr(GArray) cells = cell_index_near_segment(hand->index, from, hand->point, hand_reach(hand));
    g_autoptr(Painting) painting = painting_copy(hand->document->painting, mesh);
    for (guint i = 0; i < cells->len * (mesh->dim + 1); i++) {
        const int facet =
            mesh_cell_facets(mesh, g_array_index(cells, int, i / (mesh->dim + 1)))[i % (mesh->dim + 1)];
        if (!mesh_facet_is_boundary(mesh, facet))
            continue;
        const Vec3 centre = mesh_facet_centroid(mesh, facet), normal = mesh_facet_normal(mesh, facet);
        const double along =
            CLAMP(vec3_dot(vec3_sub(centre, from), way), 0, vec3_distance(from, hand->point));
        const Vec3 offset = vec3_sub(vec3_add(from, vec3_scale(way, along)), centre);
        if (fabs(vec3_dot(normal, way)) < 0.7 && fabs(vec3_dot(offset, normal)) <= 2 * hand_reach(hand) &&
            vec3_length(vec3_cross(offset, normal)) <= mesh_facet_measure(mesh, facet) / 2)
            painting_set_neumann(painting, facet, state->marks_neumann);
    }
    commit(hand, painting);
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
