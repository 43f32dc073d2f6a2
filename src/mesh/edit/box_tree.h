/* A bounding volume hierarchy over boxes in the plane. */
#pragma once

#include "mesh/simplex.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double low[2], high[2];
} PlaneBox;

PlaneBox box_around(const Vec3 *points, int count);
PlaneBox box_union(PlaneBox a, PlaneBox b);

typedef struct BoxTree BoxTree;

/* Item i has the box boxes[i]. */
BoxTree *box_tree_new(const PlaneBox *boxes, int count);
void box_tree_free(BoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoxTree, box_tree_free)

/* Returns true to end the search. */
typedef bool BoxVisitor(int item, void *context);

/* Visits every item whose box is within *reach of a point, a segment or a triangle that turns left, and a few
 * more. The visitor may lower *reach. True if it ended the search. */
bool box_tree_search(const BoxTree *tree, const Simplex *shape, const double *reach, BoxVisitor *visit,
                     void *context);
