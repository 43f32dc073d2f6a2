#include "model/edit/carry_groups.h"

/* The nearest of some facets is looked for among so many of them. */
enum { MOST_CANDIDATES = 2000 };

static bool was_boundary(const Mesh *old, const MeshChange *change, int facet)
{
    return change->facet_parent[facet] != NONE && mesh_facet_is_boundary(old, change->facet_parent[facet]);
}

static GArray *lost_boundary(const Mesh *old, const MeshChange *change)
{
    g_autofree bool *lives_on = g_new0(bool, old->n_facets + 1);
    for (int facet = 0; facet < change->mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(change->mesh, facet) && was_boundary(old, change, facet))
            lives_on[change->facet_parent[facet]] = true;
    GArray *lost = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; facet < old->n_facets; facet++)
        if (mesh_facet_is_boundary(old, facet) && !lives_on[facet])
            g_array_append_val(lost, facet);
    return lost;
}

static int nearest_of(const Mesh *mesh, const GArray *facets, Vec3 point)
{
    int nearest = NONE;
    double least = INFINITY;
    for (guint i = 0; i < facets->len; i += 1 + facets->len / MOST_CANDIDATES) {
        const double distance =
            vec3_distance(point, mesh_facet_centroid(mesh, g_array_index(facets, int, i)));
        nearest = distance < least ? g_array_index(facets, int, i) : nearest;
        least = fmin(least, distance);
    }
    return nearest;
}

MeshGroups *groups_after_edit(const MeshGroups *groups, const Mesh *old, const MeshChange *change)
{
    const Mesh *mesh = change->mesh;
    g_autoptr(GArray) lost = groups->count > 0 ? lost_boundary(old, change) : NULL;
    g_autofree int *parents = g_memdup2(change->facet_parent, mesh->n_facets * sizeof(int));
    for (int facet = 0; lost && lost->len > 0 && facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet) && !was_boundary(old, change, facet))
            parents[facet] = nearest_of(old, lost, mesh_facet_centroid(mesh, facet));
    return mesh_groups_inherit(groups, old, &(MeshChange){change->mesh, change->cell_parent, parents});
}

int cell_near(const CellIndex *index, Vec3 point)
{
    const int cell = cell_index_find(index, point);
    return cell != NONE
               ? cell
               : cell_index_mesh(index)->facets[cell_index_nearest_facet(index, point, INFINITY)].cells[0];
}

/* A new hole in the middle of the old mesh lies on no old boundary. */
static int boundary_near(const CellIndex *index, const Mesh *mesh, int facet)
{
    const Vec3 centre = mesh_facet_centroid(mesh, facet);
    const double reach =
        cell_index_find(index, centre) == NONE ? INFINITY : fmax(mesh->h, cell_index_mesh(index)->h) / 4;
    return cell_index_nearest_boundary_facet(index, centre, reach);
}

MeshGroups *groups_by_position(const Document *old, const CellIndex *index,
                               G_GNUC_UNUSED const Outline *outline, const Mesh *mesh)
{
    if (old->groups->count == 0)
        return mesh_groups_new();
    g_autoptr(Mesh) held = mesh_ref(mesh);
    g_autofree int *cell_parent = g_new(int, mesh->n_cells + 1);
    g_autofree int *facet_parent = g_new(int, mesh->n_facets + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        cell_parent[cell] = cell_near(index, mesh_cell_centroid(mesh, cell));
    for (int facet = 0; facet < mesh->n_facets; facet++)
        facet_parent[facet] = mesh_facet_is_boundary(mesh, facet) ? boundary_near(index, mesh, facet) : NONE;
    return mesh_groups_inherit(old->groups, old->mesh, &(MeshChange){held, cell_parent, facet_parent});
}
