#include "io/input.h"
#include "io/read/decimal.h"
#include "io/write/export.h"
#include "model/edit/pick_group.h"
#include "model/edit/weld.h"
#include "support/support.h"

#include <glib/gstdio.h>

static void assert_parses_as_strtod(const char *text)
{
    char *expected_end = NULL;
    const double expected = g_ascii_strtod(text, &expected_end);
    double value = 0;
    g_assert_true(decimal_parse(text, text + strlen(text), &value, &(bool){false}) == expected_end);
    if (value != expected || signbit(value) != signbit(expected))
        g_error("%s gives %a, not %a", text, value, expected);
}

static void test_decimals_are_correctly_rounded(void)
{
    static const char *const hard[] = {"0",
                                       "-0.0",
                                       "9007199254740993",
                                       "4503599627370496.5",
                                       "4503599627370497.5",
                                       "4503599627370496.501",
                                       "9999999999999999999e-27",
                                       "18446744073709551616",
                                       "1e23",
                                       "4.9e-324",
                                       "1e999",
                                       "0.000000000000000000000000000001",
                                       "1e-99999999999",
                                       "1e",
                                       "1e+",
                                       ".5",
                                       "5.",
                                       ".",
                                       "-",
                                       "2.2250738585072011e-308"};
    for (size_t i = 0; i < G_N_ELEMENTS(hard); i++)
        assert_parses_as_strtod(hard[i]);

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 200000; i++) {
        const guint64 digits = (guint64)g_rand_int(random) << 32 | g_rand_int(random);
        char text[64];
        g_snprintf(text, sizeof text, "%" G_GUINT64_FORMAT "e%d", digits >> g_rand_int_range(random, 0, 24),
                   g_rand_int_range(random, -30, 3));
        assert_parses_as_strtod(text);
    }
}

static const char *scratch_folder;

static char *scratch_path(const char *name)
{
    return g_build_filename(scratch_folder, name, NULL);
}

static Project *export_and_open(const Document *document, double thickness, const char *name)
{
    g_autofree char *path = scratch_path(name);
    g_autoptr(GError) error = NULL;
    Project *project =
        export_flat_mesh(document, thickness, path, NULL, &error) ? input_open(path, NULL, &error) : NULL;
    g_assert_no_error(error);
    g_unlink(path);
    return project;
}

static void test_any_painting_comes_back(void)
{
    static const char *const meshes[] = {"interval:9", "lshape:3", "cube:2"};
    for (guint32 seed = 0; seed < 24; seed++) {
        g_autoptr(Mesh) mesh = test_mesh_jittered(meshes[seed % 3], seed);
        g_autoptr(Document) document = document_new(mesh);
        test_paint_at_random(document, seed);
        g_autoptr(Project) project =
            export_and_open(document, seed & 4 ? 0.3 : 0, seed & 8 ? "a.msh" : "a.vtu");
        assert_mesh_valid(project->document->mesh);
        g_assert_false(project->has_slit);
        g_assert_cmpint(project->document->mesh->n_vertices, ==, mesh->n_vertices);

        g_autoptr(Solution) expected = test_solve(document);
        g_autoptr(Solution) actual = test_solve(project->document);
        g_assert_cmpint(actual->flat->n_flat, ==, expected->flat->n_flat);
        g_assert_cmpint(actual->flat->n_unknowns, ==, expected->flat->n_unknowns);
        for (int node = 0; node < expected->flat->n_unknowns; node++)
            assert_close(actual->values[node], expected->values[node], 1e-9);
    }
}

static void test_welding_a_soup_of_cells(void)
{
    static const char *const meshes[] = {"interval:40", "disc:6", "cube:4"};
    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        g_autoptr(Mesh) whole = test_mesh_jittered(meshes[i], 1);
        const int n_corners = whole->n_cells * (whole->dim + 1);
        Vec3 *points = g_new(Vec3, n_corners);
        int *cells = g_new(int, n_corners);
        for (int corner = 0; corner < n_corners; corner++) {
            points[corner] = vec3_scale(whole->points[whole->cells[corner]], 1 + 1e-13 * (corner % 7));
            cells[corner] = corner;
        }
        g_autoptr(Mesh) soup = mesh_new(whole->dim, points, n_corners, cells, whole->n_cells, NULL);
        g_autoptr(MeshChange) change = weld(soup, NULL);
        assert_mesh_valid(change->mesh);
        g_assert_cmpint(change->mesh->n_vertices, ==, whole->n_vertices);
        g_assert_cmpint(change->mesh->n_facets, ==, whole->n_facets);
        for (int f = 0; f < whole->n_facets; f++)
            g_assert_cmpfloat(vec3_distance(mesh_facet_centroid(change->mesh, f),
                                            mesh_facet_centroid(soup, change->facet_parent[f])),
                              <, 1e-11);
    }
}

static void test_picking_a_group_on_and_off(void)
{
    g_autoptr(Document) document = test_document("interval:2", "none");
    const MeshGroup first = {GROUP_OF_CELLS, .n_members = 1, .members = (int[]){0}};
    for (int on = 1; on >= 0; on--) {
        document_pick_group(document, &first, on);
        g_assert_cmpint(document_group_is_picked(document, &first), ==, on);
        g_assert_cmpint(document->painting->is_dg[0], ==, on);
        g_assert_false(document->painting->is_dg[1]);
    }
}

typedef struct {
    Progress progress;
    int reports_left;
} Countdown;

static void count_down(Progress *progress, G_GNUC_UNUSED const char *phase, double fraction)
{
    g_assert_true(fraction >= 0 && fraction <= 1);
    if (((Countdown *)progress)->reports_left-- == 0)
        g_cancellable_cancel(progress->cancellable);
}

/* False once the work ends before the report at which it is to be cancelled. */
static bool cancel_at(int report, const Document *to_write, const char *path)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Countdown countdown = {{cancellable, count_down}, report};
    g_autoptr(GError) error = NULL;
    if (to_write)
        export_flat_mesh(to_write, 0.2, path, &countdown.progress, &error);
    else
        project_free(input_open(path, &countdown.progress, &error));
    if (countdown.reports_left >= 0) {
        g_assert_no_error(error);
        return false;
    }
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_false(to_write && g_file_test(path, G_FILE_TEST_EXISTS));
    return true;
}

static void test_cancelling_at_every_step(void)
{
    g_autoptr(Document) document = test_document("square:3", "all");
    for (int step = 0; step < 4; step++) {
        g_autofree char *path = scratch_path(step < 2 ? "a.msh" : "a.vtu");
        int n_reports = 0;
        while (cancel_at(n_reports, step % 2 == 0 ? document : NULL, path))
            n_reports++;
        g_assert_cmpint(n_reports, >=, 4);
        if (step % 2 == 1)
            g_unlink(path);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_dir_make_tmp("flatdg-test-XXXXXX", NULL);
    scratch_folder = folder;
    g_test_add_func("/io/decimals-are-correctly-rounded", test_decimals_are_correctly_rounded);
    g_test_add_func("/io/any-painting-comes-back", test_any_painting_comes_back);
    g_test_add_func("/io/welding-a-soup-of-cells", test_welding_a_soup_of_cells);
    g_test_add_func("/io/picking-a-group-on-and-off", test_picking_a_group_on_and_off);
    g_test_add_func("/io/cancelling-at-every-step", test_cancelling_at_every_step);
    const int status = g_test_run();
    g_rmdir(folder);
    return status;
}
