#include "mesh/edit/cell_index.h"

#include "mesh/edit/plane.h"

struct CellIndex {
    Mesh *mesh;
    BoxTree *tree;
};

static void cell_index_clear(CellIndex *index)
{
    mesh_unref(index->mesh);
    box_tree_free(index->tree);
}

DEFINE_SHARED(CellIndex, cell_index)

CellIndex *cell_index_new(const Mesh *mesh)
{
    const int count = mesh->dim < 3 ? mesh->n_cells : 0;
    g_autofree PlaneBox *boxes = g_new(PlaneBox, count);
    for (int cell = 0; cell < count; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        boxes[cell] = box_around(simplex.corners, simplex.n_corners);
    }
    CellIndex *index = g_atomic_rc_box_new0(CellIndex);
    index->mesh = mesh_ref(mesh);
    index->tree = box_tree_new(boxes, count);
    return index;
}

const Mesh *cell_index_mesh(const CellIndex *index)
{
    return index->mesh;
}

const BoxTree *cell_index_tree(const CellIndex *index)
{
    return index->tree;
}

typedef struct {
    const Mesh *mesh;
    Vec3 a, b; /* a segment, or a point twice */
    double reach;
    int found;
    GArray *all_found;
} Query;

static Query query_new(const CellIndex *index, Vec3 a, Vec3 b, double reach)
{
    const bool has_y = index->mesh->dim > 1;
    return (Query){index->mesh, vec3(a.x, has_y ? a.y : 0, 0), vec3(b.x, has_y ? b.y : 0, 0), reach, NONE};
}

static int query_run(const CellIndex *index, Query query, BoxVisitor *visit)
{
    const Simplex segment = {2, {query.a, query.b}};
    if (isfinite(vec3_length(query.a) + vec3_length(query.b)))
        box_tree_search(index->tree, &segment, &query.reach, visit, &query);
    return query.found;
}

static bool simplex_contains(const Simplex *simplex, Vec3 point)
{
    return simplex->n_corners == 2 ? segment_contains(simplex->corners[0], simplex->corners[1], point)
                                   : triangle_contains(simplex, point);
}

static bool take_if_containing(int cell, void *context)
{
    Query *query = context;
    const Simplex simplex = mesh_cell_simplex(query->mesh, cell);
    if (simplex_contains(&simplex, query->a))
        query->found = cell;
    return query->found != NONE;
}

int cell_index_find(const CellIndex *index, Vec3 point)
{
    return query_run(index, query_new(index, point, point, 0), take_if_containing);
}

static bool is_near(Vec3 a, Vec3 b, Vec3 point, double reach)
{
    return segment_distance(a, b, point) <= reach || segment_contains(a, b, point);
}

static bool capsule_touches(const Query *capsule, const Simplex *simplex)
{
    const Vec3 a = capsule->a, b = capsule->b;
    for (int k = 0; k < simplex->n_corners; k++) {
        const Vec3 p = simplex->corners[k], q = simplex->corners[(k + 1) % simplex->n_corners];
        if (is_near(a, b, p, capsule->reach) || is_near(p, q, a, capsule->reach) ||
            is_near(p, q, b, capsule->reach) || segments_cross(a, b, p, q))
            return true;
    }
    return simplex_contains(simplex, a);
}

static bool add_if_touched(int cell, void *context)
{
    const Query *query = context;
    const Simplex simplex = mesh_cell_simplex(query->mesh, cell);
    if (capsule_touches(query, &simplex))
        g_array_append_val(query->all_found, cell);
    return false;
}

GArray *cell_index_near_segment(const CellIndex *index, Vec3 a, Vec3 b, double radius)
{
    Query query = query_new(index, a, b, radius);
    query.all_found = g_array_new(FALSE, FALSE, sizeof(int));
    query_run(index, query, add_if_touched);
    return query.all_found;
}

/* A tie goes to the lower number, so the answer does not depend on the tree. */
static void take_if_nearer(Query *query, int candidate, double distance)
{
    if (distance < query->reach ||
        (distance == query->reach && (query->found == NONE || candidate < query->found))) {
        query->found = candidate;
        query->reach = distance;
    }
}

static bool try_vertices(int cell, void *context)
{
    Query *query = context;
    for (int k = 0; k <= query->mesh->dim; k++) {
        const int vertex = mesh_cell(query->mesh, cell)[k];
        take_if_nearer(query, vertex, vec3_distance(query->a, query->mesh->points[vertex]));
    }
    return false;
}

static void try_facet(Query *query, int facet)
{
    const Mesh *mesh = query->mesh;
    const int *ends = mesh->facets[facet].vertices;
    take_if_nearer(query, facet,
                   segment_distance(mesh->points[ends[0]], mesh->points[ends[mesh->dim - 1]], query->a));
}

static bool try_facets(int cell, void *context)
{
    Query *query = context;
    for (int k = 0; k <= query->mesh->dim; k++)
        try_facet(query, mesh_cell_facets(query->mesh, cell)[k]);
    return false;
}

static bool try_boundary_facets(int cell, void *context)
{
    Query *query = context;
    const int *facets = mesh_cell_facets(query->mesh, cell);
    for (int k = 0; k <= query->mesh->dim; k++)
        if (mesh_facet_is_boundary(query->mesh, facets[k]))
            try_facet(query, facets[k]);
    return false;
}

int cell_index_nearest_vertex(const CellIndex *index, Vec3 point, double reach)
{
    return query_run(index, query_new(index, point, point, reach), try_vertices);
}

int cell_index_nearest_facet(const CellIndex *index, Vec3 point, double reach)
{
    return query_run(index, query_new(index, point, point, reach), try_facets);
}

int cell_index_nearest_boundary_facet(const CellIndex *index, Vec3 point, double reach)
{
    return query_run(index, query_new(index, point, point, reach), try_boundary_facets);
}
