#include "mesh/edit/fold.h"

/* ±1: the orientation that a positive cell gives the facet opposite a corner, against increasing vertices. */
static int induced_orientation(const int *vertices, int dim, int opposite)
{
    int swaps = opposite;
    for (int i = 1; i <= dim; i++)
        for (int j = 0; j < i; j++)
            swaps += i != opposite && j != opposite && vertices[j] > vertices[i];
    return swaps % 2 ? -1 : 1;
}

/* Two cells on opposite sides of a facet give it opposite orientations. */
Folds find_folds(const Mesh *mesh)
{
    g_autofree gint8 *orientations = g_new0(gint8, mesh->n_facets);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k <= mesh->dim; k++)
            orientations[mesh_cell_facets(mesh, cell)[k]] +=
                induced_orientation(mesh_cell(mesh, cell), mesh->dim, k);

    Folds folds = {.first = NONE};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int *cells = mesh->facets[facet].cells;
        if (ABS(orientations[facet]) == 2 && !mesh_cell_is_degenerate(mesh, cells[0]) &&
            !mesh_cell_is_degenerate(mesh, cells[1]) && folds.count++ == 0)
            folds.first = facet;
    }
    return folds;
}
