#include "io/example_problems.h"

#include "mesh/check/repeats.h"

enum { FINEST = 32, WIDEST_SQUARE = 4 };

/* A square of `size` grid steps is quartered while it is large for its distance from the middle. */
static void add_square(GArray *cells, int x, int y, int size)
{
    const double distance = hypot(x + (size - FINEST) / 2.0, y + (size - FINEST) / 2.0);
    if (size > WIDEST_SQUARE || (size > 1 && distance < 2.75 * size)) {
        for (int quarter = 0; quarter < 4; quarter++)
            add_square(cells, x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2);
        return;
    }
    const int low = y * (FINEST + 1) + x, high = low + size * (FINEST + 1);
    g_array_append_vals(cells, ((const int[]){low, low + size, high + size, low, high + size, high}), 6);
}

Mesh *quadtree_mesh(G_GNUC_UNUSED Progress *progress, GError **error)
{
    enum { N_POINTS = (FINEST + 1) * (FINEST + 1) };
    Vec3 grid[N_POINTS];
    for (int row = 0; row <= FINEST; row++)
        for (int column = 0; column <= FINEST; column++)
            grid[row * (FINEST + 1) + column] = vec3((double)column / FINEST, (double)row / FINEST, 0);
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(int));
    add_square(corners, 0, 0, FINEST);
    const int count = (int)corners->len;
    int *cells = (int *)g_array_free(corners, FALSE), vertex_of[N_POINTS], n_vertices = 0;
    Vec3 *points = drop_unused_points(grid, N_POINTS, cells, count, vertex_of, &n_vertices);
    return mesh_new(2, points, n_vertices, cells, count / 3, error);
}

void pose_hanging_nodes(Document *document, View *view)
{
    g_autoptr(Seams) seams = seams_find(document->mesh);
    document_set_seams(document, seams);
    document_set_formula(document, PROBLEM_EXACT, "exp(−25((x−0.5)² + (y−0.5)²))", NULL);
    document->penalty = penalty_fitted(2);
    view->flat_style = FLAT_THICKENED;
}

void pose_seam(Document *document, G_GNUC_UNUSED View *view)
{
    document_set_formula(document, PROBLEM_EXACT, "exp(x) sin(2πy)", NULL);
}
