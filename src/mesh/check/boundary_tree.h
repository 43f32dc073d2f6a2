/* A k-d tree of a mesh's boundary vertices, which is where slits and hanging nodes show. */
#pragma once

#include "mesh/check/kd_tree.h"
#include "mesh/mesh.h"

typedef struct {
    int count;
    KdEntry *entries;  /* [count], whose items are vertices */
    gint64 steps_left; /* searches find nothing once this is used up, so no mesh takes quadratic time */
} BoundaryTree;

BoundaryTree boundary_tree_new(const Mesh *mesh);
void boundary_tree_clear(BoundaryTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BoundaryTree, boundary_tree_clear)

/* Makes `found`, of int, the vertices in the simplex's bounding box or within `margin` of it. */
void boundary_tree_search(BoundaryTree *tree, const Simplex *simplex, double margin, GArray *found);
