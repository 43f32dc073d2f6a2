#include "fem/thick/thicken.h"

/* A seam opens at the nodes of either side, but not where its two sides have the same node. */
static bool *find_seam_nodes(const FlatMesh *flat)
{
    const Seams *seams = flat_mesh_seams(flat);
    bool *is_opened = g_new0(bool, flat->n_nodes + 1);
    for (int corner = 3 * (flat->n_elements - flat->n_seam);
         flat->n_seam > 0 && corner < 3 * flat->n_elements; corner++)
        is_opened[flat->elements[corner]] = true;
    for (int i = 0; seams && i < seams->count; i++) {
        const SeamFacet *own = &seams->facets[i], *first = seams_facet(seams, own->pieces[0].facing);
        const int node = flat_mesh_node_at(flat, flat->mesh->facets[own->facet].cells[0], own->edge.start);
        if (node == flat_mesh_node_at(flat, flat->mesh->facets[first->facet].cells[0], first->edge.end))
            is_opened[node] = false;
    }
    return is_opened;
}

Vec3 *thickened_points(const FlatMesh *flat, double thickness)
{
    const Mesh *mesh = flat->mesh;
    Vec3 *points = g_new0(Vec3, flat->n_nodes + 1);
    g_autofree int *n_sharing = g_new0(int, flat->n_nodes + 1);
    g_autofree int *n_copies = g_new0(int, mesh->n_vertices + 1);
    g_autofree bool *is_on_seam = find_seam_nodes(flat);
    for (int node = 0; node < flat->n_nodes; node++)
        n_copies[flat->node_vertex[node]]++;

    /* First the sum of the ways from each node to its cells' centroids. */
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Vec3 centroid = mesh_cell_centroid(mesh, cell);
        for (int k = 0; k <= mesh->dim; k++) {
            const int node = flat_mesh_element(flat, cell)[k];
            points[node] = vec3_add(points[node], vec3_sub(centroid, flat_mesh_point(flat, node)));
            n_sharing[node]++;
        }
    }
    for (int node = 0; node < flat->n_nodes; node++) {
        const bool moves = n_sharing[node] > 0 && (n_copies[flat->node_vertex[node]] > 1 || is_on_seam[node]);
        const double part = moves ? thickness / n_sharing[node] : 0;
        points[node] = vec3_add(flat_mesh_point(flat, node), vec3_scale(points[node], part));
    }
    return points;
}
