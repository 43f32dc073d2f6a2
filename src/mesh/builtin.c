#include "mesh/builtin.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct {
    const char *name;
    int dim;
    int cells_at_one_division;
} shapes[N_BUILTIN_SHAPES] = {
    [BUILTIN_INTERVAL] = {"interval", 1, 1}, [BUILTIN_SQUARE] = {"square", 2, 2},
    [BUILTIN_CUBE] = {"cube", 3, 6},         [BUILTIN_LSHAPE] = {"lshape", 2, 6},
    [BUILTIN_DISC] = {"disc", 2, 6},         [BUILTIN_BLOCKS] = {"blocks", 2, 2},
};

const char *builtin_name(BuiltinShape shape)
{
    return shapes[shape].name;
}

double builtin_cell_count(BuiltinShape shape, double divisions, double second)
{
    if (shape == BUILTIN_BLOCKS)
        return 2 * (divisions * ceil(divisions / 2) + second * ceil(second / 2));
    return shapes[shape].cells_at_one_division * pow(divisions, shapes[shape].dim);
}

/* Kuhn's cut: one simplex for each order in which the axes lead from the lowest corner to the highest. */
static Mesh *unit_box(int dim, int n, GError **error)
{
    static const int axis_orders[6][3] = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {2, 1, 0}};
    int stride[MAX_DIM + 1] = {1};
    int n_boxes = 1;
    for (int k = 0; k < dim; k++) {
        stride[k + 1] = stride[k] * (n + 1);
        n_boxes *= n;
    }
    const int n_vertices = stride[dim], n_cells = n_boxes * factorial(dim);
    Vec3 *points = g_new0(Vec3, n_vertices);
    int *cells = g_new(int, n_cells *(dim + 1));

    int *next = cells;
    for (int v = 0; v < n_vertices; v++) {
        bool starts_a_box = true;
        for (int k = 0; k < dim; k++) {
            const int position = v / stride[k] % (n + 1);
            points[v].axis[k] = (double)position / n;
            starts_a_box = starts_a_box && position < n;
        }
        for (int order = 0; starts_a_box && order < factorial(dim); order++) {
            next[0] = v;
            for (int k = 0; k < dim; k++)
                next[k + 1] = next[k] + stride[axis_orders[order][k]];
            next += dim + 1;
        }
    }
    return mesh_new(dim, points, n_vertices, cells, n_cells, error);
}

/* Rows below y = 0 have n + 1 vertices, the others 2n + 1. */
static int lshape_vertex(int n, int column, int row)
{
    return MIN(row, n) * (n + 1) + MAX(row - n, 0) * (2 * n + 1) + column;
}

static int *put_triangle(int *next, int a, int b, int c)
{
    next[0] = a;
    next[1] = b;
    next[2] = c;
    return next + 3;
}

static Mesh *lshape(int n, GError **error)
{
    const int n_vertices = lshape_vertex(n, 0, 2 * n + 1), n_cells = 6 * n * n;
    Vec3 *points = g_new(Vec3, n_vertices);
    int *cells = g_new(int, 3 * n_cells);
    int *next = cells;
    for (int row = 0; row <= 2 * n; row++) {
        const int n_columns = row < n ? n : 2 * n;
        for (int column = 0; column <= n_columns; column++) {
            const int here = lshape_vertex(n, column, row), above = lshape_vertex(n, column, row + 1);
            points[here] = vec3((double)(column - n) / n, (double)(row - n) / n, 0);
            if (row < 2 * n && column < n_columns) {
                next = put_triangle(next, here, here + 1, above + 1);
                next = put_triangle(next, here, above + 1, above);
            }
        }
    }
    return mesh_new(2, points, n_vertices, cells, n_cells, error);
}

/* Ring r > 0 has 6r vertices. */
static int disc_vertex(int ring, int position)
{
    return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + position % (6 * ring);
}

static Mesh *disc(int n, GError **error)
{
    const int n_vertices = disc_vertex(n + 1, 0), n_cells = 6 * n * n;
    Vec3 *points = g_new0(Vec3, n_vertices);
    int *cells = g_new(int, 3 * n_cells);
    int *next = cells;
    for (int ring = 1; ring <= n; ring++)
        for (int position = 0; position < 6 * ring; position++) {
            const double angle = G_PI * position / (3 * ring), radius = (double)ring / n;
            const int here = disc_vertex(ring, position), ahead = disc_vertex(ring, position + 1);
            const int inner = position - position / ring;
            points[here] = vec3(radius * cos(angle), radius * sin(angle), 0);
            next = put_triangle(next, here, ahead, disc_vertex(ring - 1, inner));
            if (position % ring < ring - 1)
                next =
                    put_triangle(next, ahead, disc_vertex(ring - 1, inner + 1), disc_vertex(ring - 1, inner));
        }
    return mesh_new(2, points, n_vertices, cells, n_cells, error);
}

static int block_columns(int rows)
{
    return (rows + 1) / 2;
}

static Mesh *blocks(const int rows[2], GError **error)
{
    int n_vertices = 0, n_cells = 0;
    for (int half = 0; half < 2; half++) {
        n_vertices += (rows[half] + 1) * (block_columns(rows[half]) + 1);
        n_cells += 2 * rows[half] * block_columns(rows[half]);
    }
    Vec3 *points = g_new(Vec3, n_vertices);
    int *cells = g_new(int, 3 * n_cells);
    int *next = cells;
    for (int half = 0, here = 0; half < 2; half++) {
        const int n_columns = block_columns(rows[half]);
        for (int row = 0; row <= rows[half]; row++)
            for (int column = 0; column <= n_columns; column++, here++) {
                const int above = here + n_columns + 1;
                points[here] =
                    vec3((half * n_columns + column) / (2.0 * n_columns), (double)row / rows[half], 0);
                if (row < rows[half] && column < n_columns) {
                    next = put_triangle(next, here, here + 1, above + 1);
                    next = put_triangle(next, here, above + 1, above);
                }
            }
    }
    return mesh_new(2, points, n_vertices, cells, n_cells, error);
}

static Mesh *build(BuiltinShape shape, const int divisions[2], GError **error)
{
    if (shape == BUILTIN_LSHAPE)
        return lshape(divisions[0], error);
    if (shape == BUILTIN_DISC)
        return disc(divisions[0], error);
    if (shape == BUILTIN_BLOCKS)
        return blocks(divisions, error);
    return unit_box(shapes[shape].dim, divisions[0], error);
}

Mesh *builtin_mesh(BuiltinShape shape, int divisions, GError **error)
{
    g_assert(divisions >= 1);
    if (!mesh_check_size(builtin_cell_count(shape, divisions, divisions), error))
        return NULL;
    return build(shape, (int[]){divisions, divisions}, error);
}

MeshGroups *builtin_groups(BuiltinShape shape, const Mesh *mesh)
{
    static const char *const names[2 * MAX_DIM] = {"left", "right", "bottom", "top", "back", "front"};
    MeshGroups *groups = mesh_groups_new();
    g_autoptr(GArray) boundary = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; shape != BUILTIN_LSHAPE && shape != BUILTIN_DISC && facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet))
            g_array_append_val(boundary, facet);
    for (int side = 0; side < 2 * mesh->dim; side++) {
        g_autoptr(GArray) facets = g_array_new(FALSE, FALSE, sizeof(int));
        for (guint i = 0; i < boundary->len; i++) {
            const int facet = g_array_index(boundary, int, i);
            if (fabs(mesh_facet_centroid(mesh, facet).axis[side / 2] - side % 2) <= mesh_round_off(mesh))
                g_array_append_val(facets, facet);
        }
        mesh_groups_add(groups, GROUP_OF_FACETS, side + 1, names[side], (const int *)facets->data,
                        (int)facets->len);
    }
    return groups;
}

BuiltinShape builtin_named_shape(const char *text)
{
    BuiltinShape shape = 0;
    while (shape < N_BUILTIN_SHAPES &&
           !(g_str_has_prefix(text, shapes[shape].name) && text[strlen(shapes[shape].name)] == ':'))
        shape++;
    return shape;
}

bool builtin_is_named(const char *text)
{
    return builtin_named_shape(text) < N_BUILTIN_SHAPES;
}

static bool parse_divisions(const char *text, guint count, double divisions[2])
{
    g_auto(GStrv) words = g_strsplit(strchr(text, ':') + 1, ":", 3);
    bool are_whole = g_strv_length(words) == count;
    for (guint i = 0; are_whole && i < count; i++)
        are_whole =
            number_parse(words[i], &divisions[i]) && divisions[i] >= 1 && divisions[i] == floor(divisions[i]);
    return are_whole;
}

Mesh *builtin_mesh_from_name(const char *text, GError **error)
{
    const BuiltinShape shape = builtin_named_shape(text);
    double divisions[2] = {0};
    if (shape == N_BUILTIN_SHAPES || !parse_divisions(text, shape == BUILTIN_BLOCKS ? 2 : 1, divisions)) {
        error_set(error, ERROR_MESH,
                  shape == BUILTIN_BLOCKS ? _("“%s” is not a built-in mesh. Give the rows of both halves, 1 "
                                              "or more, as in blocks:8:10.")
                                          : _("“%s” is not a built-in mesh. Give a whole number of "
                                              "divisions, 1 or more, as in square:8."),
                  text);
        return NULL;
    }
    if (!mesh_check_size(builtin_cell_count(shape, divisions[0], divisions[1]), error))
        return NULL;
    return build(shape, (int[]){(int)divisions[0], (int)divisions[1]}, error);
}
