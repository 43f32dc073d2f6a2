/* Every edit of a stitched mesh either leaves its seams closed or is refused. */
#include "io/input.h"
#include "io/project/project_file.h"
#include "model/edit/edit_document.h"
#include "model/edit/weld.h"
#include "support/support.h"

static Document *opened(const char *input)
{
    g_autoptr(Project) project = input_open(input, NULL, NULL);
    return document_copy(project->document);
}

/* An open seam would add to it. */
static double boundary_length(const Document *document)
{
    double length = 0;
    for (int f = 0; f < document->mesh->n_facets; f++)
        if (placement_is_boundary(document_placement(document), document->mesh, f))
            length += mesh_facet_measure(document->mesh, f);
    return length;
}

static void assert_closed(const Document *document)
{
    assert_mesh_valid(document->mesh);
    assert_close(boundary_length(document), 4, 1e-12);
    g_autoptr(Document) linear = document_copy(document);
    test_set_formula(linear, PROBLEM_EXACT, "1 + 2x − 3y");
    linear->penalty = (Penalty){PENALTY_D, 1e8};
    g_autoptr(Solution) solution = test_solve(linear);
    g_assert_cmpfloat(solution->norms.l2_error, <, 1e-5);
}

static bool is_well_inside(Vec3 point)
{
    return fmax(fabs(point.x - 0.5), fabs(point.y - 0.5)) < 0.49;
}

/* On or near a seam, and never of the square's own boundary. */
static Edit random_edit(GRand *random, const Document *document)
{
    static const EditKind kinds[] = {EDIT_ADD_VERTEX, EDIT_MOVE_VERTEX, EDIT_DELETE_VERTEX, EDIT_DELETE_CELL,
                                     EDIT_FLIP_EDGE,  EDIT_REFINE,      EDIT_SMOOTH};
    const SeamFacet *own = NULL;
    while (!own || !is_well_inside(own->edge.origin))
        own = &document->seams->facets[g_rand_int_range(random, 0, document->seams->count)];
    const int cell = document->mesh->facets[own->facet].cells[0];
    const Vec3 along =
        vec3_add(own->edge.origin,
                 vec3_scale(own->edge.direction, g_rand_double_range(random, 0.2, 0.6) * own->edge.length));
    const Vec3 point =
        vec3_lerp(along, mesh_cell_centroid(document->mesh, cell), g_rand_boolean(random) ? 0 : 0.7);
    return (Edit){.kind = kinds[g_rand_int_range(random, 0, G_N_ELEMENTS(kinds))],
                  .vertex = own->edge.start,
                  .facet = mesh_cell_facets(document->mesh, cell)[g_rand_int_range(random, 0, 3)],
                  .cell = cell,
                  .points = {point, point},
                  .radius = own->edge.length / 20};
}

static void test_random_edits(gconstpointer input)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(Document) document = opened(input);
    g_assert_true(document_paint_dg(document, "x + y < 1", NULL));
    int made[EDIT_SMOOTH + 1] = {0}, n_kept_closed = 0;
    for (int step = 0; step < 80; step++) {
        const Edit edit = random_edit(random, document);
        g_autoptr(CellIndex) index = cell_index_new(document->mesh);
        g_autoptr(GError) error = NULL;
        g_autoptr(Document) edited = document_edited(document, index, &edit, &error);
        g_assert_true(!edited != !error);
        if (error) {
            n_kept_closed += strstr(error->message, "would open a seam") != NULL;
            continue;
        }
        made[edit.kind]++;
        assert_closed(edited);
        SHARED_SET(document, &document, edited);
    }
    g_assert_true(made[EDIT_REFINE] > 0 && made[EDIT_ADD_VERTEX] > 0 && made[EDIT_FLIP_EDGE] > 0);
    g_assert_cmpint(n_kept_closed, >, 0);
}

static void test_only_vertices_off_the_seam_move(void)
{
    g_autoptr(Document) document = opened("blocks:4:6");
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    Edit edit = {.kind = EDIT_MOVE_VERTEX,
                 .vertex = cell_index_nearest_vertex(index, vec3(0.5, 0.25, 0), 0.01),
                 .points = {vec3(0.45, 0.3, 0)}};
    g_autoptr(GError) error = NULL;
    g_assert_false(document_check_edit(document, index, &edit, NULL, &error));
    assert_error_says(error, "on a seam cannot be moved");
    edit.vertex = cell_index_nearest_vertex(index, vec3(0.25, 0.25, 0), 0.01);
    g_clear_error(&error);
    g_autoptr(Document) moved = document_edited(document, index, &edit, &error);
    g_assert_no_error(error);
    assert_closed(moved);
}

static void test_refine_and_weld(void)
{
    g_autoptr(Document) document = opened("blocks:4:6");
    g_autoptr(Document) fine = document_refined(document, NULL);
    g_assert_cmpint(fine->seams->count, ==, 20);
    assert_closed(fine);
    g_autoptr(MeshChange) change = weld(fine->mesh, NULL);
    g_autoptr(Document) welded = document_after_change(fine, change);
    g_assert_cmpint(welded->mesh->n_vertices, ==, fine->mesh->n_vertices - 5);
    assert_closed(welded);
}

static void test_project(void)
{
    g_autoptr(Document) document = opened("blocks:5:7");
    g_assert_true(document_paint_dg(document, "y < 0.4", NULL));
    test_add_entry(document, LIST_CONTACTS, "x == 0.5 and y > 0.5: conductance=3");
    const View view = view_default();
    g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
    g_autoptr(Project) project = project_file_parse(bytes, "a.flatdg", NULL, NULL);
    g_assert_cmpuint(project->warnings->len, ==, 0);
    g_autoptr(Solution) before = test_solve(document);
    g_autoptr(Solution) after = test_solve(project->document);
    g_assert_cmpint(after->flat->n_seam, >, 0);
    g_assert_cmpmem(after->values, after->flat->n_nodes * sizeof(double), before->values,
                    before->flat->n_nodes * sizeof(double));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/stitched/random-edits/blocks", "blocks:5:7", test_random_edits);
    g_test_add_data_func("/stitched/random-edits/hanging-nodes", "example:hanging-nodes", test_random_edits);
    g_test_add_func("/stitched/only-vertices-off-the-seam-move", test_only_vertices_off_the_seam_move);
    g_test_add_func("/stitched/refine-and-weld", test_refine_and_weld);
    g_test_add_func("/stitched/project", test_project);
    return g_test_run();
}
