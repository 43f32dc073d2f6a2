/* A mesh made from another, with the descent of its cells and facets, so that marks can be inherited. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    Mesh *mesh;
    int *cell_parent;  /* [mesh->n_cells] a cell of the old mesh, or NONE */
    int *facet_parent; /* [mesh->n_facets] the old facet that this one is or is part of, or NONE */
} MeshChange;

/* A new vertex is an old one (a = b), lies on the old edge ab, or is neither (both NONE). */
typedef struct {
    int a, b;
} VertexOrigin;

/* Takes over `mesh` and `cell_parent`. The facets' parents follow from `origins` [mesh->n_vertices]. */
MeshChange *mesh_change_new(const Mesh *old, Mesh *mesh, int *cell_parent, const VertexOrigin *origins);
void mesh_change_free(MeshChange *change);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MeshChange, mesh_change_free)
