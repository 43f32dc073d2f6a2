/* A 1D mesh as a row of bars. Its solution is a graph, not a scene. */
#include "render/scene/scene_builder.h"

/* Which ends of a bar are flat elements. */
typedef struct {
    bool left, right;
} FlatEnds;

static void add_bar(SceneBuilder *builder, int element, Part part, FlatEnds ends)
{
    const int *nodes = flat_mesh_element(builder->flat, element);
    const double left = scene_node_point(builder, nodes[0]).x, right = scene_node_point(builder, nodes[1]).x;
    const double top = builder->scene->box.high.y;
    const SceneCorner lower[3] = {{vec3(left, -top, 0)}, {vec3(right, -top, 0)}, {vec3(right, top, 0)}};
    const SceneCorner upper[3] = {{vec3(right, top, 0)}, {vec3(left, top, 0)}, {vec3(left, -top, 0)}};
    const EdgeSet all_but_the_diagonal = 1 | 4;
    scene_add_triangle(builder, lower, part, all_but_the_diagonal, (EdgeSet)ends.right, element);
    scene_add_triangle(builder, upper, part, all_but_the_diagonal, (EdgeSet)ends.left, element);
    builder->scene->has_part[PART_FLAT] |= ends.left || ends.right;
}

void scene_add_intervals(SceneBuilder *builder)
{
    const FlatMesh *flat = builder->flat;
    const Mesh *mesh = flat->mesh;
    const bool marks_ends = !builder->points && builder->recipe->flat_style == FLAT_WALLS;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const int *opposite = mesh_cell_facets(mesh, cell);
        const FlatEnds ends = {marks_ends && painting_is_broken(flat->painting, mesh, opposite[1]),
                               marks_ends && painting_is_broken(flat->painting, mesh, opposite[0])};
        add_bar(builder, cell, scene_cell_part(builder, cell), ends);
    }
    for (int element = mesh->n_cells; builder->points && element < flat->n_elements; element++)
        add_bar(builder, element, PART_FLAT, (FlatEnds){false, false});
}
