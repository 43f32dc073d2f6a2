/* The flat triangles of a stitched mesh, as walls or strips. */
#include "render/scene/scene_builder.h"

static SceneCorner seam_corner(const SceneBuilder *builder, int cell, int node)
{
    double in_cell[MAX_CORNERS] = {0};
    in_cell[mesh_corner_of(builder->flat->mesh, cell, builder->flat->node_vertex[node])] = 1;
    return (SceneCorner){scene_node_point(builder, node),
                         builder->values ? field_value_inside(builder->values, cell, in_cell) : 0};
}

void scene_add_seams(SceneBuilder *builder)
{
    const FlatMesh *flat = builder->flat;
    for (int t = 0; t < flat->n_seam; t++) {
        const int element = flat->n_elements - flat->n_seam + t, *cells = flat->seam_cells + 3 * t;
        SceneCorner corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = seam_corner(builder, cells[k], flat_mesh_element(flat, element)[k]);
        /* Opened, the triangles of one side have one tone, and those of the other side the other. */
        const bool is_second = builder->points && cells[0] > cells[2];
        scene_add_triangle(builder, corners, is_second ? PART_FLAT_2 : PART_FLAT, EDGES_ALL, EDGES_NONE,
                           element);
    }
}

void scene_list_seam_hole_sides(const SceneBuilder *builder, GArray *sides)
{
    const FlatMesh *flat = builder->flat;
    for (int t = 0; t < flat->n_seam; t++) {
        const int *nodes = flat_mesh_element(flat, flat->n_elements - flat->n_seam + t),
                  *cells = flat->seam_cells + 3 * t;
        for (int k = 0; k < 3; k++) {
            const int next = (k + 1) % 3;
            if (vec3_distance(flat_mesh_point(flat, nodes[k]), flat_mesh_point(flat, nodes[next])) >
                mesh_round_off(flat->mesh))
                continue;
            const HoleSide side = {
                {flat->node_vertex[nodes[k]], flat->node_vertex[nodes[next]]},
                {seam_corner(builder, cells[k], nodes[k]), seam_corner(builder, cells[next], nodes[next])}};
            g_array_append_val(sides, side);
        }
    }
}
