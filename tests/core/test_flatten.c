#include "fem/assemble.h"
#include "fem/thick/thicken.h"
#include "support/support.h"

static void test_a_cut_has_no_element_at_its_tips(void)
{
    /* Two edges of the middle line of square:4, from (0.25, 0.5) to (0.75, 0.5): only their common vertex
     * splits. */
    g_autoptr(Document) document = test_document("square:4", "none");
    document->painting->facet_rule[mesh_find_facet(document->mesh, (int[]){11, 12})] = FACET_BROKEN;
    document->painting->facet_rule[mesh_find_facet(document->mesh, (int[]){12, 13})] = FACET_BROKEN;
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    g_assert_cmpint(flat->n_unknowns, ==, 9 + 1);
    g_assert_cmpint(flat->n_flat, ==, 2);
}

static void test_patches_that_touch_at_a_vertex_keep_their_own_nodes(void)
{
    g_autoptr(Document) document = test_document("square:2", "(x-0.5)(y-0.5) < 0");
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    int copies_of_centre = 0;
    for (int node = 0; node < flat->n_nodes; node++)
        copies_of_centre += flat->node_vertex[node] == 4;
    g_assert_cmpint(copies_of_centre, ==, 2 + 2);
}

/* α D |Γ| / d Σ_a [u]_a [v]_a: each flat element is one term, w (1, −1; −1, 1) on its coincident nodes. */
static void test_flat_elements_are_the_penalty_term(void)
{
    const char *names[] = {"interval:5", "square:3", "cube:2"};
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Mesh) mesh = test_mesh_jittered(names[d - 1], 7);
        g_autoptr(Document) document = document_new(mesh);
        test_set_formula(document, PROBLEM_DIFFUSION, "3");
        document->penalty = (Penalty){PENALTY_D, 40};
        g_autoptr(Solution) solution = test_solve(document);
        const FlatMesh *flat = solution->flat;
        g_assert_cmpint(flat->n_flat, ==, d * mesh->n_facets);
        for (int element = mesh->n_cells; element < flat->n_elements; element++) {
            const ElementMatrix matrix = assemble_element(solution->data, document->penalty, element);
            const double weight = 3 * 40 * mesh_facet_measure(mesh, flat_mesh_facet_of(flat, element)) / d;
            g_assert_cmpfloat(matrix.true_j, ==, 0);
            for (int i = 0; i <= d; i++)
                for (int j = 0; j <= d; j++)
                    assert_close(matrix.entries[i][j],
                                 (i > 1 || j > 1 ? 0
                                  : i == j       ? weight
                                                 : -weight),
                                 1e-14);
        }
    }
}

static void test_thickening_moves_only_split_vertices(void)
{
    g_autoptr(Document) document = test_document("square:4", "x > 0.5");
    g_autoptr(FlatMesh) flat = flatten(document->mesh, document->painting);
    g_autofree Vec3 *points = thickened_points(flat, 0.25);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++)
        for (int k = 0; k < 3; k++) {
            const int node = flat_mesh_element(flat, cell)[k];
            const Vec3 start = flat_mesh_point(flat, node);
            if (document->painting->is_dg[cell])
                g_assert_cmpfloat(
                    vec3_distance(points[node], vec3_lerp(start, mesh_cell_centroid(flat->mesh, cell), 0.25)),
                    <, 1e-15);
            else
                g_assert_cmpint(vec3_distance(points[node], start) > 0, ==, start.x == 0.5);
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/flatten/cut-tips", test_a_cut_has_no_element_at_its_tips);
    g_test_add_func("/flatten/touching-patches", test_patches_that_touch_at_a_vertex_keep_their_own_nodes);
    g_test_add_func("/flatten/penalty-term", test_flat_elements_are_the_penalty_term);
    g_test_add_func("/flatten/thickening", test_thickening_moves_only_split_vertices);
    return g_test_run();
}
