#include "edit/brute_force.h"
#include "edit/documents.h"
#include "model/edit/edit_document.h"

static Document *try_edit(const Document *document, Edit edit, GError **error)
{
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    return document_edited(document, index, &edit, error);
}

static const Mesh *apply(Document **document, Edit edit)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Document) old = *document;
    *document = try_edit(old, edit, &error);
    g_assert_no_error(error);
    assert_mesh_valid((*document)->mesh);
    return (*document)->mesh;
}

static void assert_refused(const Document *document, Edit edit, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(try_edit(document, edit, &error));
    assert_error_says(error, words);
}

static Edit triangle(double ax, double ay, double bx, double by, double cx, double cy)
{
    return (Edit){EDIT_ADD_CELL, .points = {{{ax, ay}}, {{bx, by}}, {{cx, cy}}}};
}

static Edit vertex_at(double x, double y)
{
    return (Edit){EDIT_ADD_VERTEX, .points = {{{x, y}}}};
}

static int find_vertex(const Document *document, double x, double y)
{
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    return cell_index_nearest_vertex(index, vec3(x, y, 0), 1e-12);
}

static int find_edge(const Document *document, double ax, double ay, double bx, double by)
{
    return mesh_find_facet(document->mesh,
                           (int[]){find_vertex(document, ax, ay), find_vertex(document, bx, by)});
}

static Edit move(const Document *document, double x, double y, double to_x, double to_y)
{
    return (Edit){EDIT_MOVE_VERTEX, find_vertex(document, x, y), .points = {{{to_x, to_y}}}};
}

static Edit deletion(const Document *document, double x, double y)
{
    return (Edit){EDIT_DELETE_VERTEX, find_vertex(document, x, y)};
}

static Document *blank(int dim)
{
    g_autoptr(Mesh) empty = mesh_new_empty(dim);
    return document_new(empty);
}

static void test_two_triangles(void)
{
    g_autoptr(Document) document = blank(2);
    assert_refused(document, vertex_at(0, 0), "empty");
    assert_refused(document, triangle(0, 0, 0.1, 0.3, 0.3, 0.9), "flat");
    assert_refused(document, triangle(0, 0, 1, 0, NAN, 1), "not finite");
    apply(&document, triangle(0, 0, 0, 0.3, 0.3, 0));
    assert_refused(document, triangle(0, 0, 0.3, 0, 0, 0.3), "overlap");
    assert_refused(document, triangle(0.1, 0.2, 1, 0, 1, 1), "hang");
    assert_refused(document, triangle(-1, -1, 3, -1, -1, 3), "overlap");
    g_assert_true(document_paint_dg(document, "none", NULL));
    const Mesh *mesh = apply(&document, triangle(0.1 * 3, 0, 0, 0.3, 0.3, 0.3));
    g_assert_true(mesh->n_vertices == 4 && mesh->n_facets == 5 && !document->painting->is_dg[1]);
    g_assert_true(document_paint_dg(document, "all", NULL));
    g_autoptr(Solution) solution = test_solve(document);
    g_assert_cmpfloat(solution->norms.integral, >, 0);

    apply(&document, (Edit){EDIT_DELETE_CELL, .cell = 1});
    g_assert_cmpint(apply(&document, (Edit){EDIT_DELETE_CELL, .cell = 0})->n_vertices, ==, 0);
}

static void test_stays_delaunay(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(Document) document = test_document("square:1", "all");
    for (int i = 0; i < 600; i++) {
        const int steps = i < 300 ? 10 : 1000000;
        const double x = g_rand_int_range(random, 1, steps) * (1.0 / steps);
        const double y = g_rand_int_range(random, 0, steps + 1) * (1.0 / steps);
        const Edit edit = find_vertex(document, x, y) != NONE ? deletion(document, x, y) : vertex_at(x, y);
        g_assert_true(is_delaunay(apply(&document, edit)));
    }
    while (document->mesh->n_vertices > 4)
        g_assert_true(is_delaunay(apply(&document, (Edit){EDIT_DELETE_VERTEX, 4})));
    assert_close(document->mesh->measure, 1, 1e-15);
}

static void mark_side_by_hand(Document *document, int axis, double position)
{
    g_autoptr(GArray) facets = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; facet < document->mesh->n_facets; facet++)
        if (mesh_facet_centroid(document->mesh, facet).axis[axis] == position)
            g_array_append_val(facets, facet);
    test_mark_by_hand(document, facets);
}

static void test_marks_follow(void)
{
    g_autoptr(Document) document = test_document("square:2", "x < 0.5");
    mark_side_by_hand(document, 1, 1);
    document->painting->facet_rule[find_edge(document, 0.5, 0, 0.5, 0.5)] = FACET_JOINED;
    apply(&document, vertex_at(0.49, 0.75));
    g_assert_cmpint(find_edge(document, 0.5, 0.5, 0.5, 1), !=, NONE);

    apply(&document, (Edit){EDIT_ADD_VERTEX, .points = {{{0.51, 0.2}}}, .radius = 0.02});
    g_assert_cmpint(document->painting->facet_rule[find_edge(document, 0.5, 0.2, 0.5, 0.5)], ==,
                    FACET_JOINED);
    apply(&document, deletion(document, 0.5, 0.2));
    g_assert_cmpint(document->painting->facet_rule[find_edge(document, 0.5, 0, 0.5, 0.5)], ==, FACET_JOINED);

    apply(&document, vertex_at(0.75, 1.3));
    g_assert_true(is_neumann(document, find_edge(document, 0.75, 1.3, 1, 1)));
    apply(&document, deletion(document, 0.75, 1.3));
    g_assert_true(is_neumann(document, find_edge(document, 0.5, 1, 1, 1)));
    for (int cell = 0; cell < document->mesh->n_cells; cell++)
        g_assert_true(document->painting->is_dg[cell] == (mesh_cell_centroid(document->mesh, cell).x < 0.5));
}

static void test_extend(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    assert_refused(document, vertex_at(0.25, 0.5), "already");
    g_assert_cmpint(apply(&document, vertex_at(0.375, -0.2))->n_cells, ==, 33);
    g_assert_cmpint(apply(&document, vertex_at(0.5, 1.25))->n_cells, ==, 35);
    g_assert_cmpint(apply(&document, vertex_at(1.2, 1.2))->n_cells, ==, 37);
    g_assert_cmpint(apply(&document, vertex_at(-0.25, 0))->n_cells, ==, 38);

    g_autoptr(Document) holed = test_document("square:3", "all");
    g_autoptr(CellIndex) index = cell_index_new(holed->mesh);
    apply(&holed, (Edit){EDIT_DELETE_CELL, .cell = cell_index_find(index, vec3(0.55, 0.4, 0))});
    assert_close(apply(&holed, vertex_at(0.55, 0.4))->measure, 1, 1e-15);
}

static void test_move_and_flip(void)
{
    g_autoptr(Document) document = test_document("square:2", "all");
    apply(&document, triangle(2, 0, 3, 0, 2, 1));
    assert_refused(document, move(document, 0.5, 0.5, 1.2, 0.5), "turn over");
    assert_refused(document, move(document, 0.5, 0.5, 1, 0.7), "flat");
    assert_refused(document, move(document, 1, 0.5, 2.2, 0.5), "overlap");
    assert_refused(document, move(document, 1, 0.5, 2, 0.5), "hang");
    assert_refused(document, move(document, 1, 0.5, 2, 1), "same place");
    assert_refused(document, move(document, 7, 7, 0, 0), "Point at a vertex");
    assert_refused(document, (Edit){EDIT_FLIP_EDGE, .facet = find_edge(document, 0, 0, 0.5, 0)}, "boundary");

    const int diagonal = find_edge(document, 0, 0, 0.5, 0.5);
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    painting->facet_rule[diagonal] = FACET_JOINED;
    document_set_painting(document, painting);
    apply(&document, (Edit){EDIT_FLIP_EDGE, .facet = diagonal});
    g_assert_cmpint(document->painting->facet_rule[find_edge(document, 0.5, 0, 0, 0.5)], ==, FACET_JOINED);
    assert_refused(document, (Edit){EDIT_FLIP_EDGE, .facet = find_edge(document, 0.5, 0, 0.5, 0.5)},
                   "convex");
}

static Document *document_of(const Vec3 *points, int n_vertices, const int *cells, int n_cells)
{
    g_autoptr(Mesh) mesh = mesh_new(2, g_memdup2(points, n_vertices * sizeof *points), n_vertices,
                                    g_memdup2(cells, n_cells * sizeof(int[3])), n_cells, NULL);
    return document_new(mesh);
}

/* Meshes from files may have slits and flat cells, and can be edited all the same. */
static void test_imported_defects(void)
{
    const Vec3 banks[] = {{{0, 0}}, {{1, 0}}, {{0, 1}}, {{0, 0}}, {{1, 0}}, {{0, -1}}};
    g_autoptr(Document) slit = document_of(banks, 6, (const int[]){0, 1, 2, 3, 5, 4}, 2);
    apply(&slit, move(slit, 0, 1, 0.5, 1));
    assert_refused(slit, (Edit){EDIT_MOVE_VERTEX, 1, .points = {{{0.8, -0.1}}}}, "overlap");
    apply(&slit, (Edit){EDIT_MOVE_VERTEX, 1, .points = {{{1, 0.1}}}});

    const Vec3 points[] = {{{0, 0}}, {{0.3, 0.9}}, {{0.1, 0.3}}, {{1, 0}}, {{-1, 1}}};
    for (int turn = 0; turn < 2; turn++) {
        g_autoptr(Document) cap =
            document_of(points, 5, (const int[]){turn, !turn, 2, 0, 3, 1, 0, 2, 4, 2, 1, 4}, 4);
        g_autoptr(Document) fine = try_edit(cap, (Edit){EDIT_REFINE_ALL}, NULL);
        g_assert_nonnull(fine);
        assert_mesh_sound(apply(&cap, (Edit){EDIT_FLIP_EDGE, .facet = find_edge(cap, 0, 0, 0.3, 0.9)}));
    }
}

static void test_refinement_keeps_shapes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(Mesh) mesh = test_mesh_jittered("square:4", 2);
    g_autoptr(Document) document = document_new(mesh);
    for (int i = 0; i < 60; i++) {
        const double reach = ldexp(0.3, -i / 3);
        const Vec3 at = vec3(0.41 + g_rand_double_range(random, -reach, reach), 0.57, 0);
        apply(&document, (Edit){EDIT_REFINE, .points = {at, at}, .radius = reach / 8});
    }
    g_assert_cmpfloat(smallest_angle(document->mesh), >, smallest_angle(mesh) / 2);
    assert_close(document->mesh->measure, 1, 1e-14);

    const Edit at_a_point = {EDIT_REFINE, .points = {{{0.7, 0.3}}, {{0.7, 0.3}}}};
    int n_levels = 0;
    for (Document *finer = NULL; (finer = try_edit(document, at_a_point, NULL)); n_levels++) {
        document_unref(document);
        document = finer;
    }
    g_assert_cmpint(n_levels, >, 30);
    assert_refused(document, at_a_point, "too small");
    assert_refused(document, (Edit){EDIT_REFINE_ALL}, "too small");
    assert_refused(document, (Edit){EDIT_REFINE, .points = {{{5, 5}}, {{6, 6}}}}, "no cell");
}

static void test_refine_listed_cells(void)
{
    g_autoptr(Document) document = test_document("interval:4", "all");
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_vals(cells, (const int[]){1, 3, 1}, 3);
    g_assert_cmpint(apply(&document, (Edit){EDIT_REFINE, .cells = cells})->n_cells, ==, 6);
}

static void test_smooth(void)
{
    g_autoptr(Mesh) mesh = test_mesh_jittered("square:8", 3);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_cmpfloat(smallest_angle(apply(&document, (Edit){EDIT_SMOOTH})), >, smallest_angle(mesh) + 5);

    g_autoptr(Document) regular = test_document("square:10", "all");
    g_autoptr(Document) same = try_edit(regular, (Edit){EDIT_SMOOTH}, NULL);
    g_assert_cmpmem(same->mesh->points, 121 * sizeof(Vec3), regular->mesh->points, 121 * sizeof(Vec3));
    g_autoptr(Document) pinned = test_document("square:2", "x < 0.5");
    assert_refused(pinned, (Edit){EDIT_SMOOTH}, "No vertex can move");
}

static void test_intervals(void)
{
    g_autoptr(Document) document = blank(1);
    apply(&document, triangle(1, 9, 0, 9, 9, 9));
    mark_side_by_hand(document, 0, 1);
    apply(&document, vertex_at(0.25, 3));
    const Mesh *mesh = apply(&document, vertex_at(2, 0));
    g_assert_true(mesh->n_cells == 3 && mesh->measure == 2);
    g_assert_true(is_neumann(document, mesh_find_facet(mesh, (int[]){find_vertex(document, 2, 0)})));
    assert_refused(document, move(document, 0.25, 0, 1.5, 0), "pass its neighbour");
    assert_refused(document, triangle(1.5, 0, 3, 0, 0, 0), "overlap");
    assert_refused(document, (Edit){EDIT_FLIP_EDGE}, "1D");
    g_assert_true(document_paint_dg(document, "x < 0.25", NULL));
    mesh = apply(&document, deletion(document, 0.25, 0));
    g_assert_true(mesh->n_cells == 2 && painting_count_dg(document->painting, mesh) == 0);
}

static void test_tetrahedra(void)
{
    g_autoptr(Document) document = test_document("cube:1", "all");
    assert_refused(document, (Edit){EDIT_DELETE_CELL}, "3D");
    assert_refused(document, (Edit){EDIT_SMOOTH}, "3D");
    g_assert_cmpint(apply(&document, (Edit){EDIT_REFINE_ALL})->n_cells, ==, 48);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/two-triangles", test_two_triangles);
    g_test_add_func("/edit/stays-delaunay", test_stays_delaunay);
    g_test_add_func("/edit/marks-follow", test_marks_follow);
    g_test_add_func("/edit/extend", test_extend);
    g_test_add_func("/edit/move-and-flip", test_move_and_flip);
    g_test_add_func("/edit/imported-defects", test_imported_defects);
    g_test_add_func("/edit/refinement-keeps-shapes", test_refinement_keeps_shapes);
    g_test_add_func("/edit/refine-listed-cells", test_refine_listed_cells);
    g_test_add_func("/edit/smooth", test_smooth);
    g_test_add_func("/edit/intervals", test_intervals);
    g_test_add_func("/edit/tetrahedra", test_tetrahedra);
    return g_test_run();
}
