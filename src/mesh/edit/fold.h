/* A fold is a facet whose two cells lie on the same side of it. Degenerate cells have no side. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    int count;
    int first; /* a facet, or NONE */
} Folds;

Folds find_folds(const Mesh *mesh);

static inline int find_fold(const Mesh *mesh)
{
    return find_folds(mesh).first;
}
