/* An outline's domain as polygons whose sides are the edges that its mesh is to have. Private to this folder.
 */
#pragma once

#include "mesh/edit/arrangement.h"

typedef struct {
    int ends[2];     /* points */
    int left, right; /* as for an Edge */
} Segment;

/* Segments meet only at their ends. */
typedef struct {
    GArray *points;   /* of Vec3 */
    GArray *segments; /* of Segment */
} Segments;

/* Cuts the edges to the mesh size, and finer where a material is small or nodes are close. */
Segments outline_segments(const Arrangement *arrangement);
void segments_clear(Segments *segments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Segments, segments_clear)

/* A closed path with one material on its left. It may touch itself. */
typedef struct {
    int shape;
    GArray *steps; /* of int: 2 i along segment i, 2 i + 1 against it */
    double area;   /* negative around a hole */
    int outer;     /* the loop around the same piece of material, which may be this one */
} Loop;

/* Of Loop. */
GArray *outline_loops(const Segments *all);
