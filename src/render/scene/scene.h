/* A mesh or a solution as coloured triangles, free of any camera. OpenGL and Cairo both draw from this. */
#pragma once

#include "model/solve/field.h"
#include "render/basics/palette.h"
#include "render/basics/projection.h"
#include "render/scene/entry_shapes.h"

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
    Range range;     /* of no width if the field is constant */
    bool is_logarithmic;
    bool has_floor; /* range.low stands for all that is at or below it */
    int n_triangles;
    SceneTriangle *triangles; /* [n_triangles] */
    int *elements;            /* [n_triangles] the element of the flat mesh that each shows; NONE for holes */
    bool has_part[N_PARTS];
    bool has_gaps;       /* its cells are drawn shrunk */
    EntryShapes *shapes; /* NULL unless the recipe asks for them */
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
    bool has_entry_shapes;
} SceneRecipe;

Scene *scene_new(const SceneRecipe *recipe);

/* The box that a mesh's scene fills: in 1D the intervals are bars. An empty mesh gets the unit box. */
Box scene_box(const Mesh *mesh);

/* Where a value lies on the scale that colours and heights are linear in. */
static inline double scene_scaled(const Scene *scene, double value)
{
    return scene->is_logarithmic ? log10(value) : value;
}

static inline Range scene_scaled_range(const Scene *scene, Range range)
{
    return (Range){scene_scaled(scene, range.low), scene_scaled(scene, range.high)};
}

static inline Part scene_part(const SceneTriangle *triangle)
{
    return triangle->vertices[0].style & 15;
}

static inline bool scene_edge_is_flat_element(const SceneTriangle *triangle, int edge)
{
    return triangle->vertices[0].style & 16 << edge;
}
