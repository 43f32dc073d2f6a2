#include "model/check/boundary_bends.h"

/* One entry of a vertex's list of boundary facets. */
typedef struct {
    int facet, next;
    Vec3 normal;
} Link;

double *boundary_bends(const Mesh *mesh)
{
    const double straight = 1e-4, corner = G_PI / 3 + straight;
    const int most_neighbours = 32;
    double *bends = g_new0(double, mesh->n_facets + 1);
    g_autoptr(GArray) links = g_array_new(FALSE, FALSE, sizeof(Link));
    g_autofree int *first = g_new(int, mesh->n_vertices + 1);
    for (int v = 0; v < mesh->n_vertices; v++)
        first[v] = NONE;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        for (int k = 0; k < mesh->dim && mesh_facet_is_boundary(mesh, facet); k++) {
            const int vertex = mesh->facets[facet].vertices[k];
            const Link own = {facet, first[vertex], mesh_facet_normal(mesh, facet)};
            for (int i = own.next, count = 0; i != NONE && count < most_neighbours; count++) {
                const Link other = g_array_index(links, Link, i);
                const double angle = 2 * asin(fmin(vec3_distance(own.normal, other.normal) / 2, 1));
                if (angle > straight && angle < corner) {
                    bends[facet] = fmax(bends[facet], angle);
                    bends[other.facet] = fmax(bends[other.facet], angle);
                }
                i = other.next;
            }
            first[vertex] = (int)links->len;
            g_array_append_val(links, own);
        }
    return bends;
}
