#include "mesh/seams/seam_ends.h"

#include <string.h>

/* How far along the edge the first end lies; 0 if the edge is covered all along. */
static double loose_end(const Mesh *mesh, const SeamFacet *own)
{
    const double tolerance = 2 * boundary_edge_tolerance(mesh, &own->edge);
    double covered = 0;
    for (int i = 0; i < own->n_pieces; i++) {
        if (own->pieces[i].from - covered > tolerance)
            return covered > tolerance ? covered : own->pieces[i].from;
        covered = fmax(covered, own->pieces[i].to);
    }
    return own->edge.length - covered > tolerance ? covered : 0;
}

int seams_count_loose_ends(const Seams *seams, const Mesh *mesh)
{
    int count = 0;
    for (int i = 0; i < seams->count; i++)
        count += loose_end(mesh, &seams->facets[i]) > 0;
    return count;
}

MeshChange *seams_split_at_ends(const Seams *seams, const Mesh *mesh, GError **error)
{
    int n_vertices = mesh->n_vertices, n_cells = mesh->n_cells;
    Vec3 *points = g_new(Vec3, n_vertices + seams->count);
    int *cells = g_new(int, 3 * (n_cells + seams->count));
    memcpy(points, mesh->points, n_vertices * sizeof *points);
    memcpy(cells, mesh->cells, 3 * sizeof *cells * n_cells);
    g_autofree int *parents = g_new(int, n_cells + seams->count);
    g_autofree VertexOrigin *origins = g_new(VertexOrigin, n_vertices + seams->count);
    g_autofree bool *is_halved = g_new0(bool, n_cells);
    for (int cell = 0; cell < n_cells; cell++)
        parents[cell] = cell;
    for (int v = 0; v < n_vertices; v++)
        origins[v] = (VertexOrigin){v, v};

    for (int i = 0; i < seams->count; i++) {
        const BoundaryEdge *edge = &seams->facets[i].edge;
        const int cell = mesh->facets[seams->facets[i].facet].cells[0];
        const double along = loose_end(mesh, &seams->facets[i]);
        if (along == 0 || is_halved[cell])
            continue;
        is_halved[cell] = true;
        points[n_vertices] = vec3_add(edge->origin, vec3_scale(edge->direction, along));
        origins[n_vertices] = (VertexOrigin){edge->start, edge->end};
        memcpy(cells + 3 * n_cells, mesh_cell(mesh, cell), 3 * sizeof *cells);
        cells[3 * cell + mesh_corner_of(mesh, cell, edge->end)] = n_vertices;
        cells[3 * n_cells + mesh_corner_of(mesh, cell, edge->start)] = n_vertices++;
        parents[n_cells++] = cell;
    }
    Mesh *split = mesh_new(2, points, n_vertices, cells, n_cells, error);
    return split ? mesh_change_new(mesh, split, g_steal_pointer(&parents), origins) : NULL;
}
