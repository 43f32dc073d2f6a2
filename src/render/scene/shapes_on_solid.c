/* The shapes of entries on the outside of a 3D mesh, and on its cut. */
#include "render/scene/shape_builder.h"

/* The boundary is framed along creases of more than about 65°. */
#define LEAST_COSINE_ON_A_FACE 0.42

/* An inner facet that is no contact has none. */
enum { NO_CONDITION = -3 };

/* An edge of a face that is in the open, anticlockwise from outside. */
typedef struct {
    int from, to, cell, facet;
    Vec3 normal;
} OpenEdge;

static gint64 edge_key(int a, int b)
{
    return (gint64)MIN(a, b) << 32 | MAX(a, b);
}

static int by_key(const void *first, const void *second)
{
    const OpenEdge *a = first, *b = second;
    const gint64 key_a = edge_key(a->from, a->to), key_b = edge_key(b->from, b->to);
    return (key_a > key_b) - (key_a < key_b);
}

static int condition_on(const SceneBuilder *builder, int facet)
{
    const Placement *placement = builder->flat->painting->placement;
    return placement_facet_kind(placement, builder->flat->mesh, facet) == FACET_INNER
               ? NO_CONDITION
               : placement_facet_entry(placement, facet);
}

static void add_open_face(const SceneBuilder *builder, int cell, int face, GArray *open, GArray *faces)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    const int f = mesh_cell_facets(mesh, cell)[face];
    const Vec3 normal = vec3_scale(mesh_facet_normal(mesh, f), mesh->facets[f].cells[0] == cell ? 1 : -1);
    EntryFace own = {condition_on(builder, f)};
    for (int k = 0; k < 3; k++)
        own.vertices[k] = mesh_cell(mesh, cell)[tetrahedron_faces[face][k]];
    for (int k = 0; k < 3; k++)
        g_array_append_vals(open, &(OpenEdge){own.vertices[k], own.vertices[(k + 1) % 3], cell, f, normal},
                            1);
    if (own.entry != NO_CONDITION)
        g_array_append_val(faces, own);
    own.entry = region_of(placement, cell);
    if (placement->cell_material)
        g_array_append_val(faces, own);
}

/* `beyond` is the same edge of the next face. */
static void add_border_edges(const SceneBuilder *builder, const OpenEdge *edge, const OpenEdge *beyond,
                             GArray *edges)
{
    const Placement *placement = builder->flat->painting->placement;
    const int entry = condition_on(builder, edge->facet), region = region_of(placement, edge->cell);
    const bool is_crease = mesh_facet_is_boundary(builder->flat->mesh, edge->facet) &&
                           vec3_dot(edge->normal, beyond->normal) < LEAST_COSINE_ON_A_FACE;
    if (entry != NO_CONDITION && (is_crease || entry != condition_on(builder, beyond->facet)))
        g_array_append_vals(edges, &(BorderEdge){entry, edge->from, edge->to, edge->cell, edge->normal}, 1);
    if (region != region_of(placement, beyond->cell))
        g_array_append_vals(edges, &(BorderEdge){region, edge->to, edge->from, edge->cell, edge->normal}, 1);
}

/* A contact between kept cells shows as a line where it comes out. */
static void add_contact_edges(const SceneBuilder *builder, const bool *is_kept, GArray *open, GArray *edges)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    for (int f = 0; f < mesh->n_facets; f++) {
        const Facet *facet = &mesh->facets[f];
        for (int k = 0; placement_is_contact(placement, f) && facet_is_between(facet, is_kept) && k < 3;
             k++) {
            const OpenEdge wanted = {facet->vertices[k], facet->vertices[(k + 1) % 3]};
            const BorderEdge edge = {placement_facet_entry(placement, f), wanted.from, wanted.to,
                                     facet->cells[0], .is_reversible = true};
            if (g_array_binary_search(open, &wanted, by_key, NULL))
                g_array_append_val(edges, edge);
        }
    }
}

void shapes_add_of_tetrahedra(const SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    g_autofree bool *is_kept = cells_before_the_cut(mesh, builder->recipe);
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(OpenEdge));
    g_autoptr(GArray) faces = g_array_new(FALSE, FALSE, sizeof(EntryFace));
    bool is_cut = false;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        is_cut = is_cut || !is_kept[cell];
        for (int face = 0; is_kept[cell] && face < 4; face++)
            if (!facet_is_between(&mesh->facets[mesh_cell_facets(mesh, cell)[face]], is_kept))
                add_open_face(builder, cell, face, open, faces);
    }
    /* An edge is on an even number of open faces, so they come in pairs. */
    g_array_sort(open, by_key);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(BorderEdge));
    for (guint i = 0; i < open->len / 2 * 2; i++)
        add_border_edges(builder, &g_array_index(open, OpenEdge, i), &g_array_index(open, OpenEdge, i ^ 1),
                         edges);
    add_contact_edges(builder, is_kept, open, edges);
    shapes_add_borders(builder, edges);
    shapes_add_inner_spots(builder, faces);
    for (int entry = NONE; entry < builder->scene->shapes->n_entries; entry++) {
        EntryShape *shape = entry_shape(builder->scene->shapes, entry);
        shape->is_one_side = !is_cut && shape->borders->len == 1;
    }
}
