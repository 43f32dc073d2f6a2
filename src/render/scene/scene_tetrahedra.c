/* A 3D mesh: the faces that can be seen of the cells that the cut leaves, and the flat tetrahedra between
 * them. Those on the boundary and on the cut are left out, since they would hide everything. */
#include "render/scene/scene_builder.h"

/* Beyond so many cells, only the outer layer is pulled apart. */
enum { MOST_CELLS_PULLED_APART = 6000 };

const int tetrahedron_faces[4][3] = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

bool *cells_before_the_cut(const Mesh *mesh, const SceneRecipe *recipe)
{
    const int axis = recipe->cut_axis;
    const double size = mesh->high.axis[axis] - mesh->low.axis[axis];
    bool *is_kept = g_new0(bool, mesh->n_cells + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const double part = (mesh_cell_centroid(mesh, cell).axis[axis] - mesh->low.axis[axis]) / size;
        /* The default camera looks from high x, low y and high z: the cut takes away the near side. */
        is_kept[cell] = (axis == 1 ? 1 - part : part) <= recipe->cut_position;
    }
    return is_kept;
}

/* [n_vertices] whether gaps are drawn next to the vertex. */
static bool *vertices_in_sight(const Mesh *mesh, const bool *is_kept)
{
    bool *is_in_sight = g_new0(bool, mesh->n_vertices + 1);
    for (int f = 0; f < mesh->n_facets; f++)
        if (mesh->n_cells <= MOST_CELLS_PULLED_APART || !facet_is_between(&mesh->facets[f], is_kept))
            for (int k = 0; k < 3; k++)
                is_in_sight[mesh->facets[f].vertices[k]] = true;
    return is_in_sight;
}

static bool touches(const Facet *facet, const bool *is_in_sight)
{
    return is_in_sight[facet->vertices[0]] || is_in_sight[facet->vertices[1]] ||
           is_in_sight[facet->vertices[2]];
}

/* The edges of a face at which a flat element of the same cell ends. */
static EdgeSet flat_edges_of(const SceneBuilder *builder, int cell, int face)
{
    const Mesh *mesh = builder->flat->mesh;
    EdgeSet edges = EDGES_NONE;
    for (int k = 0; builder->recipe->flat_style == FLAT_WALLS && k < 3; k++)
        if (painting_is_broken(builder->flat->painting, mesh,
                               mesh_cell_facets(mesh, cell)[tetrahedron_faces[face][k]]))
            edges |= 1U << k;
    return edges;
}

/* Shrunk by a hair, so that no two faces coincide and the three still read as one prism. */
static void add_flat_tetrahedron(SceneBuilder *builder, int element)
{
    const FlatMesh *flat = builder->flat;
    const int *nodes = flat_mesh_element(flat, element);
    const int *vertices = flat->mesh->facets[flat_mesh_facet_of(flat, element)].vertices;
    const Part part =
        PART_FLAT + (flat->node_vertex[nodes[0]] > vertices[0]) + (flat->node_vertex[nodes[0]] > vertices[1]);
    Simplex simplex = {.n_corners = 4};
    for (int k = 0; k < 4; k++)
        simplex.corners[k] = scene_node_point(builder, nodes[k]);
    const Vec3 centroid = simplex_centroid(&simplex);
    for (int face = 0; face < 4; face++) {
        SceneCorner corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] =
                (SceneCorner){vec3_lerp(simplex.corners[tetrahedron_faces[face][k]], centroid, 0.015),
                              builder->scene->range.low};
        scene_add_triangle(builder, corners, part, EDGES_ALL, EDGES_NONE, element);
    }
}

void scene_add_tetrahedra(SceneBuilder *builder)
{
    const FlatMesh *flat = builder->flat;
    const Mesh *mesh = flat->mesh;
    g_autofree bool *is_kept = cells_before_the_cut(mesh, builder->recipe);
    g_autofree bool *is_in_sight = vertices_in_sight(mesh, is_kept);

    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int face = 0; is_kept[cell] && face < 4; face++) {
            const int f = mesh_cell_facets(mesh, cell)[face];
            const bool faces_a_gap = builder->points && painting_is_broken(flat->painting, mesh, f) &&
                                     touches(&mesh->facets[f], is_in_sight);
            if (!faces_a_gap && facet_is_between(&mesh->facets[f], is_kept))
                continue;
            scene_add_cell_face(builder, cell, tetrahedron_faces[face], scene_cell_part(builder, cell),
                                flat_edges_of(builder, cell, face));
        }

    for (int element = mesh->n_cells; builder->points && element < flat->n_elements; element++) {
        const Facet *facet = &mesh->facets[flat_mesh_facet_of(flat, element)];
        if (facet_is_between(facet, is_kept) && touches(facet, is_in_sight))
            add_flat_tetrahedron(builder, element);
    }
}
