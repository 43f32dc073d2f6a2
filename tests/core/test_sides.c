/* What one click takes: a side, a straight run, an interface. */
#include "mesh/builtin.h"
#include "mesh/sides.h"
#include "support/support.h"

static int facet_near(const Mesh *mesh, Vec3 point)
{
    int nearest = 0;
    for (int facet = 1; facet < mesh->n_facets; facet++)
        if (vec3_distance(mesh_facet_centroid(mesh, facet), point) <
            vec3_distance(mesh_facet_centroid(mesh, nearest), point))
            nearest = facet;
    return nearest;
}

static guint count_run(const Mesh *mesh, GArray *(*run)(const Mesh *, int), Vec3 point)
{
    g_autoptr(GArray) facets = run(mesh, facet_near(mesh, point));
    return facets->len;
}

static void test_sides_and_straight_runs(void)
{
    const struct {
        const char *mesh;
        GArray *(*run)(const Mesh *, int);
        Vec3 point;
        guint count;
    } cases[] = {
        {"interval:5", mesh_side, vec3(0, 0, 0), 1},
        {"square:1", mesh_side, vec3(0, 0.5, 0), 1},
        {"square:6", mesh_side, vec3(0, 0.4, 0), 6},
        {"disc:1", mesh_side, vec3(9, 1, 0), 1},
        {"disc:2", mesh_side, vec3(9, 1, 0), 12},
        {"disc:8", mesh_side, vec3(9, 1, 0), 48},
        {"cube:3", mesh_side, vec3(9, 0.5, 0.5), 18},
        {"interval:4", mesh_straight_run, vec3(0.5, 0, 0), 1},
        {"square:4", mesh_straight_run, vec3(0.5, 0.125, 0), 4},
        {"square:4", mesh_straight_run, vec3(0.375, 0.125, 0), 3},
        {"cube:2", mesh_straight_run, vec3(0.5, 1.0 / 3, 1.0 / 6), 8},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Mesh) mesh = builtin_mesh_from_name(cases[i].mesh, NULL);
        g_assert_cmpuint(count_run(mesh, cases[i].run, cases[i].point), ==, cases[i].count);
    }
}

/* The ridge of this roof turns by 28°, which on a circle would be no corner. */
static void test_a_kink_between_straight_stretches_is_a_corner(void)
{
    g_autoptr(Mesh) square = builtin_mesh_from_name("square:8", NULL);
    Vec3 *points = g_memdup2(square->points, square->n_vertices * sizeof(Vec3));
    for (int v = 0; v < square->n_vertices; v++)
        points[v].y *= 1 - fabs(points[v].x - 0.5) / 4;
    g_autoptr(Mesh) house =
        mesh_new(2, points, square->n_vertices, g_memdup2(square->cells, square->n_cells * 3 * sizeof(int)),
                 square->n_cells, NULL);
    g_assert_cmpuint(count_run(house, mesh_side, vec3(0.3, 2, 0)), ==, 4);
}

static int quarter_of(int cell, gconstpointer mesh)
{
    const Vec3 centroid = mesh_cell_centroid(mesh, cell);
    return centroid.x > 0.5 ? 2 : centroid.x > 0.25 && centroid.y > 0.25;
}

static void test_an_interface_turns_corners_and_ends_at_a_third_material(void)
{
    g_autoptr(Mesh) mesh = builtin_mesh_from_name("square:4", NULL);
    g_autoptr(GArray) bent = mesh_interface(mesh, facet_near(mesh, vec3(0.25, 0.9, 0)), quarter_of, mesh);
    g_autoptr(GArray) straight = mesh_interface(mesh, facet_near(mesh, vec3(0.5, 0.9, 0)), quarter_of, mesh);
    g_assert_cmpuint(bent->len, ==, 4);
    g_assert_cmpuint(straight->len, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sides/runs", test_sides_and_straight_runs);
    g_test_add_func("/sides/kink", test_a_kink_between_straight_stretches_is_a_corner);
    g_test_add_func("/sides/interface", test_an_interface_turns_corners_and_ends_at_a_third_material);
    return g_test_run();
}
