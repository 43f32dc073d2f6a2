/* The numbers behind one element, facet or vertex of a solution at β = 0. */
#pragma once

#include "model/solve/pipeline.h"

enum { MAX_INSPECTED_NODES = 2 * MAX_DIM };

typedef struct {
    int size;
    int nodes[MAX_INSPECTED_NODES];
    double entries[MAX_INSPECTED_NODES][MAX_INSPECTED_NODES];
} NodeMatrix;

typedef struct {
    int element;
    double true_j, used_j;
    double j_min;                     /* that of its facet, or what temper-all would hold a cell to */
    NodeMatrix matrix;                /* of the diffusion */
    NodeMatrix mass;                  /* ∫ c φ_i φ_j; of size 0 where there is no reaction */
    NodeMatrix convection, upwinding; /* of size 0 where the element has none */
} ElementReport;

ElementReport inspect_element(const Solution *solution, int element);

typedef struct {
    bool is_broken;
    FacetKind kind;
    /* At each of the facet's d vertices. Where it is not broken, both sides have the same node. */
    int minus[MAX_DIM], plus[MAX_DIM];
    double jumps[MAX_DIM]; /* plus − minus */
    double j_min, d;
    double weight; /* α D |Γ| / d: the DG penalty term is this times Σ [u][v] */
    int n_elements;
    ElementReport elements[MAX_DIM];
    NodeMatrix sum;     /* of the flat elements' matrices, with the two nodes at each vertex side by side */
    double conductance; /* of a contact, which makes it α D */
    /* With convection. The two sums are like `sum`, and of size 0 on the outflow boundary. */
    double normal_velocity, upwind_weight; /* b·n from minus to plus; θ |b·n| / 2 */
    NodeMatrix central_flux, upwinding;
    /* On a Neumann or Robin facet, at the nodes `minus`. */
    NodeMatrix robin;     /* ∫ κ φ_k φ_l */
    double load[MAX_DIM]; /* ∫ q φ_k, or ∫ κ u₀ φ_k */
    double outflow;
} FacetReport;

FacetReport inspect_facet(const Solution *solution, int facet);

typedef struct {
    int node;
    int cell;    /* the first that has it; NONE outside the mesh */
    int n_cells; /* that share it */
} VertexCopy;

/* Of VertexCopy, by increasing node. */
GArray *inspect_vertex(const FlatMesh *flat, int vertex);

/* A factor to write in front of the matrix: one that leaves small whole numbers, or else a power of ten. */
double node_matrix_factor(const NodeMatrix *matrix);
