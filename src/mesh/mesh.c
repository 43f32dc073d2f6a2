#include "mesh/mesh.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "mesh/facets.h"

#include <float.h>
#include <glib/gi18n.h>

static void mesh_clear(Mesh *mesh)
{
    g_free(mesh->points);
    g_free(mesh->cells);
    g_free(mesh->cell_facets);
    g_free(mesh->facets);
    g_free(mesh->first_facet);
}

DEFINE_SHARED(Mesh, mesh)

bool mesh_check_size(double n_cells, GError **error)
{
    const double bytes_per_cell = 200;
    if (n_cells > MESH_MAX_CELLS)
        return fail(
            error, ERROR_LIMIT,
            _("This mesh would have %s cells and need about %s GB of memory; the limit is %d cells. Use "
              "a coarser mesh."),
            number_pretty(n_cells, 3).text, number_pretty(bytes_per_cell * n_cells / 1e9, 3).text,
            MESH_MAX_CELLS);
    return memory_check(bytes_per_cell * n_cells, error);
}

static bool measure_box(Mesh *mesh, GError **error)
{
    for (int v = 0; v < mesh->n_vertices; v++) {
        const Vec3 point = mesh->points[v];
        if (!(vec3_length(point) <= MESH_MAX_COORDINATE))
            return fail(error, ERROR_MESH, _("The vertex at %s is not finite, or lies beyond %s."),
                        number_point(point, mesh->dim).text, number_short(MESH_MAX_COORDINATE, 1).text);
        mesh->low = v == 0 ? point : vec3_min(mesh->low, point);
        mesh->high = v == 0 ? point : vec3_max(mesh->high, point);
    }
    const Vec3 size = vec3_sub(mesh->high, mesh->low);
    mesh->extent = fmax(size.x, fmax(size.y, size.z));
    if (mesh->n_cells > 0 && mesh->extent < MESH_MIN_EXTENT)
        return fail(error, ERROR_MESH, _("The mesh is less than %s across. Scale it up."),
                    number_short(MESH_MIN_EXTENT, 1).text);
    return true;
}

static bool check_indices(const Mesh *mesh, GError **error)
{
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int vertex = mesh_cell(mesh, cell)[k];
            if (vertex < 0 || vertex >= mesh->n_vertices)
                return fail(error, ERROR_MESH, _("Cell %d names vertex %d, which does not exist."), cell,
                            vertex);
            if (mesh_corner_of(mesh, cell, vertex) != k)
                return fail(error, ERROR_MESH, _("Cell %d names vertex %d twice."), cell, vertex);
        }
    return true;
}

static void orient_and_measure_cells(Mesh *mesh)
{
    const int d = mesh->dim;
    long double sum = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const double determinant = simplex_map(&simplex).determinant;
        /* The sign of a degenerate cell is noise: turning it would change it on every save and load. */
        if (determinant < 0 && !mesh_cell_is_degenerate(mesh, cell)) {
            int *vertices = mesh->cells + cell * (d + 1);
            const int last = vertices[d];
            vertices[d] = vertices[d - 1];
            vertices[d - 1] = last;
        }
        sum += fabs(determinant);
        mesh->h = fmax(mesh->h, simplex_diameter(&simplex));
    }
    mesh->measure = (double)(sum / factorial(d));
}

Mesh *mesh_new(int dim, Vec3 *points, int n_vertices, int *cells, int n_cells, GError **error)
{
    g_autoptr(Mesh) mesh = g_atomic_rc_box_new0(Mesh);
    *mesh = (Mesh){.dim = dim, .n_vertices = n_vertices, .n_cells = n_cells};
    mesh->points = points;
    mesh->cells = cells;
    if (!mesh_check_size(n_cells, error) || !measure_box(mesh, error) || !check_indices(mesh, error))
        return NULL;
    orient_and_measure_cells(mesh);
    return facets_build(mesh, error) ? g_steal_pointer(&mesh) : NULL;
}

Mesh *mesh_new_empty(int dim)
{
    return mesh_new(dim, NULL, 0, NULL, 0, NULL);
}

/* Moving corner i by δ changes det F by G_i · δ, and a coordinate is known to ε times its size. */
bool mesh_cell_is_degenerate(const Mesh *mesh, int cell)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    double sensitivity = 0;
    for (int i = 0; i <= mesh->dim; i++)
        for (int k = 0; k < mesh->dim; k++)
            sensitivity += fabs(map.gradients[i].axis[k] * simplex.corners[i].axis[k]);
    return fabs(map.determinant) <= 16 * DBL_EPSILON * sensitivity;
}

bool mesh_has_degenerate_cell(const Mesh *mesh)
{
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (mesh_cell_is_degenerate(mesh, cell))
            return true;
    return false;
}

double mesh_round_off(const Mesh *mesh)
{
    return 1e-12 * mesh->extent + 4 * DBL_EPSILON * fmax(vec3_length(mesh->low), vec3_length(mesh->high));
}

Vec3 mesh_facet_normal(const Mesh *mesh, int facet)
{
    const int cell = mesh->facets[facet].cells[0];
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    int opposite = 0;
    while (mesh_cell_facets(mesh, cell)[opposite] != facet)
        opposite++;
    return vec3_scale(vec3_unit(simplex_map(&simplex).gradients[opposite]), -1);
}
