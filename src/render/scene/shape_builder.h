/* Private to the files that make EntryShapes. */
#pragma once

#include "render/scene/scene_builder.h"

/* A piece of a border. */
typedef struct {
    int entry;
    int from, to; /* vertices */
    int cell;     /* that has both */
    Vec3 normal;
    bool is_reversible;
} BorderEdge;

/* A triangle of an entry: a 2D cell, or a face of a 3D one. */
typedef struct {
    int entry;
    int vertices[3];
} EntryFace;

/* Joins the edges into the entries' borders. In 3D a border keeps to faces that look the same way. */
void shapes_add_borders(const SceneBuilder *builder, const GArray *edges);
/* Scatters spots over the faces, those far from their entry's borders first. */
void shapes_add_inner_spots(const SceneBuilder *builder, const GArray *faces);

void shapes_add_of_intervals(const SceneBuilder *builder);
void shapes_add_of_triangles(const SceneBuilder *builder);
void shapes_add_of_tetrahedra(const SceneBuilder *builder);

/* The last region that selects the cell, or NO_REGION. */
static inline int region_of(const Placement *placement, int cell)
{
    const int region = placement_region(placement, cell);
    return region == NONE ? NO_REGION : region;
}
