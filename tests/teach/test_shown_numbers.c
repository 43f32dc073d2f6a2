/* The numbers on screen are those of a blackboard. */
#include "fem/shown_numbers.h"
#include "model/teach/matrix.h"
#include "support/support.h"

static FlatMesh *flat_of(const char *mesh, const char *dg)
{
    g_autoptr(Document) document = test_document(mesh, dg);
    return flatten(document->mesh, document->painting);
}

/* The cells are listed from right to left, as an edit or a file may leave them. */
static Mesh *backward_intervals(void)
{
    const Vec3 points[] = {vec3(1, 0, 0), vec3(0, 0, 0), vec3(0.5, 0, 0), vec3(0.25, 0, 0), vec3(0.75, 0, 0)};
    const int cells[] = {4, 0, 2, 4, 3, 2, 1, 3};
    return mesh_new(1, g_memdup2(points, sizeof points), 5, g_memdup2(cells, sizeof cells), 4, NULL);
}

/* Every element, flat or not, then has two neighbouring numbers. */
static void test_1d_runs_from_left_to_right(void)
{
    g_autoptr(Mesh) mesh = backward_intervals();
    for (int dg_cells = 0; dg_cells < 16; dg_cells++) {
        g_autoptr(Document) document = document_new(mesh);
        for (int cell = 0; cell < 4; cell++)
            document->painting->is_dg[cell] = dg_cells >> cell & 1;
        g_autoptr(FlatMesh) flat = flatten(mesh, document->painting);
        for (int element = 0; element < flat->n_elements; element++) {
            const int *nodes = flat_mesh_element(flat, element);
            g_assert_cmpint(ABS(shown_node_number(flat, nodes[1]) - shown_node_number(flat, nodes[0])), ==,
                            1);
        }
        for (int cell = 0; cell < 4; cell++)
            g_assert_cmpint(shown_element_number(flat, cell), ==, 3 - cell);
        for (int node = 0; node < flat->n_nodes; node++)
            if (shown_node_number(flat, node) == 0)
                g_assert_cmpfloat(flat_mesh_point(flat, node).x, ==, 0);
    }
}

static void test_fem_runs_row_by_row(void)
{
    g_autoptr(FlatMesh) flat = flat_of("cube:3", "none");
    for (int node = 0; node < flat->n_nodes; node++) {
        const Vec3 point = flat_mesh_point(flat, node);
        g_assert_cmpint(shown_node_number(flat, node), ==,
                        lround(3 * (point.x + 4 * point.y + 16 * point.z)));
    }
}

static void test_dg_runs_cell_by_cell(void)
{
    g_autoptr(FlatMesh) flat = flat_of("disc:3", "all");
    for (int corner = 0; corner < 3 * flat->mesh->n_cells; corner++)
        g_assert_cmpint(shown_node_number(flat, flat->elements[corner]) / 3, ==,
                        shown_element_number(flat, corner / 3));
}

static void test_each_number_is_given_once(void)
{
    g_autoptr(Document) document = test_document("square:5", "none");
    test_paint_at_random(document, 3);
    g_autoptr(Solution) solution = test_solve(document);
    const FlatMesh *flat = solution->flat;
    g_autofree int *nodes = g_new0(int, flat->n_nodes), *elements = g_new0(int, flat->n_elements);
    for (int node = 0; node < flat->n_nodes; node++)
        g_assert_cmpint(nodes[shown_node_number(flat, node)]++, ==, 0);
    for (int element = 0; element < flat->n_elements; element++)
        g_assert_cmpint(elements[shown_element_number(flat, element)]++, ==, 0);

    g_autoptr(Matrix) matrix = matrix_new(solution);
    const int *node_at = matrix->orderings[NUMBERED_BY_CELL].node_at;
    for (int row = 1; row < matrix->size; row++)
        g_assert_cmpint(shown_node_number(flat, node_at[row - 1]), <, shown_node_number(flat, node_at[row]));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shown-numbers/1d-runs-from-left-to-right", test_1d_runs_from_left_to_right);
    g_test_add_func("/shown-numbers/fem-runs-row-by-row", test_fem_runs_row_by_row);
    g_test_add_func("/shown-numbers/dg-runs-cell-by-cell", test_dg_runs_cell_by_cell);
    g_test_add_func("/shown-numbers/each-number-is-given-once", test_each_number_is_given_once);
    return g_test_run();
}
