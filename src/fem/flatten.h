/* Step 1 of the method: give the two sides of each broken facet their own nodes, and join them with
 * simplices of zero measure. */
#pragma once

#include "fem/painting.h"

/* m_k and p_k lie at the facet's k-th vertex. On the boundary the p_k are fixed nodes outside the mesh. */
typedef struct {
    int facet;
    int minus[MAX_DIM]; /* the nodes of the facet's first cell */
    int plus[MAX_DIM];
} BrokenFacet;

typedef struct {
    Mesh *mesh;
    Painting *painting;
    int n_nodes;
    int n_unknowns;   /* these nodes come first; the rest are fixed to g */
    int *node_vertex; /* [n_nodes] the vertex that each node is a copy of */
    int n_elements;   /* the mesh's cells, corner for corner, and then the flat elements */
    int n_flat;
    /* [n_elements][dim + 1] nodes. A flat element lists its two coincident nodes first, m_k and p_k. Its
     * first edge vector is then exactly zero, and so are its J and the G_i of its other nodes. */
    int *elements;
    int *flat_facet; /* [n_flat] the facet that each flat element lies on */
    int n_broken;
    BrokenFacet *broken; /* [n_broken] by increasing facet */
} FlatMesh;

DECLARE_SHARED(FlatMesh, flat_mesh)

FlatMesh *flatten(const Mesh *mesh, const Painting *painting);

/* False if some part of the mesh is tied to no fixed node, so that the solution is not unique. */
bool flat_mesh_check_anchored(const FlatMesh *flat, GError **error);

static inline const int *flat_mesh_element(const FlatMesh *flat, int element)
{
    return flat->elements + element * (flat->mesh->dim + 1);
}

static inline bool flat_mesh_is_flat(const FlatMesh *flat, int element)
{
    return element >= flat->mesh->n_cells;
}

static inline int flat_mesh_facet_of(const FlatMesh *flat, int flat_element)
{
    return flat->flat_facet[flat_element - flat->mesh->n_cells];
}

static inline Vec3 flat_mesh_point(const FlatMesh *flat, int node)
{
    return flat->mesh->points[flat->node_vertex[node]];
}

static inline Simplex flat_mesh_simplex(const FlatMesh *flat, int element)
{
    Simplex simplex = {.n_corners = flat->mesh->dim + 1};
    for (int k = 0; k < simplex.n_corners; k++)
        simplex.corners[k] = flat_mesh_point(flat, flat_mesh_element(flat, element)[k]);
    return simplex;
}

/* The node that `cell` has at one of its vertices. */
static inline int flat_mesh_node_at(const FlatMesh *flat, int cell, int vertex)
{
    return flat_mesh_element(flat, cell)[mesh_corner_of(flat->mesh, cell, vertex)];
}
