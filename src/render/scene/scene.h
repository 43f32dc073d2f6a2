/* A mesh or a solution as coloured triangles, free of any camera. OpenGL and Cairo both draw from this. */
#pragma once

#include "model/solve/field.h"
#include "render/basics/palette.h"
#include "render/basics/projection.h"

/* `edge_distance` at the corner opposite an edge. An edge that has it at all three vertices is not drawn. */
enum { SCENE_FAR_FROM_EDGE = 240 };

typedef struct {
    float position[3];       /* on the stage of the scene's box */
    float value;             /* 0 … 1 over the scene's range */
    guint8 edge_distance[3]; /* barycentric in the element's face: a line is drawn where one of them is 0 */
    guint8 style;            /* the Part, plus 16 << k where edge k is a flat element seen edge-on */
} SceneVertex;

typedef struct {
    SceneVertex vertices[3];
} SceneTriangle;

typedef struct {
    FlatMesh *flat;
    Box box;
    bool has_values; /* thick cells are coloured by value, not by their Part */
    Range range;
    int n_triangles;
    SceneTriangle *triangles; /* [n_triangles] */
    int *elements;            /* [n_triangles] the element of the flat mesh that each shows; NONE for holes */
    bool has_part[N_PARTS];
} Scene;

DECLARE_SHARED(Scene, scene)

/* All that decides a scene. */
typedef struct {
    const Document *document;
    FieldSource source;     /* with no solution in it, the scene shows the painting */
    const ThickMesh *thick; /* at a finite β: where the nodes really lie; else NULL */
    FlatStyle flat_style;
    double thickness;
    bool is_from_above; /* walls are then lines */
    int cut_axis;
    double cut_position;
} SceneRecipe;

Scene *scene_new(const SceneRecipe *recipe);

/* The box that a mesh's scene fills: in 1D the intervals are bars. An empty mesh gets the unit box. */
Box scene_box(const Mesh *mesh);

static inline Part scene_part(const SceneTriangle *triangle)
{
    return triangle->vertices[0].style & 15;
}

static inline bool scene_edge_is_flat_element(const SceneTriangle *triangle, int edge)
{
    return triangle->vertices[0].style & 16 << edge;
}
