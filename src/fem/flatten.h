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
    int n_unknowns;    /* these nodes come first; the rest are fixed to g */
    int *node_vertex;  /* [n_nodes] the vertex that each node is a copy of */
    int *fixing_facet; /* [n_nodes − n_unknowns] the Dirichlet facet whose value each fixed node takes */
    int n_elements;    /* the mesh's cells, corner for corner, and then the flat elements */
    int n_flat;
    int n_seam; /* the last of the flat elements, which fill the seams */
    /* [n_elements][dim + 1] nodes. A flat element lists its two coincident nodes first, m_k and p_k. Its
     * first edge vector is then exactly zero, and so are its J and the G_i of its other nodes. The triangles
     * of seams have no such pair. They are listed anticlockwise, as they would lie in a gap of some width. */
    int *elements;
    int *flat_facet; /* [n_flat] the facet that each flat element lies on */
    int *seam_cells; /* [n_seam][3] a cell that has each node of a seam's triangle */
    int n_broken;
    BrokenFacet *broken; /* [n_broken] by increasing facet */
    int *shown_numbers;  /* private to shown_numbers.c */
} FlatMesh;

DECLARE_SHARED(FlatMesh, flat_mesh)

FlatMesh *flatten(const Mesh *mesh, const Painting *painting);

/* Whether it has flat elements apart from those of contacts. */
bool flat_mesh_has_penalised_elements(const FlatMesh *flat);

static inline const int *flat_mesh_element(const FlatMesh *flat, int element)
{
    return flat->elements + element * (flat->mesh->dim + 1);
}

static inline bool flat_mesh_is_flat(const FlatMesh *flat, int element)
{
    return element >= flat->mesh->n_cells;
}

static inline bool flat_mesh_is_seam(const FlatMesh *flat, int element)
{
    return element >= flat->n_elements - flat->n_seam;
}

/* NULL unless the mesh is stitched. */
static inline const Seams *flat_mesh_seams(const FlatMesh *flat)
{
    return flat->painting->placement->seams;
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

typedef struct {
    int at[MAX_DIM];
} FacetNodes;

/* The nodes that the facet's first or second cell has at its vertices. */
static inline FacetNodes flat_mesh_facet_nodes(const FlatMesh *flat, int facet, int side)
{
    const Facet *own = &flat->mesh->facets[facet];
    FacetNodes nodes = {{0}};
    for (int k = 0; k < flat->mesh->dim; k++)
        nodes.at[k] = flat_mesh_node_at(flat, own->cells[side], own->vertices[k]);
    return nodes;
}

static inline int flat_mesh_fixing_facet(const FlatMesh *flat, int fixed_node)
{
    return flat->fixing_facet[fixed_node - flat->n_unknowns];
}

/* NONE where the node has the problem's own g. */
static inline int flat_mesh_fixing_entry(const FlatMesh *flat, int fixed_node)
{
    return placement_facet_entry(flat->painting->placement, flat_mesh_fixing_facet(flat, fixed_node));
}

/* The mean of [u]² over the facet's vertices. */
static inline double broken_facet_square_jump(const BrokenFacet *broken, int dim, const double *values)
{
    double sum = 0;
    for (int k = 0; k < dim; k++)
        sum += pow(values[broken->plus[k]] - values[broken->minus[k]], 2);
    return sum / dim;
}
