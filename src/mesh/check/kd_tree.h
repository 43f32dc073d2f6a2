/* A k-d tree without pointers. A range of more than KD_LEAF_SIZE entries is divided by its middle entry,
 * at count / 2, into the ranges before and after that. */
#pragma once

#include "base/vec3.h"

enum { KD_LEAF_SIZE = 8 };

typedef struct {
    Vec3 point;
    int item;
    int axis; /* along which this entry divides its range */
} KdEntry;

void kd_tree_arrange(KdEntry *entries, int count);
