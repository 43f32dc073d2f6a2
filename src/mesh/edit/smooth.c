/* Laplacian smoothing that never makes things worse: a vertex goes to the mean of its neighbours, or half the
 * way, only if the worst cell around it gains. */
#include "base/error.h"
#include "mesh/edit/operations.h"
#include "mesh/edit/plane.h"

#include <float.h>
#include <glib/gi18n.h>

enum { N_SWEEPS = 3 };

typedef struct {
    const Mesh *mesh;
    Vec3 *points; /* [n_vertices] as they move */
    int *first;   /* [n_vertices + 2] where each vertex's cells begin in `cells` */
    int *cells;
} Smoothing;

static bool *pinned_vertices(const Mesh *mesh, const bool *is_kept)
{
    bool *is_pinned = g_new0(bool, mesh->n_vertices + 1);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet) || (is_kept && is_kept[facet]))
            for (int k = 0; k < mesh->dim; k++)
                is_pinned[mesh->facets[facet].vertices[k]] = true;
    return is_pinned;
}

bool smooth_check(const Mesh *mesh, const bool *is_kept, GError **error)
{
    g_autofree bool *is_pinned = pinned_vertices(mesh, is_kept);
    for (int v = 0; v < mesh->n_vertices; v++)
        if (!is_pinned[v])
            return true;
    return fail(error, ERROR_MESH,
                _("No vertex can move: all lie on the boundary, a mark or a border of paint."));
}

static void list_cells_by_vertex(Smoothing *smoothing)
{
    const Mesh *mesh = smoothing->mesh;
    const int n_corners = mesh->dim + 1;
    for (int i = 0; i < mesh->n_cells * n_corners; i++)
        smoothing->first[mesh->cells[i] + 2]++;
    for (int v = 0; v < mesh->n_vertices; v++)
        smoothing->first[v + 2] += smoothing->first[v + 1];
    for (int i = 0; i < mesh->n_cells * n_corners; i++)
        smoothing->cells[smoothing->first[mesh->cells[i] + 1]++] = i / n_corners;
}

/* Of an interval, its length; of a triangle, its least height over its longest side. */
static double quality(const Smoothing *smoothing, int cell)
{
    const int *v = mesh_cell(smoothing->mesh, cell);
    const Vec3 *p = smoothing->points;
    if (smoothing->mesh->dim == 1)
        return p[v[1]].x - p[v[0]].x;
    double longest_squared = DBL_MIN;
    for (int k = 0; k < 3; k++) {
        const Vec3 side = vec3_sub(p[v[k]], p[v[(k + 1) % 3]]);
        longest_squared = MAX(longest_squared, vec3_dot(side, side));
    }
    return twice_area(p[v[0]], p[v[1]], p[v[2]]) / longest_squared;
}

static double worst_quality(const Smoothing *smoothing, int vertex)
{
    double worst = INFINITY;
    for (int i = smoothing->first[vertex]; i < smoothing->first[vertex + 1]; i++) {
        const double value = quality(smoothing, smoothing->cells[i]);
        worst = MIN(worst, value);
    }
    return worst;
}

static bool is_star_sound(const Smoothing *smoothing, int vertex)
{
    for (int i = smoothing->first[vertex]; i < smoothing->first[vertex + 1]; i++) {
        Simplex simplex;
        simplex.n_corners = smoothing->mesh->dim + 1;
        for (int k = 0; k < simplex.n_corners; k++)
            simplex.corners[k] = smoothing->points[mesh_cell(smoothing->mesh, smoothing->cells[i])[k]];
        if (!simplex_is_sound(&simplex))
            return false;
    }
    return true;
}

static void relax(Smoothing *smoothing, int vertex)
{
    const Vec3 start = smoothing->points[vertex];
    const int begin = smoothing->first[vertex], end = smoothing->first[vertex + 1], d = smoothing->mesh->dim;
    Vec3 step = vec3(0, 0, 0);
    for (int i = begin; i < end; i++)
        for (int k = 0; k <= d; k++)
            step = vec3_add(
                step, vec3_sub(smoothing->points[mesh_cell(smoothing->mesh, smoothing->cells[i])[k]], start));
    step = vec3_scale(step, 1.0 / (d * (end - begin)));
    /* A regular grid keeps its digits. */
    if (!(vec3_length(step) > round_off_near(&start, 1)))
        return;

    const double before = worst_quality(smoothing, vertex);
    for (int halvings = 0; halvings < 2; halvings++) {
        smoothing->points[vertex] = vec3_add(start, vec3_scale(step, ldexp(1, -halvings)));
        if (worst_quality(smoothing, vertex) > before * (1 + 1e-9) && is_star_sound(smoothing, vertex))
            return;
    }
    smoothing->points[vertex] = start;
}

static int *identity(int count)
{
    int *numbers = g_new(int, count);
    for (int i = 0; i < count; i++)
        numbers[i] = i;
    return numbers;
}

MeshChange *smooth(const Mesh *mesh, const bool *is_kept, GError **error)
{
    const int n_corners = mesh->n_cells * (mesh->dim + 1);
    g_autofree bool *is_pinned = pinned_vertices(mesh, is_kept);
    g_autofree int *first = g_new0(int, mesh->n_vertices + 2), *cells = g_new0(int, n_corners);
    Smoothing smoothing = {mesh, g_memdup2(mesh->points, mesh->n_vertices * sizeof(Vec3)), first, cells};
    list_cells_by_vertex(&smoothing);
    for (int sweep = 0; sweep < N_SWEEPS; sweep++)
        for (int v = 0; v < mesh->n_vertices; v++)
            if (!is_pinned[v])
                relax(&smoothing, v);

    Mesh *smoothed = mesh_new(mesh->dim, smoothing.points, mesh->n_vertices,
                              g_memdup2(mesh->cells, n_corners * sizeof(int)), mesh->n_cells, error);
    if (!smoothed)
        return NULL;
    const MeshChange change = {smoothed, identity(mesh->n_cells), identity(mesh->n_facets)};
    return g_memdup2(&change, sizeof change);
}
