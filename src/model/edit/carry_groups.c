#include "model/edit/carry_groups.h"

#include "fem/selection.h"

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

static bool lies_on(const Curve *curve, const Mesh *mesh, int facet)
{
    const double tolerance = 1e-7 * mesh->extent;
    const Simplex ends = mesh_facet_simplex(mesh, facet);
    for (int k = 0; k < ends.n_corners; k++)
        if (vec3_distance(ends.corners[k], curve_nearest(curve, ends.corners[k])) > tolerance)
            return false;
    return true;
}

/* The point of `to` that is as far along it as `point` is along `from`. */
static Vec3 corresponding_point(const Curve *from, const Curve *to, Vec3 point)
{
    if (from->is_circle)
        return vec3_add(to->a, vec3_scale(vec3_unit(vec3_sub(point, from->a)), vec3_distance(to->a, to->b)));
    return vec3_lerp(to->a, to->b, vec3_distance(from->a, point) / vec3_distance(from->a, from->b));
}

/* The facet of the indexed mesh that lies on the curve, nearest to a point of it. */
static int facet_on_curve(const CellIndex *index, const Curve *curve, Vec3 point)
{
    const Mesh *mesh = cell_index_mesh(index);
    g_autoptr(GArray) cells = cell_index_near_segment(index, point, point, mesh->h / 4);
    int nearest = NONE;
    double least = INFINITY;
    for (guint i = 0; i < 3 * cells->len; i++) {
        const int facet = mesh_cell_facets(mesh, g_array_index(cells, int, i / 3))[i % 3];
        const Simplex ends = mesh_facet_simplex(mesh, facet);
        const double distance =
            vec3_distance(point, curve_nearest(&(Curve){false, ends.corners[0], ends.corners[1]}, point));
        if (distance < least && distance < simplex_measure(&ends) / 2 && lies_on(curve, mesh, facet)) {
            nearest = facet;
            least = distance;
        }
    }
    return nearest;
}

typedef struct {
    const CellIndex *old, *new;
    int *facet_parent; /* [n_facets] of the new mesh */
} Carrier;

/* Boundary stays boundary, and an interface an interface. */
static void carry_along(const Carrier *carrier, const Curve *old, const Curve *new)
{
    const Mesh *mesh = cell_index_mesh(carrier->new), *old_mesh = cell_index_mesh(carrier->old);
    const double reach = 1e-7 * mesh->extent + (new->is_circle ? vec3_distance(new->a, new->b) : 0);
    g_autoptr(GArray) cells =
        cell_index_near_segment(carrier->new, new->a, new->is_circle ? new->a : new->b, reach);
    for (guint i = 0; i < 3 * cells->len; i++) {
        const int facet = mesh_cell_facets(mesh, g_array_index(cells, int, i / 3))[i % 3];
        if (!lies_on(new, mesh, facet))
            continue;
        const int parent = facet_on_curve(carrier->old, old,
                                          corresponding_point(new, old, mesh_facet_centroid(mesh, facet)));
        if (parent != NONE && mesh_facet_is_boundary(old_mesh, parent) == mesh_facet_is_boundary(mesh, facet))
            carrier->facet_parent[facet] = parent;
    }
}

static void carry_along_shapes(const Carrier *carrier, const Outline *old, const Outline *new)
{
    for (const Shape *shape = new->shapes; shape < new->shapes + new->n_shapes; shape++)
        for (const Shape *was = old->shapes; was < old->shapes + old->n_shapes; was++) {
            const bool is_same =
                was->number == shape->number && was->kind == shape->kind && was->n_points == shape->n_points;
            for (int i = 0; is_same && i < shape_count_curves(shape); i++) {
                const Curve from = shape_curve(was, i), to = shape_curve(shape, i);
                carry_along(carrier, &from, &to);
            }
        }
}

/* Only along the old boundary: a side that merely ends on it is new. */
static int boundary_under(const CellIndex *index, const Mesh *mesh, int facet)
{
    const Mesh *old = cell_index_mesh(index);
    const int nearest =
        cell_index_nearest_boundary_facet(index, mesh_facet_centroid(mesh, facet), fmax(mesh->h, old->h) / 4);
    const double nearly_parallel = 0.8;
    return nearest != NONE &&
                   vec3_dot(mesh_facet_normal(mesh, facet), mesh_facet_normal(old, nearest)) > nearly_parallel
               ? nearest
               : NONE;
}

static MeshGroups *groups_in_use(const Document *document)
{
    g_autofree bool *is_used = g_new0(bool, document->groups->count + 1);
    for (int i = 0; i < document->problem->n_entries; i++) {
        const Entry *entry = document->problem->entries[i];
        g_autoptr(GPtrArray) found =
            selection_find_groups(entry->kind, entry_where(entry), document->mesh, document->groups);
        for (guint k = 0; entry->selection == SELECT_GROUP && k < found->len; k++)
            is_used[(const MeshGroup *)found->pdata[k] - document->groups->groups] = true;
    }
    MeshGroups *used = mesh_groups_new();
    for (int i = 0; i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        mesh_groups_add_like(used, group, group->members, is_used[i] ? group->n_members : 0);
    }
    return used;
}

MeshGroups *groups_by_position(const Document *old, const CellIndex *index, const Outline *outline,
                               const Mesh *mesh)
{
    g_autoptr(MeshGroups) used = groups_in_use(old);
    if (used->count == 0)
        return g_steal_pointer(&used);
    g_autoptr(Mesh) held = mesh_ref(mesh);
    g_autofree int *cell_parent = g_new(int, mesh->n_cells + 1);
    g_autofree int *facet_parent = g_new(int, mesh->n_facets + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        cell_parent[cell] = cell_near(index, mesh_cell_centroid(mesh, cell));
    for (int facet = 0; facet < mesh->n_facets; facet++)
        facet_parent[facet] = mesh_facet_is_boundary(mesh, facet) ? boundary_under(index, mesh, facet) : NONE;
    if (old->outline && outline && mesh->dim == 2) {
        g_autoptr(CellIndex) new_index = cell_index_new(mesh);
        carry_along_shapes(&(Carrier){index, new_index, facet_parent}, old->outline, outline);
    }
    return mesh_groups_inherit(used, old->mesh, &(MeshChange){held, cell_parent, facet_parent});
}
