/* A conforming mesh of simplices in d = 1, 2 or 3 dimensions, with its facets. It may be empty. */
#pragma once

#include "base/shared.h"
#include "mesh/simplex.h"

enum { MESH_MAX_CELLS = 20 * 1000 * 1000 };

/* The index of no vertex, cell or facet. */
enum { NONE = -1 };

/* Between these sizes h^(2d) neither overflows nor underflows. */
#define MESH_MIN_EXTENT 1e-30
#define MESH_MAX_COORDINATE 1e30

typedef struct {
    int vertices[MAX_DIM]; /* the first d, in increasing order; then NONE */
    int cells[2];          /* in increasing order; cells[1] is NONE on the boundary */
} Facet;

typedef struct {
    int dim;
    int n_vertices, n_cells, n_facets;
    Vec3 *points;     /* [n_vertices] */
    int *cells;       /* [n_cells][dim + 1] vertices, positively oriented */
    int *cell_facets; /* [n_cells][dim + 1] the facet opposite each corner */
    Facet *facets;    /* [n_facets] in lexicographic order of their vertices */
    int *first_facet; /* [n_vertices + 1] where the facets with this smallest vertex begin */
    Vec3 low, high;   /* the bounding box */
    double extent;    /* L: its longest side */
    double h;         /* the largest cell diameter */
    double measure;
} Mesh;

DECLARE_SHARED(Mesh, mesh)

/* Takes over both arrays, also when it fails. Cells and vertices keep their numbers; a negatively oriented
 * cell has its last two corners swapped. Every vertex should be in use. */
Mesh *mesh_new(int dim, Vec3 *points, int n_vertices, int *cells, int n_cells, GError **error);
Mesh *mesh_new_empty(int dim);

/* Checks a cell count against MESH_MAX_CELLS and the machine's memory before anything is allocated. */
bool mesh_check_size(double n_cells, GError **error);

/* The facet with these d vertices, given in any order, or NONE. */
int mesh_find_facet(const Mesh *mesh, const int *vertices);

/* Whether the cell's measure is lost in the round-off of its coordinates. */
bool mesh_cell_is_degenerate(const Mesh *mesh, int cell);
bool mesh_has_degenerate_cell(const Mesh *mesh);

/* How far a mesher's arithmetic may have left a vertex from where it was meant to be. */
double mesh_round_off(const Mesh *mesh);

/* The unit normal that points out of the facet's first cell. */
Vec3 mesh_facet_normal(const Mesh *mesh, int facet);

static inline const int *mesh_cell(const Mesh *mesh, int cell)
{
    return mesh->cells + cell * (mesh->dim + 1);
}

static inline const int *mesh_cell_facets(const Mesh *mesh, int cell)
{
    return mesh->cell_facets + cell * (mesh->dim + 1);
}

static inline bool mesh_facet_is_boundary(const Mesh *mesh, int facet)
{
    return mesh->facets[facet].cells[1] == NONE;
}

/* Which corner of the cell the vertex is, or NONE. */
static inline int mesh_corner_of(const Mesh *mesh, int cell, int vertex)
{
    for (int k = 0; k <= mesh->dim; k++)
        if (mesh_cell(mesh, cell)[k] == vertex)
            return k;
    return NONE;
}

static inline Simplex mesh_simplex(const Mesh *mesh, const int *vertices, int count)
{
    Simplex simplex = {.n_corners = count};
    for (int k = 0; k < count; k++)
        simplex.corners[k] = mesh->points[vertices[k]];
    return simplex;
}

static inline Simplex mesh_cell_simplex(const Mesh *mesh, int cell)
{
    return mesh_simplex(mesh, mesh_cell(mesh, cell), mesh->dim + 1);
}

static inline Simplex mesh_facet_simplex(const Mesh *mesh, int facet)
{
    return mesh_simplex(mesh, mesh->facets[facet].vertices, mesh->dim);
}

static inline Vec3 mesh_cell_centroid(const Mesh *mesh, int cell)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    return simplex_centroid(&simplex);
}

static inline Vec3 mesh_facet_centroid(const Mesh *mesh, int facet)
{
    const Simplex simplex = mesh_facet_simplex(mesh, facet);
    return simplex_centroid(&simplex);
}

static inline double mesh_facet_measure(const Mesh *mesh, int facet)
{
    const Simplex simplex = mesh_facet_simplex(mesh, facet);
    return simplex_measure(&simplex);
}
