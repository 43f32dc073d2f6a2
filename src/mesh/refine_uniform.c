#include "mesh/refine_uniform.h"

typedef struct {
    const Mesh *old;
    GArray *origins; /* of VertexOrigin, with a ≤ b: the old vertices, then the midpoints */
    int *latest;     /* [old->n_vertices] the newest midpoint with this a, or NONE */
    GArray *earlier; /* of int: for each midpoint, the one before it with the same a */
    int *next;       /* where the next child's vertices go */
} Refinement;

static int midpoint(Refinement *refinement, int a, int b)
{
    if (a == b)
        return a;
    const VertexOrigin origin = {MIN(a, b), MAX(a, b)};
    const int n_old = refinement->old->n_vertices;
    for (int v = refinement->latest[origin.a]; v != NONE;
         v = g_array_index(refinement->earlier, int, v - n_old))
        if (g_array_index(refinement->origins, VertexOrigin, v).b == origin.b)
            return v;
    g_array_append_val(refinement->earlier, refinement->latest[origin.a]);
    g_array_append_val(refinement->origins, origin);
    return refinement->latest[origin.a] = (int)refinement->origins->len - 1;
}

/* The inner octahedron has a diagonal from the middle of pq to the middle of rs for each pairing pq|rs. */
static const int pairings[3][4] = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};

/* The shortest diagonal keeps the children well shaped. A tie goes to the one most along (1, 1, 1). */
static const int *best_pairing(const Simplex *tetrahedron)
{
    const Vec3 *corners = tetrahedron->corners;
    const int *best = pairings[0];
    double lowest_cost = INFINITY;
    for (int i = 0; i < 3; i++) {
        const int *p = pairings[i];
        const Vec3 diagonal =
            vec3_add(vec3_sub(corners[p[0]], corners[p[2]]), vec3_sub(corners[p[1]], corners[p[3]]));
        const double cost = vec3_length(diagonal) - 1e-6 * fabs(diagonal.x + diagonal.y + diagonal.z);
        if (cost < lowest_cost) {
            lowest_cost = cost;
            best = p;
        }
    }
    return best;
}

static void split_cell(Refinement *refinement, int cell)
{
    const int d = refinement->old->dim;
    const int *vertices = mesh_cell(refinement->old, cell);
    int middle[MAX_CORNERS][MAX_CORNERS] = {{0}};
    for (int i = 0; i <= d; i++)
        for (int j = 0; j <= d; j++)
            *refinement->next++ = middle[i][j] = midpoint(refinement, vertices[i], vertices[j]);

    if (d == 2)
        for (int k = 0; k < 3; k++)
            *refinement->next++ = middle[k][(k + 1) % 3];
    if (d == 3) {
        const Simplex tetrahedron = mesh_cell_simplex(refinement->old, cell);
        const int *p = best_pairing(&tetrahedron);
        const int ring[4] = {middle[p[0]][p[2]], middle[p[0]][p[3]], middle[p[1]][p[3]], middle[p[1]][p[2]]};
        for (int k = 0; k < 4; k++) {
            *refinement->next++ = middle[p[0]][p[1]];
            *refinement->next++ = middle[p[2]][p[3]];
            *refinement->next++ = ring[k];
            *refinement->next++ = ring[(k + 1) % 4];
        }
    }
}

MeshChange *refine_uniform(const Mesh *mesh, GError **error)
{
    const int n_children = 1 << mesh->dim;
    if (!mesh_check_size((double)mesh->n_cells * n_children, error))
        return NULL;
    const int n_cells = mesh->n_cells * n_children;

    g_autoptr(GArray) origins = g_array_new(FALSE, FALSE, sizeof(VertexOrigin));
    g_autoptr(GArray) earlier = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree int *latest = g_new(int, mesh->n_vertices);
    for (int v = 0; v < mesh->n_vertices; v++) {
        const VertexOrigin itself = {v, v};
        g_array_append_val(origins, itself);
        latest[v] = NONE;
    }
    int *cells = g_new(int, n_cells *(mesh->dim + 1));
    Refinement refinement = {mesh, origins, latest, earlier, cells};
    for (int cell = 0; cell < mesh->n_cells; cell++)
        split_cell(&refinement, cell);

    const VertexOrigin *origin = (const VertexOrigin *)origins->data;
    Vec3 *points = g_new(Vec3, origins->len);
    for (guint v = 0; v < origins->len; v++)
        points[v] = vec3_scale(vec3_add(mesh->points[origin[v].a], mesh->points[origin[v].b]), 0.5);
    Mesh *fine = mesh_new(mesh->dim, points, (int)origins->len, cells, n_cells, error);
    if (!fine)
        return NULL;

    int *cell_parent = g_new(int, n_cells);
    for (int cell = 0; cell < n_cells; cell++)
        cell_parent[cell] = cell / n_children;
    return mesh_change_new(mesh, fine, cell_parent, origin);
}
