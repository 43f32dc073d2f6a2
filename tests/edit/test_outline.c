#include "edit/brute_force.h"
#include "edit/documents.h"
#include "edit/shapes.h"
#include "mesh/edit/outline_snap.h"
#include "model/edit/edit_document.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#include <unistd.h>

static void assert_refused(const Outline *outline, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(outline_check(outline, &error));
    assert_error_says(error, words);
}

static void test_check(void)
{
    const Shape square = RECTANGLE(0, 0, 1, 1);
    g_assert_true(outline_check(OUTLINE(1, square, CIRCLE(0.5, 0.5, 0.499), CIRCLE(0.5, 0.5, 0.2)), NULL));
    g_assert_true(outline_check(OUTLINE(1, POLYGON({{0, 0}}, {{0.1, 0.1}}, {{0.3, 0.3}}, {{1, 0}})), NULL));
    assert_refused(OUTLINE(1, POLYGON({{0, 0}}, {{1, 1}}, {{1, 0}}, {{0, 1}})), "itself");
    assert_refused(OUTLINE(1, POLYGON({{0, 0}}, {{0.9, 0.3}}, {{1, 1}}, {{0.3, 0.1}}, {{0, 1}})), "itself");
    assert_refused(OUTLINE(1, POLYGON({{0, 0}}, {{2, 0}}, {{1, 0}}, {{1, 1}})), "itself");
    assert_refused(OUTLINE(1, POLYGON({{0, 0}}, {{0.1, 0.3}}, {{0.3, 0.9}})), "no area");
    assert_refused(OUTLINE(1, POLYGON({{0, 0}}, {{0, 0}}, {{1, 0}}, {{0, 1}})), "same place");
    assert_refused(OUTLINE(1, RECTANGLE(0, 0, 1, 0)), "no area");
    assert_refused(OUTLINE(1, CIRCLE(1, 1, 0)), "no area");
    assert_refused(OUTLINE(1, square, POLYGON({{0, 0}}, {{0, 1}}, {{1, 1}}, {{1, 0}})), "the same");
    assert_refused(OUTLINE(1, CIRCLE(0, 0, 1), CIRCLE(0, 0, -1)), "the same");
    assert_refused(OUTLINE(1, CIRCLE(0, 0, 1), CIRCLE(0, 0, 1 + 1e-6)), "sliver");
    for (int sign = -1; sign <= 1; sign += 2) {
        const double hair = sign * 1e-6;
        assert_refused(OUTLINE(1, square, RECTANGLE(1 + hair, 0.2, 2, 0.8)), ", 0.2). Make them touch");
        assert_refused(OUTLINE(1, square, CIRCLE(0.3, 0.5, 0.3 + hair)), "sliver");
        assert_refused(OUTLINE(1, CIRCLE(0, 0, 0.3), CIRCLE(0.1, 0, 0.2 + hair)), "sliver");
        assert_refused(OUTLINE(1, CIRCLE(0, 0, 0.3), CIRCLE(0.5, 0, 0.2 + hair)), "sliver");
    }
    assert_refused(OUTLINE(1, RECTANGLE(0, 0, NAN, 1)), "not finite");
}

static void test_too_many_crossings(void)
{
    enum { N_BARS = 400 };
    Vec3 corners[N_BARS][2];
    Shape bars[N_BARS];
    for (int i = 0; i < N_BARS; i++) {
        for (int k = 0; k < 2; k++)
            corners[i][k] = i % 2 == 0 ? vec3(i + k, k == 0 ? -1 : N_BARS + 1, 0)
                                       : vec3(k == 0 ? -1 : N_BARS + 1, i + k, 0);
        bars[i] = (Shape){SHAPE_RECTANGLE, 2, corners[i], ROLE_MATERIAL};
    }
    assert_refused(&(Outline){N_BARS, bars, 1}, "pieces at most");
    assert_close(outline_area(&(Outline){4, bars, 1}), 4 * (N_BARS + 2) - 4, 1e-15);
}

static ShapeRole last_role(const Outline *plan)
{
    g_autoptr(Outline) outline = drawn(plan);
    return outline->shapes[outline->n_shapes - 1].role;
}

static void test_automatic_role(void)
{
    const Shape plate = RECTANGLE(0, 0, 2, 1), bore = hole(CIRCLE(1, 0.5, 0.2));
    g_assert_cmpint(last_role(OUTLINE(1, automatic(plate))), ==, ROLE_MATERIAL);
    g_assert_cmpint(last_role(OUTLINE(1, plate, automatic(bore))), ==, ROLE_HOLE);
    g_assert_cmpint(last_role(OUTLINE(1, plate, RECTANGLE(2, 0, 3, 1), automatic(CIRCLE(1.75, 0.5, 0.25)))),
                    ==, ROLE_HOLE);
    g_assert_cmpint(last_role(OUTLINE(1, plate, RECTANGLE(2, 0, 3, 1), automatic(CIRCLE(2, 0.5, 0.25)))), ==,
                    ROLE_HOLE);
    const Shape materials[] = {RECTANGLE(1.5, 0, 2, 1), RECTANGLE(2, 0, 3, 1), RECTANGLE(1.5, 0.2, 3, 0.8),
                               RECTANGLE(-1, -1, 3, 3), CIRCLE(1, 0.5, 0.1),   CIRCLE(1, 0.5, 0.3),
                               CIRCLE(0.3, 0.2, 0.2),   CIRCLE(5, 5, 1)};
    for (size_t i = 0; i < G_N_ELEMENTS(materials); i++)
        g_assert_cmpint(last_role(OUTLINE(1, plate, bore, automatic(materials[i]))), ==, ROLE_MATERIAL);
}

static Vec3 snapped(const Outline *outline, Shape shape, int point, double x, double y)
{
    return outline_snap(&(Snap){outline, NONE, {{x, y}}, {{x, y}}, 0.03}, &shape, point);
}

static void assert_at(Vec3 point, double x, double y)
{
    g_assert_cmpfloat(vec3_distance(point, vec3(x, y, 0)), <, 1e-15);
}

static void test_snap(void)
{
    const Outline *outline =
        OUTLINE(1, RECTANGLE(0, 0, 1, 1), CIRCLE(1, 0.5, 0.25), POLYGON({{3, 3}}, {{5, 3}}, {{3, 5}}));
    const Shape polygon = {SHAPE_POLYGON}, rectangle = RECTANGLE(4.5, 4.2, 6, 6),
                disc = CIRCLE(0.3, 0.6, 0.1);
    assert_at(snapped(outline, polygon, 0, 0.5, 0.5), 0.5, 0.5);
    assert_at(snapped(outline, polygon, 0, 0.99, 0.02), 1, 0);
    assert_at(snapped(outline, polygon, 0, 0.4, 0.02), 0.4, 0);
    assert_at(snapped(outline, polygon, 0, 1.01, 0.76), 1, 0.75);
    assert_at(snapped(outline, (Shape){SHAPE_CIRCLE}, 0, 1.01, 0.51), 1, 0.5);
    assert_at(snapped(outline, (Shape){SHAPE_RECTANGLE}, 0, 2, 1.02), 2, 1);
    assert_at(snapped(outline, rectangle, 1, 1.26, -1), 1.25, -1);
    assert_at(snapped(outline, rectangle, 1, 3.81, 6), 3.8, 6);
    assert_at(snapped(outline, disc, 1, 0.3, 0.31), 0.3, 0.3);
    assert_at(snapped(outline, disc, 0, 0.11, 0.88), 0.1, 0.9);
    assert_at(snapped(outline, disc, 0, 1.36, 0.5), 1.35, 0.5);

    /* A side that is off the grid wins over it; along the side the grid holds. */
    const Snap with_grid = {OUTLINE(1, RECTANGLE(0, 0, 0.77, 1)), NONE, {{0.76, 0.33}}, {{0.8, 0.3}}, 0.02};
    g_assert_true(outline_snap(&with_grid, &polygon, 0).x == 0.77 &&
                  outline_snap(&with_grid, &polygon, 0).y == 0.3);
    assert_at(outline_snap(&(Snap){outline, 0, {{0.01, 0}}, {{0.01, 0}}, 0.03}, &polygon, 0), 0.01, 0);
}

static void test_fit_circle(void)
{
    const Snap snap = {OUTLINE(1, RECTANGLE(0, 0, 2, 1)), NONE, .reach = 0.03};
    Vec3 centre = vec3(0.51, 0.49, 0), rim = vec3(0.51, 0, 0);
    outline_fit_circle(&snap, &centre, &rim);
    g_assert_cmpfloat(vec3_distance(centre, vec3(0.5, 0.5, 0)) + vec3_distance(rim, vec3(0.5, 0, 0)), <,
                      1e-13);

    /* One touch needs no other centre. */
    centre = vec3(1, 0.3, 0);
    rim = vec3(1, 0, 0);
    outline_fit_circle(&snap, &centre, &rim);
    assert_at(centre, 1, 0.3);
}

static void test_path(void)
{
    const Vec3 path[] = {{{0, 0}}, {{1, 0}}, {{0, 1}}, {{1, 1}}, {{0.2, 0.2}}};
    for (int count = 0; count <= 5; count++) {
        g_assert_true(outline_check_path(NULL, path, count, false, NULL) == (count < 5));
        g_assert_true(outline_check_path(NULL, path, count, true, NULL) == (count == 3));
    }
    g_assert_false(outline_check_path(NULL, POINTS({{0, 0}}, {{2, 0}}, {{1, 0}}), 3, false, NULL));
    g_assert_true(outline_check_path(OUTLINE(1, CIRCLE(1, 0, 1)), path, 1, false, NULL));
    g_assert_true(outline_check_path(OUTLINE(1, CIRCLE(0.5, 0.5, 0.1)), path, 3, false, NULL));
}

static void test_builders(void)
{
    g_autoptr(Outline) empty = outline_new(0.1);
    g_autoptr(Outline) plate = outline_with_shape(empty, &RECTANGLE(3, 2, 0, 0));
    g_autoptr(Outline) holed =
        outline_with_shape(plate, &(Shape){SHAPE_CIRCLE, 2, POINTS({{1, 1}}, {{1.5, 1}})});
    assert_close(outline_area(holed), 6 - G_PI / 4, 1e-15);
    g_assert_cmpint(outline_nearest_shape(holed, vec3(1, 0.4, 0), 0.2), ==, 1);
    g_assert_cmpint(outline_nearest_shape(holed, vec3(1, 1, 0), 0.2), ==, NONE);

    const OutlineHandle centre = outline_nearest_point(holed, vec3(1.1, 1, 0), 0.2);
    g_autoptr(Outline) apart = outline_with_point_moved(holed, centre, vec3(5, 1, 0));
    assert_close(outline_area(apart), 6, 1e-15);
    g_autoptr(Outline) both = outline_with_role(apart, 1, ROLE_MATERIAL);
    assert_close(outline_area(both), 6 + G_PI / 4, 1e-15);
    g_autoptr(Outline) disc = outline_without_shape(both, 0);
    assert_close(outline_area(disc), G_PI / 4, 1e-15);
    g_autoptr(GArray) ring = shape_polyline(&disc->shapes[0]);
    assert_close(shape_area(&(Shape){SHAPE_POLYGON, (int)ring->len, (Vec3 *)ring->data}), G_PI / 4, 1e-3);
    g_assert_cmpint(plate->n_shapes, ==, 1);

    const double sizes[] = {0, -1, NAN, 1e-5, 1e-300};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(Outline) resized = outline_with_mesh_size(holed, sizes[i]);
        g_autoptr(GError) error = NULL;
        g_assert_null(gmsh_mesh_outline(resized, NULL, &error));
        assert_error_says(error, sizes[i] > 0 ? "limit" : "positive");
    }
}

static Mesh *meshed(const Outline *outline)
{
    g_autoptr(GError) error = NULL;
    Mesh *mesh = gmsh_mesh_outline(outline, NULL, &error);
    g_assert_no_error(error);
    return mesh;
}

static void test_holes_and_islands(void)
{
    if (skip_without_gmsh())
        return;
    test_use_decimal_comma();
    const Outline *outline =
        OUTLINE(0.1, hole(POLYGON({{0.3, 0.3}}, {{0.3, 0.9}}, {{1.1, 0.9}}, {{0.9, 0.3}})),
                RECTANGLE(0.5, 0.5, 0.7, 0.7), RECTANGLE(0.1, 0.1, 2.3, 1.3), RECTANGLE(3, 0, 3.5, 1));
    g_autoptr(Mesh) mesh = meshed(outline);
    setlocale(LC_ALL, "C");
    assert_mesh_sound(mesh);
    assert_close(mesh->measure, 2.64 - 0.42 + 0.04 + 0.5, 1e-14);
    assert_close(outline_area(outline), mesh->measure, 1e-14);
    assert_close(outline_cell_estimate(outline), (double)mesh->n_cells, 0.2);
    g_assert_true(mesh->low.x == 0.1 && mesh->high.y == 1.3);
    g_assert_cmpfloat(smallest_angle(mesh), >, 25);
}

/* At this size a circle's chords would cut the hole off, unless they were made shorter. */
static void test_hole_near_circle(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Mesh) mesh =
        meshed(OUTLINE(5, CIRCLE(0, 0, 1), hole(CIRCLE(0.985 * cos(0.26), 0.985 * sin(0.26), 0.005))));
    assert_mesh_sound(mesh);
    g_assert_cmpint(mesh->n_vertices - mesh->n_facets + mesh->n_cells, ==, 0);
    assert_close(mesh->measure, G_PI, 0.02);
}

static void test_any_unit_and_origin(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Mesh) reference = meshed(OUTLINE(0.2, RECTANGLE(0, 0, 2, 1), hole(CIRCLE(0.5, 0.5, 0.25))));
    const double units[] = {1e-9, 1e12, 0.3}, origins[] = {0, 0, 4000.1};
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        const double u = units[i], o = origins[i];
        g_autoptr(Mesh) mesh = meshed(
            OUTLINE(0.2 * u, RECTANGLE(o, o, o + 2 * u, o + u), hole(CIRCLE(o + u / 2, o + u / 2, u / 4))));
        g_assert_cmpmem(mesh->cells, sizeof(int[3]) * mesh->n_cells, reference->cells,
                        sizeof(int[3]) * reference->n_cells);
        assert_close(mesh->measure, u * u * reference->measure, 1e-10);
    }
}

static void test_unit_boxes(void)
{
    if (skip_without_gmsh())
        return;
    for (int dim = 2; dim <= 3; dim++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Mesh) mesh = gmsh_mesh_unit_box(dim, 0.2, NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpint(mesh->dim, ==, dim);
        assert_mesh_valid(mesh);
        assert_close(mesh->measure, 1, 1e-13);
        g_assert_true(mesh->h > 0.19 && mesh->h < 0.45);

        g_autofree char *options = g_build_filename(g_getenv("HOME"), ".gmsh-options", NULL);
        g_assert_true(g_file_set_contents(options, "Mesh.MeshSizeFactor = 0.5;\n", -1, NULL));
        g_autoptr(Mesh) again = gmsh_mesh_unit_box(dim, 0.2, NULL, NULL);
        g_assert_no_errno(g_unlink(options));
        g_assert_cmpmem(mesh->points, sizeof(Vec3) * mesh->n_vertices, again->points,
                        sizeof(Vec3) * again->n_vertices);
    }
}

static void test_remeshed(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) by_formula = test_document("square:8", "x < 0.5");
    g_assert_true(document_mark_neumann(by_formula, "y > 0.99", NULL));
    test_set_formula(by_formula, PROBLEM_SOURCE, "x");
    g_autoptr(Document) by_hand = document_copy(by_formula);
    g_autoptr(Painting) painting = painting_copy(by_formula->painting, by_formula->mesh);
    g_clear_pointer(&painting->dg_formula, g_free);
    document_set_painting(by_hand, painting);
    g_autoptr(GArray) top = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; facet < by_hand->mesh->n_facets; facet++)
        if (is_neumann(by_hand, facet))
            g_array_append_val(top, facet);
    test_mark_by_hand(by_hand, top);

    g_autoptr(Outline) outline =
        outline_with_mesh_size(OUTLINE(1, RECTANGLE(0, 0, 1, 1), hole(CIRCLE(0.5, 0.7, 0.1))), 0.1);
    g_autoptr(Mesh) mesh = meshed(outline);
    g_autoptr(Document) first = document_remeshed(by_formula, outline, mesh, NULL);
    g_autoptr(Document) second = document_remeshed(by_hand, outline, mesh, NULL);
    g_assert_true(painting_equal(first->painting, second->painting, mesh));
    for (int facet = 0; facet < mesh->n_facets; facet++)
        g_assert_true(is_neumann(first, facet) == is_neumann(second, facet) &&
                      is_neumann(first, facet) == (mesh_facet_centroid(mesh, facet).y > 0.99));
    g_assert_true(second->outline == outline && second->problem == by_hand->problem);
    assert_close(painting_count_dg(second->painting, mesh), mesh->n_cells / 2.0, 0.1);
}

/* A stand-in for Gmsh, alone on the PATH. NULL leaves the PATH empty. */
static char *use_stand_in(const char *script)
{
    char *old_path = g_strdup(g_getenv("PATH"));
    g_autofree char *folder = g_build_filename(g_getenv("HOME"), "bin", NULL);
    g_autofree char *program = g_build_filename(folder, "gmsh", NULL);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    if (script)
        g_assert_true(
            g_file_set_contents_full(program, script, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0700, NULL));
    g_setenv("PATH", folder, TRUE);
    return old_path;
}

static void test_gmsh_fails(void)
{
    const char *const cases[][2] = {
        {NULL, "apt install gmsh"},
        {"#!/bin/sh\necho 'Error : no luck'; exit 1", "no luck"},
        {"#!/bin/sh\nkill -KILL $$", "signal 9"},
        {"#!/bin/sh\n", "could not make the mesh"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *old_path = use_stand_in(cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(gmsh_mesh_unit_box(2, 0.5, NULL, &error));
        assert_error_says(error, cases[i][1]);
        g_setenv("PATH", old_path, TRUE);
    }
}

static const char endless[] = "#!/bin/sh\necho $$ > \"$HOME/pid\"; exec /bin/sleep 1000";

static pid_t wait_for_stand_in(void)
{
    g_autofree char *path = g_build_filename(g_getenv("HOME"), "pid", NULL);
    for (;; g_usleep(2000)) {
        g_autofree char *text = NULL;
        if (g_file_get_contents(path, &text, NULL, NULL) && strchr(text, '\n') && g_unlink(path) == 0)
            return (pid_t)g_ascii_strtoll(text, NULL, 10);
    }
}

static void *cancel_once_running(void *cancellable)
{
    const pid_t pid = wait_for_stand_in();
    g_cancellable_cancel(cancellable);
    return GINT_TO_POINTER(pid);
}

static void test_cancel(void)
{
    g_autofree char *old_path = use_stand_in(endless);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    GThread *thread = g_thread_new("cancel", cancel_once_running, cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(gmsh_mesh_unit_box(3, 0.5, &(Progress){cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpint(kill(GPOINTER_TO_INT(g_thread_join(thread)), 0), ==, -1);
    g_setenv("PATH", old_path, TRUE);
}

static bool is_running(pid_t pid)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/stat", (int)pid), *status = NULL;
    return g_file_get_contents(path, &status, NULL, NULL) && !strstr(status, ") Z ");
}

static const char *own_path;

static void test_killed(void)
{
    g_autofree char *old_path = use_stand_in(endless);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_setenv(launcher, "TMPDIR", folder, TRUE);
    g_autoptr(GSubprocess) caller =
        g_subprocess_launcher_spawn(launcher, NULL, own_path, "--just-mesh", NULL);
    const pid_t pid = wait_for_stand_in();
    g_subprocess_force_exit(caller);
    g_assert_true(g_subprocess_wait(caller, NULL, NULL));
    for (int i = 0; i < 10000 && is_running(pid); i++)
        g_usleep(2000);
    g_assert_false(is_running(pid));
    g_assert_no_errno(g_rmdir(folder));
    g_setenv("PATH", old_path, TRUE);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    g_remove(path);
}

int main(int argc, char **argv)
{
    if (g_strcmp0(argv[1], "--just-mesh") == 0)
        return gmsh_mesh_unit_box(2, 0.5, NULL, NULL) == NULL;
    own_path = argv[0];
    g_autofree char *home = g_dir_make_tmp(NULL, NULL);
    g_setenv("HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/outline/check", test_check);
    g_test_add_func("/outline/too-many-crossings", test_too_many_crossings);
    g_test_add_func("/outline/automatic-role", test_automatic_role);
    g_test_add_func("/outline/snap", test_snap);
    g_test_add_func("/outline/fit-circle", test_fit_circle);
    g_test_add_func("/outline/path", test_path);
    g_test_add_func("/outline/builders", test_builders);
    g_test_add_func("/gmsh/holes-and-islands", test_holes_and_islands);
    g_test_add_func("/gmsh/hole-near-circle", test_hole_near_circle);
    g_test_add_func("/gmsh/any-unit-and-origin", test_any_unit_and_origin);
    g_test_add_func("/gmsh/unit-boxes", test_unit_boxes);
    g_test_add_func("/gmsh/remeshed", test_remeshed);
    g_test_add_func("/gmsh/fails", test_gmsh_fails);
    g_test_add_func("/gmsh/cancel", test_cancel);
    g_test_add_func("/gmsh/killed", test_killed);
    const int status = g_test_run();
    remove_tree(home);
    return status;
}
