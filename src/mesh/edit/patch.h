/* An edit as a difference: the cells that go and those that come. Private to this folder.
 * New vertices are numbered on from the mesh's own. */
#pragma once

#include "mesh/edit/edit.h"

typedef struct {
    int vertices[3]; /* the first d + 1, meant to be positively oriented */
    int parent;
} PatchCell;

typedef struct {
    Vec3 point;
    VertexOrigin origin;
} PatchVertex;

/* A new edge that takes after an old one without being part of it. */
typedef struct {
    int ends[2], parent;
} Heir;

typedef struct {
    const CellIndex *index;
    const Mesh *mesh;
    GArray *vertices; /* of PatchVertex */
    GArray *added;    /* of PatchCell */
    GArray *removed;  /* of int. Each hands its number to the added cell in the same place */
    bool *is_removed; /* [mesh->n_cells] */
    int moved;        /* a vertex, or NONE */
    Vec3 target;      /* where the moved or added vertex goes */
    Heir heir;        /* its parent is NONE if there is none */
} Patch;

Patch patch_new(const CellIndex *index);
void patch_clear(Patch *patch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Patch, patch_clear)

int patch_add_vertex(Patch *patch, Vec3 point, VertexOrigin origin);
void patch_add_cell(Patch *patch, PatchCell cell);
/* False if it was removed already. */
bool patch_remove_cell(Patch *patch, int cell);
/* Removes the cells that have this corner. They must be the first to go. */
void patch_remove_star(Patch *patch, int vertex);

Vec3 patch_point(const Patch *patch, int vertex);
Simplex patch_simplex(const Patch *patch, const int *vertices);

/* Refuses added cells that are inverted or flat. */
bool patch_check_shapes(const Patch *patch, GError **error);
bool patch_refuse_flat(const Patch *patch, GError **error);

/* Vertices that are left without a cell are dropped. */
MeshChange *patch_apply(const Patch *patch, GError **error);

static inline const PatchCell *patch_cell(const Patch *patch, guint i)
{
    return &g_array_index(patch->added, PatchCell, i);
}

static inline int patch_removed(const Patch *patch, guint i)
{
    return g_array_index(patch->removed, int, i);
}

/* A side of a triangle, directed so that the triangle is on its left. */
typedef struct {
    int cell, facet;
    int from, to, opposite; /* vertices */
} TriangleSide;

static inline TriangleSide side_opposite(const Mesh *mesh, int cell, int corner)
{
    const int *v = mesh_cell(mesh, cell);
    return (TriangleSide){cell, mesh_cell_facets(mesh, cell)[corner], v[(corner + 1) % 3],
                          v[(corner + 2) % 3], v[corner]};
}

static inline TriangleSide side_on(const Mesh *mesh, int cell, int facet)
{
    const int *facets = mesh_cell_facets(mesh, cell);
    return side_opposite(mesh, cell, facets[0] == facet ? 0 : facets[1] == facet ? 1 : 2);
}

/* NONE on the boundary. */
static inline int cell_across(const Mesh *mesh, int cell, int facet)
{
    const int *cells = mesh->facets[facet].cells;
    return cells[cells[0] == cell];
}

/* Of int: the cells that have this corner. */
GArray *vertex_star(const CellIndex *index, int vertex);
