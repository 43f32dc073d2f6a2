/* Private to the scene_*.c files. */
#pragma once

#include "render/scene/scene.h"

typedef struct {
    const SceneRecipe *recipe;
    Scene *scene;
    const FlatMesh *flat;
    const FieldValues *values; /* NULL for the painting */
    const Vec3 *points;        /* [n_nodes] where the nodes are drawn; NULL if at their vertices */
    int divisions;             /* of each edge, where the field is not linear */
    int capacity;
    Vec3 centre;
    double shrink;                   /* 1 / the box's extent */
    double value_origin, value_unit; /* keep the values well inside a float */
} SceneBuilder;

typedef struct {
    Vec3 point;
    double value;
} SceneCorner;

/* Where a strip ends at a vertex hole. Across a seam the two vertices may differ, though they coincide. */
typedef struct {
    int vertices[2];
    SceneCorner ends[2];
} HoleSide;

/* Bit k stands for the edge opposite corner k. */
typedef enum { EDGES_NONE = 0, EDGES_ALL = 7 } EdgeSet;

void scene_add_triangle(SceneBuilder *builder, const SceneCorner corners[3], Part part, EdgeSet drawn,
                        EdgeSet flat, int element);
/* The triangle of a cell on three of its corners, divided if the field is not linear. */
void scene_add_cell_face(SceneBuilder *builder, int cell, const int corners[3], Part part, EdgeSet flat);
Part scene_cell_part(const SceneBuilder *builder, int cell);

static inline Vec3 scene_node_point(const SceneBuilder *builder, int node)
{
    return builder->points ? builder->points[node] : flat_mesh_point(builder->flat, node);
}

void scene_add_intervals(SceneBuilder *builder);
void scene_add_triangles(SceneBuilder *builder);
void scene_add_seams(SceneBuilder *builder);
/* Appends HoleSide. */
void scene_list_seam_hole_sides(const SceneBuilder *builder, GArray *sides);
void scene_add_tetrahedra(SceneBuilder *builder);
void scene_add_entry_shapes(SceneBuilder *builder);

/* The corners of the face opposite each corner, anticlockwise from outside. */
extern const int tetrahedron_faces[4][3];
/* [n_cells] of a 3D mesh, to be freed with g_free(). */
bool *cells_before_the_cut(const Mesh *mesh, const SceneRecipe *recipe);

static inline bool facet_is_between(const Facet *facet, const bool *is_kept)
{
    return facet->cells[1] != NONE && is_kept[facet->cells[0]] && is_kept[facet->cells[1]];
}
