#include "solver/dissection.h"

enum { SIDE = 41, COUNT = SIDE * SIDE };

/* The five-point stencil. `stretch` is the width of a cell over its height. */
static int *order_of_grid(double stretch)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(int));
    PlanePoint places[COUNT];
    for (int row = 0, node = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++, node++) {
            places[node] = (PlanePoint){{stretch * column, row}};
            if (column > 0)
                g_array_append_vals(edges, ((int[]){node - 1, node}), 2);
            if (row > 0)
                g_array_append_vals(edges, ((int[]){node - SIDE, node}), 2);
        }
    const Cliques pairs = {
        .nodes = (const int *)edges->data, .count = (int)edges->len / 2, .stride = 2, .size = 2};
    g_autoptr(Sparsity) pattern = sparsity_new(COUNT, &pairs, 1);
    return dissection_order(pattern, places);
}

static void test_middle_line_comes_last(void)
{
    g_autofree int *order = order_of_grid(1.01);
    bool is_listed[COUNT] = {false};
    for (int i = 0; i < COUNT; i++) {
        g_assert_false(is_listed[order[i]]);
        is_listed[order[i]] = true;
    }
    const int middle = order[COUNT - 1] % SIDE;
    g_assert_true(middle == SIDE / 2 || middle == SIDE / 2 - 1);
    for (int i = 0; i < COUNT; i++) {
        const int column = order[i] % SIDE;
        g_assert_true(i >= COUNT - SIDE ? column == middle : (column < middle) == (i < middle * SIDE));
    }
}

static void test_stretched_cells_are_left_to_amd(void)
{
    g_assert_null(order_of_grid(100));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dissection/grid", test_middle_line_comes_last);
    g_test_add_func("/dissection/stretched", test_stretched_cells_are_left_to_amd);
    return g_test_run();
}
