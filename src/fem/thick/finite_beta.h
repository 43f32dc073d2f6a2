/* Thickness for real, which is how the method is derived: every cell shrinks about its incentre until its
 * sides have moved in by β/2, and plain FEM is solved on the cells and the thin elements between them. */
#pragma once

#include "fem/assemble.h"
#include "fem/method.h"

typedef struct {
    NodeData *data;
    double beta;
    /* Its vertices are the flat mesh's nodes. Its cells are the flat mesh's elements, in their order, and
     * then the triangles in the vertex holes. */
    Mesh *mesh;
    CellData *cells; /* of that mesh */
    double *load;    /* [n_nodes] */
} ThickMesh;

DECLARE_SHARED(ThickMesh, thick_mesh)

/* The largest β that is accepted: just short of where the smallest cell vanishes. 0 in 3D. */
double finite_beta_limit(const Mesh *mesh);

/* False unless the method's β is 0, or can be solved with on this mesh and painting. */
bool finite_beta_check(Method method, const Mesh *mesh, const Painting *painting, GError **error);

ThickMesh *thick_mesh_new(const NodeData *data, Method method, Progress *progress, GError **error);
Sparsity *thick_mesh_pattern(const ThickMesh *thick);
void thick_mesh_add_cell(LinearSystem *system, const ThickMesh *thick, Penalty penalty, int cell);
LinearSystem *thick_mesh_assemble(const ThickMesh *thick, const Sparsity *pattern, Penalty penalty);
