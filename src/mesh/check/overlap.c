/* Without folds, the number of cells over a point changes only across the boundary. So if it is 2 anywhere,
 * it is 2 just inside some boundary facet. Each of these facets is therefore moved a little into its cell, as
 * a probe, and all cells are tested against a tree of the probes. */
#include "mesh/check/overlap.h"

#include "mesh/check/box_grid.h"
#include "mesh/check/height.h"
#include "mesh/check/kd_tree.h"

#include <float.h>

typedef struct {
    Vec3 corners[MAX_DIM];
    Box box;
    int cell;
} Probe;

typedef struct {
    const Mesh *mesh;
    int count;
    Probe *probes;    /* [count] in the order of a k-d tree */
    Box *range_boxes; /* [count] round each range of that tree, at the place of its middle entry */
    BoxGrid grid;     /* of the probes: it spares most cells the tree */
    gint64 steps_left;
} ProbeTree;

/* One cell's way through the tree. */
typedef struct {
    ProbeTree *tree;
    int cell;
    Simplex simplex;
    Box box;
    double diagonal; /* of that box */
    SimplexMap map;
    Vec3 place;
} Search;

/* Parts that only touch may enter one another by the rounding of their coordinates, often to six digits. The
 * probe lies deeper than that and than `allowance`, but within these shares of its cell's height. False for
 * too flat a cell. */
static bool make_probe(const Mesh *mesh, int facet, double reach, double allowance, Probe *probe)
{
    const double rounding = fmax(1e-5 * reach, allowance), least_share = 1e-4, most_share = 0.1;
    probe->cell = mesh->facets[facet].cells[0];
    const Simplex cell = mesh_cell_simplex(mesh, probe->cell);
    const double height = smallest_height(&cell);
    const double depth = CLAMP(rounding, least_share * height, most_share * height);
    if (depth <= 1000 * DBL_EPSILON * reach)
        return false;
    const Vec3 centroid = simplex_centroid(&cell);
    for (int k = 0; k < mesh->dim; k++)
        probe->corners[k] = vec3_lerp(mesh->points[mesh->facets[facet].vertices[k]], centroid,
                                      cell.n_corners * depth / height);
    probe->box = box_of_points(probe->corners, mesh->dim);
    return true;
}

static Box enclose_range(ProbeTree *tree, int first, int count)
{
    const int middle = first + count / 2, end = first + count;
    Box box = tree->probes[middle].box;
    if (count > KD_LEAF_SIZE)
        box = box_of_both(box, box_of_both(enclose_range(tree, first, middle - first),
                                           enclose_range(tree, middle + 1, end - middle - 1)));
    else
        for (int i = first; i < end; i++)
            box = box_of_both(box, tree->probes[i].box);
    return tree->range_boxes[middle] = box;
}

static ProbeTree probe_tree_new(const Mesh *mesh, double allowance)
{
    const double reach = fmax(vec3_length(mesh->low), vec3_length(mesh->high));
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(KdEntry));
    Probe probe = {0};
    for (int f = 0; f < mesh->n_facets; f++)
        if (mesh_facet_is_boundary(mesh, f) && make_probe(mesh, f, reach, allowance, &probe))
            g_array_append_vals(entries, &(KdEntry){vec3_lerp(probe.box.low, probe.box.high, 0.5), f}, 1);
    const int count = (int)entries->len;
    kd_tree_arrange((KdEntry *)entries->data, count);

    ProbeTree tree = {mesh, count, g_new0(Probe, count + 1), g_new0(Box, count + 1),
                      .steps_left = 20000000 + 100LL * mesh->n_cells + 500LL * count};
    const int most_bins = 1 << 20;
    tree.grid = box_grid_new((Box){mesh->low, mesh->high}, mesh->dim, (int)MIN(16.0 * count, most_bins));
    for (int i = 0; i < count; i++) {
        make_probe(mesh, g_array_index(entries, KdEntry, i).item, reach, allowance, &tree.probes[i]);
        box_grid_add(&tree.grid, &tree.probes[i].box);
    }
    box_grid_finish(&tree.grid);
    if (count > 0)
        enclose_range(&tree, 0, count);
    return tree;
}

static void probe_tree_clear(ProbeTree *tree)
{
    g_free(tree->probes);
    g_free(tree->range_boxes);
    box_grid_clear(&tree->grid);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ProbeTree, probe_tree_clear)

/* det F times the point's barycentric coordinate: G_i · (p − x_j), for any corner j ≠ i. */
static double depth_behind_side(const Search *search, int side, Vec3 point)
{
    return vec3_dot(search->map.gradients[side], vec3_sub(point, search->simplex.corners[side == 0]));
}

/* A long slanted cell fills little of its box, so its sides must rule out boxes too. */
static bool sides_admit(const Search *search, const Box *box)
{
    for (int side = 0; side < search->simplex.n_corners; side++) {
        const Vec3 inward = search->map.gradients[side];
        const Vec3 deepest =
            vec3(inward.x > 0 ? box->high.x : box->low.x, inward.y > 0 ? box->high.y : box->low.y,
                 inward.z > 0 ? box->high.z : box->low.z);
        if (depth_behind_side(search, side, deepest) < 0)
            return false;
    }
    return true;
}

/* A cut adds half as many corners at most, whatever the round-off: 3, 4, 6, 9, 13. */
typedef struct {
    int count;
    Vec3 corners[13];
} Polygon;

/* Sutherland and Hodgman's clipping. */
static void cut_at_side(const Search *search, int side, const Polygon *whole, Polygon *inside)
{
    inside->count = 0;
    Vec3 from = whole->corners[whole->count - 1];
    double before = depth_behind_side(search, side, from);
    for (int k = 0; k < whole->count; k++) {
        const Vec3 to = whole->corners[k];
        const double after = depth_behind_side(search, side, to);
        if ((before < 0) != (after < 0))
            inside->corners[inside->count++] = vec3_lerp(from, to, before / (before - after));
        if (!(after < 0))
            inside->corners[inside->count++] = to;
        from = to;
        before = after;
    }
}

/* This settles nearly all pairs, much faster than clipping. */
static bool is_beyond_a_side(const Search *search, const Probe *probe)
{
    const int dim = search->simplex.n_corners - 1;
    for (int side = 0; side <= dim; side++) {
        bool is_beyond = true;
        for (int k = 0; k < dim; k++)
            is_beyond &= depth_behind_side(search, side, probe->corners[k]) < 0;
        if (is_beyond)
            return true;
    }
    return false;
}

static bool meets_probe(Search *search, const Probe *probe)
{
    search->tree->steps_left--;
    if (probe->cell == search->cell || !boxes_meet(&search->box, &probe->box) ||
        is_beyond_a_side(search, probe))
        return false;
    Polygon polygons[2], *piece = &polygons[0];
    piece->count = search->tree->mesh->dim;
    for (int k = 0; k < MAX_DIM; k++)
        piece->corners[k] = probe->corners[k];
    for (int side = 0; side < search->simplex.n_corners; side++) {
        Polygon *rest = &polygons[(side + 1) % 2];
        cut_at_side(search, side, piece, rest);
        piece = rest;
        if (piece->count == 0)
            return false;
    }
    search->place = piece->corners[0];
    for (int k = 1; k < piece->count; k++)
        search->place = vec3_lerp(search->place, piece->corners[k], 1.0 / (k + 1));

    /* The sides of a flatter cell are so nearly parallel that round-off decides where they meet. */
    const double flattest = 1e-9;
    return smallest_height(&search->simplex) > flattest * simplex_diameter(&search->simplex) &&
           !mesh_cell_is_degenerate(search->tree->mesh, search->cell);
}

static bool meets_range(Search *search, int first, int count)
{
    const int middle = first + count / 2, end = first + count;
    const Probe *probes = search->tree->probes;
    const Box *box = &search->tree->range_boxes[middle];
    search->tree->steps_left--;
    if (!boxes_meet(&search->box, box))
        return false;
    const Vec3 size = vec3_sub(box->high, box->low);
    if (vec3_dot(size, size) < search->diagonal * search->diagonal && !sides_admit(search, box))
        return false;
    if (count > KD_LEAF_SIZE)
        return meets_probe(search, &probes[middle]) || meets_range(search, first, middle - first) ||
               meets_range(search, middle + 1, end - middle - 1);
    for (int i = first; i < end; i++)
        if (meets_probe(search, &probes[i]))
            return true;
    return false;
}

Overlap find_overlap(const Mesh *mesh, double allowance, Vec3 *place)
{
    g_auto(ProbeTree) tree = probe_tree_new(mesh, allowance);
    Search search = {.tree = &tree, .simplex.n_corners = mesh->dim + 1};
    for (; tree.count > 0 && search.cell < mesh->n_cells; search.cell++) {
        if (tree.steps_left <= 0)
            return OVERLAP_UNDECIDED;
        for (int k = 0; k <= mesh->dim; k++)
            search.simplex.corners[k] = mesh->points[mesh_cell(mesh, search.cell)[k]];
        search.box = box_of_points(search.simplex.corners, mesh->dim + 1);
        if (!box_grid_may_meet(&tree.grid, &search.box))
            continue;
        search.map = simplex_map(&search.simplex);
        search.diagonal = vec3_distance(search.box.low, search.box.high);
        if (meets_range(&search, 0, tree.count)) {
            *place = search.place;
            return OVERLAP_FOUND;
        }
    }
    return OVERLAP_NONE;
}
