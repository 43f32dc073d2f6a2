#include "edit/brute_force.h"

#include "support/support.h"

/* Far above round-off and far below the tests' cells. */
#define NEGLIGIBLE 1e-12L

GArray *mesh_simplices(const Mesh *mesh)
{
    GArray *simplices = g_array_new(FALSE, FALSE, sizeof(Simplex));
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        g_array_append_val(simplices, simplex);
    }
    return simplices;
}

/* How far p is on the inner side of the facet opposite corner k. */
static long double depth(const Simplex *simplex, int k, Vec3 p)
{
    if (simplex->n_corners == 2)
        return k == 0 ? (long double)simplex->corners[1].x - p.x : (long double)p.x - simplex->corners[0].x;
    const Vec3 a = simplex->corners[(k + 1) % 3], b = simplex->corners[(k + 2) % 3];
    const long double x = (long double)b.x - a.x, y = (long double)b.y - a.y;
    return (x * ((long double)p.y - a.y) - y * ((long double)p.x - a.x)) / sqrtl(x * x + y * y);
}

/* Convex sets that do not overlap are parted by a facet of one of them. */
static bool has_parting_facet(const Simplex *a, const Simplex *b)
{
    for (int k = 0; k < a->n_corners; k++) {
        int n_outside = 0;
        for (int j = 0; j < b->n_corners; j++)
            n_outside += depth(a, k, b->corners[j]) < NEGLIGIBLE;
        if (n_outside == b->n_corners)
            return true;
    }
    return false;
}

static bool has_hanging_corner(const Simplex *a, const Simplex *b)
{
    for (int j = 0; j < b->n_corners; j++) {
        bool is_on = true;
        for (int k = 0; is_on && k < a->n_corners; k++)
            is_on =
                vec3_distance(a->corners[k], b->corners[j]) > 0 && depth(a, k, b->corners[j]) > -NEGLIGIBLE;
        if (is_on)
            return true;
    }
    return false;
}

static bool are_far_apart(const Simplex *a, const Simplex *b, double diameters)
{
    return vec3_distance(a->corners[0], b->corners[0]) > 1.01 * diameters;
}

const char *find_fault(const GArray *simplices)
{
    const Simplex *cells = (const Simplex *)simplices->data;
    g_autofree double *diameter = g_new(double, simplices->len);
    for (guint i = 0; i < simplices->len; i++) {
        const Simplex *a = &cells[i];
        diameter[i] = simplex_diameter(a);
        for (int k = 0; k < a->n_corners; k++)
            if (!(depth(a, k, a->corners[k]) > NEGLIGIBLE))
                return "flat or inverted";
        for (guint j = 0; j < i; j++) {
            const Simplex *b = &cells[j];
            if (are_far_apart(a, b, diameter[i] + diameter[j]))
                continue;
            if (!has_parting_facet(a, b) && !has_parting_facet(b, a))
                return "overlap";
            if (has_hanging_corner(a, b) || has_hanging_corner(b, a))
                return "hanging node";
        }
    }
    return NULL;
}

void assert_mesh_sound(const Mesh *mesh)
{
    assert_mesh_valid(mesh);
    g_autoptr(GArray) simplices = mesh_simplices(mesh);
    g_assert_cmpstr(find_fault(simplices), ==, NULL);
    for (int v = 0; v < mesh->n_vertices; v++)
        for (int w = 0; w < v; w++)
            g_assert_true(vec3_distance(mesh->points[v], mesh->points[w]) > NEGLIGIBLE);
}

static double corner_angle(const Mesh *mesh, int cell, int k)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const Vec3 *p = simplex.corners;
    const Vec3 u = vec3_sub(p[(k + 1) % 3], p[k]), v = vec3_sub(p[(k + 2) % 3], p[k]);
    return atan2(vec3_length(vec3_cross(u, v)), vec3_dot(u, v)) * 180 / G_PI;
}

double smallest_angle(const Mesh *mesh)
{
    double smallest = 60;
    for (int i = 0; i < 3 * mesh->n_cells; i++)
        smallest = fmin(smallest, corner_angle(mesh, i / 3, i % 3));
    return smallest;
}

bool is_delaunay(const Mesh *mesh)
{
    g_autofree double *opposite = g_new0(double, mesh->n_facets);
    for (int i = 0; i < 3 * mesh->n_cells; i++) {
        opposite[mesh->cell_facets[i]] += corner_angle(mesh, i / 3, i % 3);
        if (opposite[mesh->cell_facets[i]] > 180 + 1e-7)
            return false;
    }
    return true;
}
