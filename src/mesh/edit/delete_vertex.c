/* The vertices around the deleted one form a ring, or chains if it is on the boundary. Ears are cut off them
 * in Devillers's order, which keeps a Delaunay mesh Delaunay. An ear that does not reach past the deleted
 * vertex lies within two triangles of the old fan, so it can meet nothing else. */
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

typedef struct {
    int vertex;
    int before, after; /* places in the chain; NONE at an open end */
    double cost;       /* of cutting off its ear; INFINITY if it has none */
} Link;

typedef struct {
    Patch *patch;
    const bool *is_kept;
    int vertex;
    int seam[2]; /* two facets in a straight line through the vertex that become one; or NONE */
} Deletion;

static PatchCell ear_at(const Link *chain, int i)
{
    return (PatchCell){{chain[chain[i].before].vertex, chain[i].vertex, chain[chain[i].after].vertex}};
}

/* r² − |centre − o|² for the ear's circle (o, r): how far above the centre it lies on the paraboloid. */
static double ear_cost(const Deletion *deletion, const Link *chain, int i)
{
    if (chain[i].before == NONE || chain[i].after == NONE)
        return INFINITY;
    const PatchCell cell = ear_at(chain, i);
    const Simplex ear = patch_simplex(deletion->patch, cell.vertices);
    const Vec3 *p = ear.corners, centre = deletion->patch->mesh->points[deletion->vertex];
    if (!simplex_is_sound(&ear) ||
        (orientation(p[0], p[2], centre) < 0 && !segment_touches(p[0], p[2], centre)))
        return INFINITY;
    const SimplexMap map = simplex_map(&ear);
    double height = 0;
    for (int k = 0; k < 3; k++) {
        const Vec3 spoke = vec3_sub(p[k], centre);
        height += vec3_dot(spoke, spoke) * vec3_dot(map.gradients[k], vec3_sub(centre, p[(k + 1) % 3]));
    }
    return height / map.determinant;
}

static void add_ear(Patch *patch, const Link *chain, int i)
{
    PatchCell cell = ear_at(chain, i);
    const Simplex ear = patch_simplex(patch, cell.vertices);
    cell.parent = cell_index_find(patch->index, simplex_centroid(&ear));
    patch_add_cell(patch, cell);
}

/* False if a ring, or a chain along a seam, is not filled to the end. */
static bool cut_ears(const Deletion *deletion, Link *chain, int count, bool is_ring)
{
    for (int i = 0; i < count; i++) {
        chain[i].before = i > 0 ? i - 1 : is_ring ? count - 1 : NONE;
        chain[i].after = i < count - 1 ? i + 1 : is_ring ? 0 : NONE;
    }
    for (int i = 0; i < count; i++)
        chain[i].cost = ear_cost(deletion, chain, i);
    int left = count, survivor = 0;
    for (; left > (is_ring ? 3 : 2); left--) {
        int best = 0;
        for (int i = 1; i < count; i++)
            best = chain[i].cost < chain[best].cost ? i : best;
        if (isinf(chain[best].cost))
            return !is_ring && deletion->seam[0] == NONE;
        add_ear(deletion->patch, chain, best);
        const int before = chain[best].before, after = chain[best].after;
        chain[before].after = after;
        chain[after].before = survivor = before;
        chain[best].cost = INFINITY;
        chain[before].cost = ear_cost(deletion, chain, before);
        chain[after].cost = ear_cost(deletion, chain, after);
    }
    if (is_ring)
        add_ear(deletion->patch, chain, survivor);
    return true;
}

/* The sides by which a walk to the left around the vertex enters and leaves a cell. */
static TriangleSide entry_side(const Mesh *mesh, int cell, int vertex)
{
    return side_opposite(mesh, cell, (mesh_corner_of(mesh, cell, vertex) + 2) % 3);
}

static TriangleSide exit_side(const Mesh *mesh, int cell, int vertex)
{
    return side_opposite(mesh, cell, (mesh_corner_of(mesh, cell, vertex) + 1) % 3);
}

static bool ends_chain(const Deletion *deletion, int facet)
{
    return mesh_facet_is_boundary(deletion->patch->mesh, facet) || facet == deletion->seam[0] ||
           facet == deletion->seam[1];
}

/* Fills the fan that begins with `first`, and returns how many cells that had; 0 if it cannot be done. */
static guint fill_fan(const Deletion *deletion, int first)
{
    const Mesh *mesh = deletion->patch->mesh;
    g_autofree Link *chain = g_new0(Link, deletion->patch->removed->len + 1);
    int count = 0, cell = first;
    TriangleSide side;
    do {
        chain[count++].vertex = entry_side(mesh, cell, deletion->vertex).to;
        side = exit_side(mesh, cell, deletion->vertex);
        cell = ends_chain(deletion, side.facet) ? NONE : cell_across(mesh, cell, side.facet);
        /* A flat cell may be listed the wrong way round. */
        if (cell != NONE && entry_side(mesh, cell, deletion->vertex).facet != side.facet)
            return 0;
    } while (cell != NONE && cell != first);
    const bool is_ring = cell == first;
    chain[count].vertex = side.from;
    return (count >= 3 || !is_ring) && cut_ears(deletion, chain, count + !is_ring, is_ring) ? count : 0;
}

static int other_end(const Mesh *mesh, int facet, int vertex)
{
    const int *ends = mesh->facets[facet].vertices;
    return ends[ends[0] == vertex];
}

/* A straight piece of boundary, or of a kept line, outlives the vertex in its middle. */
static void find_seam(Deletion *deletion)
{
    Patch *patch = deletion->patch;
    const Mesh *mesh = patch->mesh;
    g_autoptr(GArray) boundary = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < patch->removed->len; i++) {
        const int in = entry_side(mesh, patch_removed(patch, i), deletion->vertex).facet;
        const int out = exit_side(mesh, patch_removed(patch, i), deletion->vertex).facet;
        if (mesh_facet_is_boundary(mesh, out))
            g_array_append_val(boundary, out);
        if (mesh_facet_is_boundary(mesh, in))
            g_array_append_val(boundary, in);
        else if (deletion->is_kept && deletion->is_kept[in])
            g_array_append_val(kept, in);
    }
    const GArray *line = boundary->len > 0 ? boundary : kept;
    if (line->len != 2)
        return;
    const int first = g_array_index(line, int, 0), second = g_array_index(line, int, 1);
    const int a = other_end(mesh, first, deletion->vertex), b = other_end(mesh, second, deletion->vertex);
    if (!segment_touches(mesh->points[a], mesh->points[b], mesh->points[deletion->vertex]) ||
        mesh_find_facet(mesh, (const int[]){a, b}) != NONE)
        return;
    deletion->seam[0] = first;
    deletion->seam[1] = second;
    patch->heir =
        (Heir){{a, b}, mesh_facet_measure(mesh, first) >= mesh_facet_measure(mesh, second) ? first : second};
}

/* The merged interval takes after the longer of the two. */
static void merge_intervals(Patch *patch, int node)
{
    const Mesh *mesh = patch->mesh;
    const int is_second_left = mesh_cell(mesh, patch_removed(patch, 1))[1] == node;
    const int left = patch_removed(patch, is_second_left), right = patch_removed(patch, !is_second_left);
    const int a = mesh_cell(mesh, left)[0], b = mesh_cell(mesh, right)[1];
    const bool is_left_longer = 2 * mesh->points[node].x >= mesh->points[a].x + mesh->points[b].x;
    patch_add_cell(patch, (PatchCell){{a, b}, is_left_longer ? left : right});
}

bool delete_vertex(Patch *patch, const Edit *edit, GError **error)
{
    patch_remove_star(patch, edit->vertex);
    if (patch->mesh->dim == 1) {
        if (patch->removed->len == 2)
            merge_intervals(patch, edit->vertex);
        return patch_check_shapes(patch, error);
    }
    Deletion deletion = {patch, edit->is_kept, edit->vertex, {NONE, NONE}};
    find_seam(&deletion);
    guint n_filled = 0, n_chains = 0;
    for (guint i = 0; i < patch->removed->len; i++)
        if (ends_chain(&deletion, entry_side(patch->mesh, patch_removed(patch, i), edit->vertex).facet)) {
            n_filled += fill_fan(&deletion, patch_removed(patch, i));
            n_chains++;
        }
    if (n_chains == 0 && patch->removed->len > 0)
        n_filled = fill_fan(&deletion, patch_removed(patch, 0));
    return n_filled == patch->removed->len ? patch_check_shapes(patch, error)
                                           : patch_refuse_flat(patch, error);
}
