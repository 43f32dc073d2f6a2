#include "mesh/edit/fold.h"

/* The first cell's corner opposite the facet is swapped for the second's: the sign should change. */
static bool is_fold(const Mesh *mesh, int facet)
{
    const int *cells = mesh->facets[facet].cells;
    int corners[2] = {0, 0};
    for (int side = 0; side < 2; side++)
        while (mesh_cell_facets(mesh, cells[side])[corners[side]] != facet)
            corners[side]++;
    Simplex simplex = mesh_cell_simplex(mesh, cells[0]);
    simplex.corners[corners[0]] = mesh->points[mesh_cell(mesh, cells[1])[corners[1]]];
    return simplex_map(&simplex).determinant > 0 && !mesh_cell_is_degenerate(mesh, cells[0]) &&
           !mesh_cell_is_degenerate(mesh, cells[1]);
}

int find_fold(const Mesh *mesh)
{
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (!mesh_facet_is_boundary(mesh, facet) && is_fold(mesh, facet))
            return facet;
    return NONE;
}
