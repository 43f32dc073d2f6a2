/* Hidden-surface removal against the definition: at each point, the nearest triangle. */
#include "render/painter/visibility.h"
#include "support/support.h"

enum { N_TRIANGLES = 40, N_PROBES = 3000 };

static const Rect window = {0, 0, 100, 100};

static Surface surface_of(Scene *scene)
{
    scene->box = (Box){vec3(0, 0, 0), vec3(1, 1, 1)};
    scene->range = (Range){0, 1};
    const Stage stage = {STAGE_PLAN, scene->box};
    return (Surface){scene, projection_new(stage, camera_default(), window), window, {0, 1}, .line_width = 1};
}

static bool holds(const Polygon *polygon, Point point)
{
    for (int k = 0; k < polygon->n_corners; k++)
        if (turn_of(polygon->corners[k], polygon->corners[(k + 1) % polygon->n_corners], point) < 0)
            return false;
    return true;
}

static int nearest_triangle(const Surface *surface, Point point)
{
    const SurfaceMap map = surface_map(surface);
    int nearest = NONE;
    double nearest_depth = -INFINITY;
    for (int t = 0; t < surface->scene->n_triangles; t++) {
        Vec3 corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = surface_project(surface, &map, &surface->scene->triangles[t].vertices[k]);
        double total = 0, depth = 0, weights[3];
        for (int k = 0; k < 3; k++) {
            const Vec3 a = corners[(k + 1) % 3], b = corners[(k + 2) % 3];
            weights[k] = (a.x - point.x) * (b.y - point.y) - (a.y - point.y) * (b.x - point.x);
            total += weights[k];
            depth += weights[k] * corners[k].z;
        }
        const bool is_inside = weights[0] * total > 0 && weights[1] * total > 0 && weights[2] * total > 0;
        if (is_inside && depth / total > nearest_depth) {
            nearest_depth = depth / total;
            nearest = t;
        }
    }
    return nearest;
}

/* With `depth` 0 all lie in one plane, and the earliest must win. */
static void check_random_triangles(guint32 seed, double depth)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    SceneTriangle triangles[N_TRIANGLES] = {0};
    for (int i = 0; i < 9 * N_TRIANGLES; i++)
        triangles[i / 9].vertices[i / 3 % 3].position[i % 3] =
            (float)(g_rand_double_range(random, -0.6, 0.6) * (i % 3 == 2 ? depth : 1));
    Scene scene = {.n_triangles = N_TRIANGLES, .triangles = triangles};
    const Surface surface = surface_of(&scene);

    Point probes[N_PROBES];
    int owners[N_PROBES];
    for (int i = 0; i < N_PROBES; i++) {
        probes[i] = (Point){100 * g_rand_double(random), 100 * g_rand_double(random)};
        owners[i] = NONE;
    }
    g_autoptr(Visibility) visibility = visibility_new(&surface, window);
    VisibleFace face;
    while (visibility_next(visibility, &face))
        for (int piece = 0; piece < face.n_pieces; piece++)
            for (int i = 0; i < N_PROBES; i++)
                if (holds(&face.pieces[piece], probes[i])) {
                    g_assert_cmpint(owners[i], ==, NONE);
                    owners[i] = (int)(face.triangle - triangles);
                }
    for (int i = 0; i < N_PROBES; i++)
        g_assert_cmpint(owners[i], ==, nearest_triangle(&surface, probes[i]));
}

static void test_triangles_that_cross(void)
{
    for (guint32 seed = 1; seed <= 8; seed++)
        check_random_triangles(seed, 1);
}

static void test_triangles_in_one_plane(void)
{
    check_random_triangles(1, 0);
}

static void test_a_polygon_cut_many_times(void)
{
    Polygon polygon = {4, {{-2, -2}, {2, -2}, {2, 2}, {-2, 2}}};
    for (int i = 0; i < 100; i++)
        polygon_cut(&polygon, (Linear){cos(i), sin(i), 1});
    g_assert_cmpint(polygon.n_corners, <=, POLYGON_MAX_CORNERS);
    assert_close(polygon_area(&polygon), G_PI, 0.05);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/visibility/triangles-that-cross", test_triangles_that_cross);
    g_test_add_func("/visibility/triangles-in-one-plane", test_triangles_in_one_plane);
    g_test_add_func("/visibility/a-polygon-cut-many-times", test_a_polygon_cut_many_times);
    return g_test_run();
}
