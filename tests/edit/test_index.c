#include "mesh/edit/cell_index.h"
#include "mesh/edit/plane.h"
#include "support/support.h"

#include <float.h>

/* Near the line y = x, where plain floating point gives a patchwork of wrong signs. */
static void test_orientation(void)
{
    for (int i = 0; i < 64; i++)
        for (int j = 0; j < 64; j++) {
            const Vec3 p = vec3(0.5 + i * DBL_EPSILON / 2, 0.5 + j * DBL_EPSILON / 2, 0);
            const Vec3 a = vec3(12, 12, 0), b = vec3(24, 24, 0);
            g_assert_cmpint(orientation(a, b, p), ==, (j > i) - (j < i));
            g_assert_cmpint(orientation(p, b, a), ==, (j < i) - (j > i));
        }
}

/* The corners of a rectangle are cocircular whatever their digits; one ulp decides the rest. */
static void test_in_circle(void)
{
    for (int i = 1; i < 200; i++) {
        const double left = 0.1 * i, right = 0.7 * (i + 3), low = -0.3 * i, high = 1 / (3.0 + i);
        const Vec3 a = vec3(left, low, 0), b = vec3(right, low, 0), c = vec3(right, high, 0);
        g_assert_cmpint(in_circle(a, b, c, vec3(left, high, 0)), ==, 0);
        g_assert_cmpint(in_circle(a, b, c, vec3(left, nextafter(high, 0), 0)), ==, 1);
        g_assert_cmpint(in_circle(a, b, c, vec3(left, nextafter(high, 1), 0)), ==, -1);
    }
}

static double facet_distance(const Mesh *mesh, int facet, Vec3 point)
{
    const Simplex simplex = mesh_facet_simplex(mesh, facet);
    return segment_distance(simplex.corners[0], simplex.corners[mesh->dim - 1], point);
}

static double cell_distance(const Mesh *mesh, int cell, Vec3 point)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    double distance = INFINITY;
    bool is_inside = true;
    for (int k = 0; k <= mesh->dim; k++) {
        distance = fmin(distance, facet_distance(mesh, mesh_cell_facets(mesh, cell)[k], point));
        const Vec3 on_facet = simplex.corners[(k + 1) % simplex.n_corners];
        is_inside = is_inside && vec3_dot(map.gradients[k], vec3_sub(point, on_facet)) >= 0;
    }
    return is_inside ? 0 : distance;
}

static void compare_with_scan(const CellIndex *index, Vec3 point, double reach)
{
    const Mesh *mesh = cell_index_mesh(index);
    int vertex = NONE, facet = NONE, container = NONE;
    guint n_near = 0;
    double least = reach;
    for (int v = 0; v < mesh->n_vertices; v++)
        if (vec3_distance(point, mesh->points[v]) < least)
            least = vec3_distance(point, mesh->points[vertex = v]);
    least = reach;
    for (int f = 0; f < mesh->n_facets; f++)
        if (facet_distance(mesh, f, point) < least)
            least = facet_distance(mesh, facet = f, point);
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        n_near += cell_distance(mesh, cell, point) <= reach;
        container = cell_distance(mesh, cell, point) == 0 ? cell : container;
    }
    g_autoptr(GArray) near = cell_index_near_segment(index, point, point, reach);
    g_assert_cmpuint(near->len, ==, n_near);
    g_assert_cmpint(cell_index_find(index, point), ==, container);
    g_assert_cmpint(cell_index_nearest_vertex(index, point, reach), ==, vertex);
    g_assert_cmpint(cell_index_nearest_facet(index, point, reach), ==, facet);
}

static void test_against_scan(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const int power = 6;
    Mesh *meshes[] = {test_mesh_jittered("lshape:8", 1), test_mesh_graded("square:20", power),
                      test_mesh_graded("interval:300", power), mesh_new_empty(1), mesh_new_empty(2)};
    for (size_t m = 0; m < G_N_ELEMENTS(meshes); m++) {
        g_autoptr(Mesh) mesh = meshes[m];
        g_autoptr(CellIndex) index = cell_index_new(mesh);
        for (int i = 0; i < 200; i++) {
            const double scale = pow(g_rand_double(random), power);
            const double x = g_rand_double_range(random, -0.5, 1.2),
                         y = g_rand_double_range(random, -0.5, 1.2);
            compare_with_scan(index, vec3_scale(vec3(x, mesh->dim > 1 ? y : 0, 0), scale), 0.2 * scale);
        }
    }
}

static void test_thin_stroke(void)
{
    g_autoptr(Mesh) mesh = test_mesh("square:16");
    g_autoptr(CellIndex) index = cell_index_new(mesh);
    g_autoptr(GArray) row = cell_index_near_segment(index, vec3(-1, 0.51, 0), vec3(2, 0.51, 0), 0);
    g_assert_cmpuint(row->len, ==, 32);
    g_autoptr(GArray) two_rows = cell_index_near_segment(index, vec3(-1, 0.5, 0), vec3(2, 0.5, 0), 0);
    g_assert_cmpuint(two_rows->len, ==, 64);
    g_assert_cmpint(cell_index_find(index, vec3(NAN, 0.5, 0)), ==, NONE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/predicates/orientation", test_orientation);
    g_test_add_func("/predicates/in-circle", test_in_circle);
    g_test_add_func("/index/against-scan", test_against_scan);
    g_test_add_func("/index/thin-stroke", test_thin_stroke);
    return g_test_run();
}
