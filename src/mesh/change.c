#include "mesh/change.h"

/* A facet is part of an old one if its vertices come from exactly the d vertices of that. */
static int parent_facet(const Mesh *old, const Facet *facet, const VertexOrigin *origins)
{
    int sources[2 * MAX_DIM] = {0};
    int count = 0;
    for (int k = 0; k < 2 * old->dim; k++) {
        const VertexOrigin origin = origins[facet->vertices[k / 2]];
        const int source = k % 2 == 0 ? origin.a : origin.b;
        int known = 0;
        while (known < count && sources[known] != source)
            known++;
        if (known == count)
            sources[count++] = source;
    }
    return count == old->dim ? mesh_find_facet(old, sources) : NONE;
}

MeshChange *mesh_change_new(const Mesh *old, Mesh *mesh, int *cell_parent, const VertexOrigin *origins)
{
    MeshChange *change = g_new(MeshChange, 1);
    change->mesh = mesh;
    change->cell_parent = cell_parent;
    change->facet_parent = g_new(int, mesh->n_facets);
    for (int f = 0; f < mesh->n_facets; f++)
        change->facet_parent[f] = parent_facet(old, &mesh->facets[f], origins);
    return change;
}

void mesh_change_free(MeshChange *change)
{
    if (!change)
        return;
    mesh_unref(change->mesh);
    g_free(change->cell_parent);
    g_free(change->facet_parent);
    g_free(change);
}
